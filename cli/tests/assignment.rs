//! `netstar assign`, and `netstar flow` on transportation problems.

mod common;

use common::{data, file, generated, netstar, refused, solved, unsolved};
use serde_json::json;

const METHODS: [&str; 4] = ["auto", "ssp-dijkstra", "ssp-dantzig", "ssp-pape"];

#[test]
fn a_matrix_by_every_method_and_type() {
    let path = file("costs.csv", "inf,6,2\n3,inf,1\n");
    for (method, kind) in METHODS.into_iter().zip(["i32", "i64", "f32", "f64"]) {
        let answer = solved(&["assign", &path, "--method", method, "--type", kind]);
        assert_eq!((answer["objective"].as_f64(), &answer["method"]), (Some(5.0), &json!(method)));
        assert_eq!((&answer["column_of_row"], &answer["row_of_column"]), (&json!([3, 1]), &json!([2, null, 1])));
    }
    assert_eq!(solved(&["assign", &path, "--maximize"])["objective"], 9);
    assert_eq!(solved(&["assign", &path, "--unassigned-cost", "2.5"])["objective"], 3.5);
    unsolved(&["assign", &path, "--step-limit", "1"], "limit");
    refused(&["assign", &path, "--method", "floyd"], &["ssp-pape"]);
    refused(&["assign", &file("low.csv", "1,2\n-inf,3\n")], &["line 2", "minus infinity"]);
}

#[test]
fn rows_and_columns_keep_their_names() {
    let path = file("crew.csv", ",paint,weld\nAnn,4,1\nBo,2,inf\nCy,3,3\n");
    assert_eq!(solved(&["assign", &path])["column_of_row"], json!(["weld", "paint", null]));
    let written = netstar(&["assign", &path, "--output", "-"]).stdout;
    assert_eq!(written.lines().collect::<Vec<_>>(), ["row,column,cost", "Ann,weld,1", "Bo,paint,2", "Cy,,"]);
}

#[test]
fn an_infeasible_star_names_its_rows() {
    let path = file("short.asn", "p asn 6 4\nn 2\nn 4\nn 6\na 6 3 1\na 2 1 5\na 4 1 2\na 6 5 1\n");
    assert_eq!(unsolved(&["assign", &path], "infeasible")["blocking_rows"], json!([2, 4]));
}

#[test]
fn generated_assignments_are_feasible() {
    for shape in [&["--columns", "30"][..], &["--degree", "2"], &["--columns", "25", "--degree", "1"]] {
        let path = generated(&[&["assignment", "--rows", "40", "--seed", "3"], shape].concat());
        let totals = METHODS.map(|method| solved(&["assign", &path, "--method", method])["objective"].as_i64());
        assert_eq!(totals, [totals[0]; 4]);
    }
}

#[test]
fn shortest_paths_agree_with_the_simplex() {
    for shape in [&["--degree", "5"][..], &["--max-demand", "1"]] {
        let path = generated(&[&["transportation", "--rows", "12", "--columns", "50", "--seed", "1"], shape].concat());
        let answer = solved(&["flow", &path, "--method", "ssp"]);
        assert_eq!((&answer["objective"], &answer["method"]), (&solved(&["flow", &path])["objective"], &json!("ssp")));
    }
}

#[test]
fn a_bipartite_file_keeps_its_order() {
    let path = file("mixed.min", "p min 3 3\nn 1 -5\nn 2 3\nn 3 4\na 3 1 0 9 7\na 2 1 0 1 1\na 2 1 0 9 4\n");
    unsolved(&["flow", &path, "--method", "ssp"], "unbalanced");
    let answer = solved(&["flow", &path, "--method", "ssp", "--surplus"]);
    assert_eq!((&answer["flow"], &answer["potential"]), (&json!([2, 1, 2]), &json!([7, 3, 0])));
    let chain = file("chain.min", "p min 3 2\nn 1 1\nn 3 -1\na 1 2 0 1 1\na 2 3 0 1 1\n");
    refused(&["flow", &chain, "--method", "ssp"], &["line 4", "from an origin to a destination"]);
}

#[test]
fn a_matrix_with_supplies_and_demands() {
    let (costs, demand) = (file("plan.csv", "4,6,9\n5,3,2\n"), file("demand.csv", "3,3,3\n"));
    let answer = solved(&["flow", &costs, "--supply", &file("supply.csv", "5\n4\n"), "--demand", &demand]);
    assert_eq!((&answer["objective"], &answer["flow"]), (&json!(33), &json!([[3, 2, 0], [0, 1, 3]])));
    refused(&["flow", &costs, "--supply", &file("owed.csv", "10\n-1\n"), "--demand", &demand], &["line 2", "negative"]);
    let blocked = file("tableau.csv", "4,6,inf,7\n5,3,2,2\n3,3,3\n");
    assert_eq!(unsolved(&["flow", &blocked], "infeasible")["blocking_destinations"], json!([3]));
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn published_assignments() {
    for (size, total) in [(100, 305), (400, 804), (800, 1552)] {
        for method in &METHODS[..if size == 100 { 4 } else { 2 }] {
            let path = data(&format!("assignment/assign{size}.txt"));
            assert_eq!(solved(&["assign", &path, "--summary", "--method", method])["objective"], total);
        }
    }
    let path = data("assignment/glpk-sample.asn");
    assert_eq!(solved(&["assign", &path, "--maximize", "--unassigned-cost", "0"])["objective"], 180);
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn published_transportation() {
    let path = data("flow/transport_400x300.min");
    assert_eq!(solved(&["flow", &path, "--summary", "--method", "ssp"])["objective"], 445_090);
    let squared = |from: i32, to: i32| ((from / 32 - to / 32).pow(2) + (from % 32 - to % 32).pow(2)).to_string();
    let rows = (0..1024).map(|from| (0..1024).map(|to| squared(from, to)).collect::<Vec<_>>().join(",") + "\n");
    let costs = file("grid.csv", rows.collect::<String>());
    let [supply, demand] = [1001, 1002].map(|image| data(&format!("assignment/data32_{image}.csv")));
    assert_eq!(
        solved(&["flow", &costs, "--summary", "--supply", &supply, "--demand", &demand])["objective"],
        642_064_623
    );
}

#[test]
fn a_first_row_that_may_number_the_columns_gets_a_warning() {
    let path = file("frame.csv", "0,1\n5,6\n8,7\n");
    assert!(netstar(&["assign", &path]).stderr.contains("line 1: warning"));
    assert_eq!(netstar(&["assign", &path, "--header", "no"]).stderr, "");
    assert_eq!(solved(&["assign", &path, "--header", "yes"])["objective"], 12);
}
