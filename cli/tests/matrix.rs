//! `netstar matrix` and `netstar route --method index`.

mod common;

use common::{assert_close, data, file, refused, scratch, solved, unsolved};
use serde_json::json;

const METHODS: [&str; 8] = ["auto", "nxn", "ihu", "floyd", "dantzig", "squaring", "trees", "index"];

fn triangle() -> String {
    file("triangle.gr", "p sp 3 3\na 1 2 5\na 1 3 9\na 2 3 -1\n")
}

#[test]
fn every_method_and_type_gives_the_matrix() {
    for (method, kind) in METHODS.into_iter().zip(["i32", "i64", "f32", "f64"].into_iter().cycle()) {
        let answer = solved(&["matrix", &triangle(), "--method", method, "--type", kind]);
        assert!(method == "auto" || answer["method"] == method);
        assert_eq!((&answer["reached"], &answer["distance"][2][0]), (&json!(6), &json!(null)));
        assert_close(&answer["distance"][0][2], 4.0, 0.0);
        assert_close(&answer["sum"], 8.0, 0.0);
    }
}

#[test]
fn next_nodes_and_tables_use_the_names_of_the_file() {
    let (network, csv) = (file("names.csv", "ash,elm,2\nelm,oak,3\nash,oak,7\n"), scratch("matrix.csv"));
    assert_eq!(solved(&["matrix", &network, "--next"])["next"][0], json!(["ash", "elm", "elm"]));
    let answer = solved(&["matrix", &network, "--from", "elm,ash", "--to", "oak", "--threads", "2", "--output", &csv]);
    assert_eq!((&answer["sources"], &answer["distance"]), (&json!(["elm", "ash"]), &json!([[3], [5]])));
    assert_eq!(std::fs::read_to_string(csv).unwrap(), "from,oak\nelm,3\nash,5\n");
}

#[test]
fn a_negative_cycle_is_given_in_the_arcs_of_the_file() {
    let network = file("cycle.gr", "p sp 2 2\na 2 2 -1\na 1 2 2\n");
    for method in METHODS {
        assert_eq!(unsolved(&["matrix", &network, "--method", method], "negative_cycle")["cycle"], json!([1]));
    }
}

#[test]
fn a_long_path_widens_the_type() {
    let network = file("long.gr", "p sp 3 2\na 1 2 1500000000\na 2 3 1000000000\n");
    assert_eq!(solved(&["matrix", &network])["distance"][0][2], 2_500_000_000i64);
    assert_eq!(
        solved(&["route", &network, "--from", "1", "--to", "3", "--method", "index"])["distance"],
        2_500_000_000i64
    );
    unsolved(&["matrix", &network, "--type", "i32"], "overflow");
}

#[test]
fn refusals_name_their_cause() {
    refused(&["matrix", &file("wide.gr", "p sp 3000000 0\n")], &["36000000000000 bytes"]);
    refused(&["matrix", &triangle(), "--zones"], &["--zones", "FIRST THRU NODE"]);
    refused(&["matrix", &triangle(), "--from", "1", "--method", "floyd"], &["--method floyd"]);
}

#[test]
fn the_index_answers_routes() {
    let route = solved(&["route", &triangle(), "--from", "1", "--to", "3", "--method", "index"]);
    assert_eq!((&route["distance"], &route["path"]), (&json!(4), &json!([1, 2, 3])));
    unsolved(&["route", &triangle(), "--from", "3", "--to", "1", "--method", "index"], "no_path");
    let pairs = file("pairs.p2p", "p aux sp p2p 2\nq 3 1\nq 1 2\n");
    assert_eq!(solved(&["route", &triangle(), "--pairs", &pairs, "--method", "index"])["distances"], json!([null, 5]));
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn the_methods_agree_on_public_networks() {
    for name in ["tntp/Anaheim_net.tntp", "routers/rocketfuel-1239.weights.intra"] {
        let summary = |method| solved(&["matrix", &data(name), "--summary", "--method", method]);
        let trees = summary("trees");
        for answer in METHODS.map(summary) {
            assert_eq!(answer["reached"], trees["reached"]);
            assert_close(&answer["sum"], trees["sum"].as_f64().unwrap(), 1e-9);
        }
    }
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn the_index_gives_the_known_rows() {
    let known = [
        ("roads/rome99.gr", 3353, 116_006_476.0),
        ("tntp/Anaheim_net.tntp", 401, 4_238.259_189),
        ("tntp/Barcelona_net.tntp", 930, 6_344.481_399),
        ("tntp/ChicagoRegional_net.tntp", 12974, 522_297.961),
    ];
    for (name, reached, sum) in known {
        let answer = solved(&["matrix", &data(name), "--summary", "--from", "1", "--method", "index"]);
        assert_eq!(answer["reached"], reached);
        assert_close(&answer["sum"], sum, 1e-9);
    }
}

#[test]
fn nodes_may_have_negative_numbers() {
    let answer = solved(&["matrix", &file("signs.csv", "-1,-2,3\n"), "--from", "-1", "--to", "-2"]);
    assert_eq!(answer["distance"], json!([[3]]));
}
