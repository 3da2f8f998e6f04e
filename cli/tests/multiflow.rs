//! `netstar multiflow` and its generator.

mod common;

use common::{assert_close, data, file, generated, netstar, refused, solved, unsolved};
use serde_json::json;

const RIVALS: &str = "3 3 2\n1 2 1 9\n2 3 1 4\n1 3 5 9\n1 3 3\n2 3 2\n";

/// The example of Helgason and Kennington (1993).
const TWO_COMMODITIES: &str = "p mcf 4 5 2\na 1 2 6 0\na 1 3 3 0\na 2 3 6 0\na 2 4 5 0\na 3 4 3 0\n\
    n 1 1 5\nn 1 4 -5\nn 2 1 4\nn 2 2 2\nn 2 3 -3\nn 2 4 -3\n\
    x 1 1 4 1\nx 1 2 2 3\nx 1 3 1 5\nx 1 4 3 7\nx 1 5 3 9\nx 2 1 2 2\nx 2 2 3 4\nx 2 3 2 6\nx 2 4 2 8\nx 2 5 3 0\n";

/// The exact methods reach `optimum` to 1e-6, and `resource` proves that it is within 1%.
fn assert_all_methods(path: &str, optimum: f64) {
    for (method, status, tolerance) in
        [("price", "optimal", 1e-6), ("partition", "optimal", 1e-6), ("resource", "feasible", 0.01)]
    {
        let answer = solved(&["multiflow", path, "--method", method, "--summary"]);
        assert_eq!((&answer["method"], &answer["status"]), (&json!(method), &json!(status)));
        assert_close(&answer["objective"], optimum, tolerance);
        assert_close(&answer["lower_bound"], optimum, tolerance);
    }
}

#[test]
fn two_commodities_cost_91() {
    assert_all_methods(&file("two.mcf", TWO_COMMODITIES), 91.0);
}

#[test]
fn flows_and_prices_come_as_json_and_csv() {
    let path = file("rivals", RIVALS);
    let answer = solved(&["multiflow", &path, "--by-commodity"]);
    assert_close(&answer["arc_flow"][1], 4.0, 0.0);
    assert_close(&answer["price"][1], 3.0, 0.0);
    assert_close(&answer["flow"][1][1], 2.0, 0.0);
    let table = netstar(&["multiflow", &path, "--by-commodity", "--output", "-"]).stdout;
    assert!(table.starts_with("arc,tail,head,capacity,flow,price,flow_1,flow_2\n1,1,2,9,2,0,2,0\n"), "{table}");
    assert_close(&solved(&["multiflow", &path, "--weights", "2,0.5"])["objective"], 12.5, 1e-12);
}

#[test]
fn problems_with_no_optimum_say_why() {
    let crowded = unsolved(&["multiflow", &file("crowded", "2 1 2\n1 2 1 4\n1 2 3\n1 2 2\n")], "infeasible");
    assert!(crowded["price"][0].as_f64().unwrap() > 0.0);
    assert_eq!(
        unsolved(&["multiflow", &file("apart", "2 1 2\n1 2 1 4\n1 2 3\n2 1 2\n")], "infeasible")["commodity"],
        2
    );
    let uneven = file("uneven", TWO_COMMODITIES.replace("n 2 2 2", "n 2 2 3"));
    assert_eq!(unsolved(&["multiflow", &uneven], "unbalanced")["commodity"], 2);
    assert_eq!(
        unsolved(&["multiflow", &file("loop", "p mcf 1 1 1\na 1 1 inf -1\n")], "unbounded")["cycle"],
        json!([1])
    );
    unsolved(&["multiflow", &file("rivals", RIVALS), "--step-limit", "1"], "limit");
}

#[test]
fn bad_input_is_refused_with_its_line() {
    let path = file("rivals", RIVALS);
    refused(&["multiflow", &file("demand", RIVALS.replace("2 3 2\n", "2 3 -2\n"))], &["6", "demand", "negative"]);
    refused(&["multiflow", &file("cost", RIVALS.replace("2 3 1 4", "2 3 inf 4"))], &["3", "cost"]);
    refused(&["multiflow", &file("own", TWO_COMMODITIES.replace("x 2 2 3 4", "x 2 2 -3 4"))], &["19", "-3"]);
    refused(&["multiflow", &path, "--weights", "1"], &["--weights", "must have 2"]);
    refused(&["multiflow", &path, "--gap", "-1"], &["--gap"]);
    refused(&["multiflow", &path, "--method", "simplex"], &["price"]);
    refused(&["multiflow", &path, "--type", "i32"], &["f64"]);
}

#[test]
fn generated_problems_are_feasible_and_congested() {
    for seed in ["1", "2", "3"] {
        let path =
            generated(&["multicommodity", "--rows", "4", "--columns", "6", "--commodities", "30", "--seed", seed]);
        let answer = solved(&["multiflow", &path]);
        assert!(answer["price"].as_array().unwrap().iter().any(|price| price.as_f64() > Some(0.0)));
        assert_all_methods(&path, answer["objective"].as_f64().unwrap());
    }
}

/// The first four are those that every method must solve.
const PUBLISHED: [(&str, f64); 11] = [
    ("grid1", 827_319.0),
    ("grid3", 1_524_642.0),
    ("planar30", 44_350_624.0),
    ("planar50", 122_199_689.0),
    ("grid5", 5_049_688.5),
    ("grid7", 25_864_036.571),
    ("grid9", 82_652_982.047),
    ("grid11", 329_258_288.490),
    ("planar100", 231_339_582.0),
    ("planar150", 548_087_089.0),
    ("planar300", 689_979_138.0),
];

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn the_default_reaches_the_published_optima() {
    for (name, optimum) in PUBLISHED {
        let answer = solved(&["multiflow", &data(&format!("multicommodity/{name}")), "--summary"]);
        assert_eq!(answer["status"], "optimal", "{name}");
        assert_close(&answer["objective"], optimum, 1e-6);
    }
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn every_method_reaches_the_smaller_ones() {
    for (name, optimum) in &PUBLISHED[..4] {
        assert_all_methods(&data(&format!("multicommodity/{name}")), *optimum);
    }
}
