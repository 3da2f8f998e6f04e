//! `netstar flow` on `p min` and `p pwl` files, and `netstar generate netgen`.

mod common;

use common::{assert_close, data, file, generated, netstar, refused, scratch, solved, unsolved};
use serde_json::json;

const KENNINGTON: &str = "p min 4 7\nn 1 10\nn 2 5\nn 4 -15\n\
    a 1 2 0 6 1\na 1 2 0 8 3\na 2 3 0 10 5\na 2 4 0 10 -7\na 3 4 0 8 7\na 4 3 0 8 -1\na 4 1 0 8 9\n";

#[test]
fn an_optimum_in_every_form() {
    let path = file("example.min", KENNINGTON);
    for kind in ["i32", "i64", "f64"] {
        let answer = solved(&["flow", &path, "--type", kind, "--method", "simplex"]);
        assert_close(&answer["objective"], 8.0, 0.0);
        assert_close(&answer["flow"][3], 10.0, 0.0);
        assert_eq!((&answer["method"], answer["potential"].as_array().unwrap().len()), (&json!("simplex"), 4));
    }
    let table = scratch("flows.csv");
    assert!(netstar(&["flow", &path, "--output", &table]).stdout.contains("Cost 8"));
    let written = std::fs::read_to_string(&table).unwrap();
    assert_eq!((written.lines().nth(4), written.lines().count()), (Some("4,2,4,10"), 8));
    assert!(unsolved(&["flow", &path, "--step-limit", "1"], "limit").get("flow").is_none());
}

#[test]
fn problems_with_no_answer_come_with_the_reason() {
    let narrow = file("narrow.min", "p min 3 2\nn 1 3\nn 3 -3\na 1 2 0 3 1\na 2 3 0 2 1\n");
    let answer = unsolved(&["flow", &narrow], "infeasible");
    assert_eq!(
        [&answer["blocking_nodes"], &answer["flow"], &answer["shortfall"]],
        [&json!([1, 2]), &json!([2, 2]), &json!(1)]
    );
    let endless = file("endless.min", "p min 2 2\na 1 2 0 1 1\na 2 2 0 inf -1\n");
    assert_eq!(unsolved(&["flow", &endless], "unbounded")["cycle"], json!([2]));
    let ample = file("ample.min", "p min 2 1\nn 1 5\nn 2 -3\na 1 2 0 9 1\n");
    unsolved(&["flow", &ample], "unbalanced");
    assert_eq!(solved(&["flow", &ample, "--surplus"])["flow"], json!([3]));
}

#[test]
fn the_type_widens_with_the_answer() {
    let funnel = "p min 6 5\nn 1 2000000000\nn 2 2000000000\nn 5 -2000000000\nn 6 -2000000000\n\
        a 1 3 0 inf 0\na 2 3 0 inf 0\na 3 4 0 inf 1\na 4 5 0 inf 0\na 4 6 0 inf 0\n";
    let path = file("funnel.min", funnel);
    assert_eq!(solved(&["flow", &path])["flow"][2], 4_000_000_000_i64);
    unsolved(&["flow", &path, "--type", "i32"], "overflow");
    let decimals = file("decimals.min", "p min 3 2\nn 1 0.1\nn 2 0.2\nn 3 -0.3\na 1 3 0 inf 1\na 2 3 0 inf 2\n");
    assert_close(&solved(&["flow", &decimals])["objective"], 0.5, 1e-15);
}

#[test]
fn bad_arcs_are_refused_by_line_and_number() {
    let crossed = file("crossed.min", "p min 2 2\na 1 2 0 1 1\na 1 2 5 4 1\n");
    refused(&["flow", &crossed], &["3", "upper[2] is 4", "lower bound"]);
    let concave = file("concave.pwl", "p pwl 2 2\na 1 2 0 1 1 2 2 3 3\na 1 2 0 1 5 2 4\n");
    refused(&["flow", &concave], &["3", "arc[2]", "must not fall"]);
    let disordered = file("disordered.pwl", "p pwl 2 1\na 1 2 0 3 1 2 2\n");
    refused(&["flow", &disordered], &["arc[1]", "breakpoints"]);
    refused(&["flow", &disordered, "--method", "ssp"], &["ssp"]);
}

#[test]
fn generated_problems_are_feasible_and_repeatable() {
    for size in [&["--nodes", "2"][..], &["--nodes", "50", "--arcs", "50", "--sources", "25"], &["--nodes", "400"]] {
        let generate = |more: &[&str]| generated(&[&["netgen"], size, more].concat());
        let text = |path: &str| std::fs::read_to_string(path).unwrap();
        let linear = generate(&[]);
        assert_eq!(text(&linear), text(&generate(&[])));
        let objective = |path: &str| solved(&["flow", path])["objective"].as_i64().unwrap();
        assert_eq!(objective(&generate(&["--segments", "1"])), objective(&linear));
        assert!((objective(&linear) + 1..2 * objective(&linear)).contains(&objective(&generate(&["--segments", "8"]))));
    }
    refused(&["generate", "netgen", "--nodes", "10", "--sources", "6"], &["--sources 6"]);
    refused(&["generate", "netgen", "--nodes", "10", "--arcs", "9"], &["--arcs 9"]);
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn published_optima() {
    for (name, optimum) in [
        ("netgen_8_08a.min", 142_274_536_i64),
        ("netgen_8_10a.min", 369_269_289),
        ("netgen_8_13a.min", 1_184_953_451),
        ("netgen_8_14a.min", 1_772_056_888),
        ("gte_bad.40", 52_099_553_858),
        ("gte_bad.6830", 299_390_431_788),
        ("gte_bad.176280", 510_585_093_810),
        ("AURV19V6.min", -61_593_077_684),
        ("transport_400x300.min", 445_090),
        ("circulation_100_0_10.min", -352_582),
        ("glpk-sample.min", 213),
        ("Network1.dmx", 250_408_004),
    ] {
        for kind in ["i32", "i64", "f64"] {
            let answer = solved(&["flow", &data(&format!("flow/{name}")), "--summary", "--type", kind]);
            assert_close(&answer["objective"], optimum as f64, 0.0);
        }
    }
}

#[test]
fn infinities_and_methods_are_what_the_user_calls_them() {
    let problem = |rest: &str| file("arc.min", format!("p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 {rest}\n"));
    let answer = solved(&["flow", &problem("9223372036854775807 9007199254740993")]);
    assert_eq!(answer["objective"], json!(45035996273704965_i64));
    refused(&["flow", &problem("9 inf")], &["line 4", "is inf, but must be finite"]);
    refused(&["flow", &problem("9 1"), "--method", "other"], &["are auto, simplex, ssp\n"]);
}
