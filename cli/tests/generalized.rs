//! `netstar flow` on `p gen` files, and `netstar generate gains`.

mod common;

use common::{assert_close, file, generated, refused, solved, unsolved};
use serde_json::json;

const LOSSY: &str = "p gen 3 3\nn 1 20\nn 3 -6\na 1 2 0 8 1 0.5\na 2 3 0 inf 2 1\na 1 3 0 inf 3 0.25\n";

#[test]
fn losses_are_paid_for() {
    let path = file("lossy.gen", LOSSY);
    let answer = solved(&["flow", &path, "--surplus"]);
    assert_eq!(answer["method"], json!("simplex"));
    assert_close(&answer["objective"], 40.0, 1e-12);
    for (arc, flow) in [8.0, 4.0, 8.0].into_iter().enumerate() {
        assert_close(&answer["flow"][arc], flow, 1e-12);
    }
    // Sending all 20 units leaves only one way to deliver 6.
    assert_close(&solved(&["flow", &path])["objective"], 56.0, 1e-12);
    unsolved(&["flow", &path, "--step-limit", "1"], "limit");
}

#[test]
fn a_problem_with_no_optimum_comes_with_its_proof() {
    let answer = unsolved(&["flow", &file("short.gen", LOSSY.replace("n 1 20", "n 1 8"))], "infeasible");
    assert_close(&answer["shortfall"], 2.0, 1e-12);
    let answer =
        unsolved(&["flow", &file("endless.gen", "p gen 1 2\na 1 1 0 inf -1 2\na 1 1 0 inf 0 0\n")], "unbounded");
    assert_eq!(answer["ray"][0], answer["ray"][1]);
}

#[test]
fn bad_input_is_refused_with_its_line() {
    refused(&["flow", &file("crossed.gen", LOSSY.replace("0 8 1", "9 8 1"))], &["4", "lower bound"]);
    refused(&["flow", &file("integer.gen", LOSSY), "--type", "i32"], &["f64"]);
    refused(&["generate", "gains", "--nodes", "9", "--min-gain", "2", "--seed", "1"], &["--min-gain"]);
}

#[test]
fn generated_networks_are_feasible() {
    for (seed, nodes) in ["2", "3", "4", "5", "6", "9", "40", "300"].into_iter().enumerate() {
        for [low, high] in [["0.5", "1.5"], ["1", "1"], ["0.001", "0.01"], ["0.001", "1000"]] {
            let seed = seed.to_string();
            let path = generated(&["gains", "--nodes", nodes, "--min-gain", low, "--max-gain", high, "--seed", &seed]);
            assert!(solved(&["flow", &path])["objective"].as_f64().unwrap() > 0.0);
        }
    }
}
