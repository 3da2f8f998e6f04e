//! What all commands share: types, output forms and exit statuses. `tree` stands for them.

mod common;

use std::io::{Read, Write};
use std::process::Stdio;

use common::*;
use serde_json::json;

fn chain(first: &str, second: &str) -> String {
    file("chain.csv", format!("1,2,{first}\n2,3,{second}\n"))
}

#[test]
fn the_narrowest_type_that_holds_the_data_and_the_answer_is_chosen() {
    for (first, second, kind, last) in [
        ("1", "2.0", "i32", json!(3)),
        ("1", "inf", "i32", json!(null)),
        ("2147483647", "0", "i64", json!(2147483647)),
        ("1500000000", "1000000000", "i64", json!(2500000000_i64)),
        ("9007199254740992", "1", "i64", json!(9007199254740993_i64)),
        ("1", "0.5", "f64", json!(1.5)),
        ("1e30", "1", "f64", json!(1e30)),
    ] {
        let answer = solved(&["tree", &chain(first, second), "--from", "1"]);
        assert_eq!((&answer["type"], &answer["distance"][2]), (&json!(kind), &last), "{first} {second}");
    }
}

#[test]
fn integers_never_wrap_or_round() {
    unsolved(&["tree", &chain("1500000000", "1000000000"), "--from", "1", "--type", "i32"], "overflow");
    let huge = "9000000000000000000";
    unsolved(&["tree", &chain(huge, huge), "--from", "1"], "overflow");
    let run = netstar(&["tree", &chain(huge, "1"), "--from", "1", "--json"]);
    assert!(run.stdout.contains("\"sum\":18000000000000000001,"), "{run:?}");
}

#[test]
fn a_given_type_never_changes_a_value_silently() {
    for (value, kind) in
        [("0.5", "i32"), ("3000000000", "i32"), ("1e30", "i64"), ("16777217", "f32"), ("1e39", "f32"), ("1e-50", "f32")]
    {
        refused(&["tree", &chain("1", value), "--from", "1", "--type", kind], &["line 2", "does not fit", kind]);
    }
    let as_f32 = |value| netstar(&["tree", &chain("0", value), "--from", "1", "--type", "f32", "--json"]);
    let kept = as_f32("0.1");
    assert_eq!((&kept.json(0)["distance"][2], &*kept.stderr), (&json!(0.1), ""));
    let rounded = as_f32("0.123456789012");
    assert!(rounded.code == 0 && rounded.stderr.contains("line 2: warning: f32 rounds"), "{rounded:?}");
}

#[test]
fn summary_leaves_out_the_arrays_and_keeps_the_rest() {
    let answer = solved(&["tree", &chain("1", "2"), "--from", "1", "--summary", "--repeat", "4"]);
    let keys: Vec<_> = answer.as_object().unwrap().keys().collect();
    assert_eq!(keys, ["method", "prepare_seconds", "reached", "seconds", "status", "steps", "sum", "type"]);
    assert!(answer["seconds"].is_f64() && answer["prepare_seconds"].is_f64());
}

#[test]
fn people_get_a_short_summary() {
    let run = netstar(&["tree", &generated(&["grid", "--rows", "20", "--columns", "20"]), "--from", "1"]);
    assert!(run.stdout.starts_with("optimal\nShortest paths from 1: 400 of 400 nodes reached"), "{run:?}");
    assert!(run.stdout.lines().count() < 30 && run.stdout.contains("380 more") && run.stderr.is_empty(), "{run:?}");
}

#[test]
fn names_stay_text_in_every_form() {
    let names = ["=1+1", "+x", "-y", "@z", "007", "1-2", "a \"b\", c", "\u{1b}[2J", "12"];
    let rows: String = names.iter().map(|name| ["s,\"", &name.replace('"', "\"\""), "\",1\n"].concat()).collect();
    let (path, output) = (file("names.csv", rows + "far,s,1\n"), scratch("tree.csv"));
    let answer = solved(&["tree", &path, "--from", "s", "--output", &output]);
    assert_eq!(answer["nodes"].as_array().unwrap()[1..10], names.map(Value::from));
    let expected = "node,distance,predecessor\ns,0,\n'=1+1,1,s\n'+x,1,s\n'-y,1,s\n'@z,1,s\n'007,1,s\n'1-2,1,s\n\
                    \"a \"\"b\"\", c\",1,s\n\u{1b}[2J,1,s\n12,1,s\nfar,inf,\n";
    assert_eq!(std::fs::read_to_string(output).unwrap(), expected);
    assert!(!netstar(&["tree", &path, "--from", "s"]).stdout.contains('\u{1b}'));
}

#[test]
fn a_doubtful_code_page_gets_a_warning() {
    let warning =
        |name: &[u8]| netstar(&["tree", &file("names.csv", [b"a,", name, b",1"].concat()), "--from", "a"]).stderr;
    assert!(warning(b"\xca\xe8\xe5\xe2").contains("line 1: warning"));
    assert_eq!(warning(b"Gr\xf6\xdfe"), "");
}

#[test]
fn pipes_work_at_both_ends() {
    let mut tree = command(&["tree", "-", "--from", "1", "--output", "-"]);
    let mut child = tree.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"1 2 -5").unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"node,distance,predecessor\n1,0,\n2,-5,1\n");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let grid = ["generate", "grid", "--rows", "200", "--columns", "200"];
    let path = generated(&grid[1..]);
    for arguments in
        [&grid[..], &["tree", &path, "--from", "1", "--json"], &["tree", &path, "--from", "1", "--output", "-"]]
    {
        let mut child = command(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 1]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}

#[test]
fn bad_usage_is_refused_with_its_cause() {
    let path = chain("1", "0.5");
    refused(&["tree", &path], &["--from"]);
    refused(&["tree", &scratch("absent.gr"), "--from", "1"], &["absent.gr: cannot be read"]);
    refused(&["tree", &path, "--from", "1", "--method", "floyd"], &["--method floyd", "pape"]);
    refused(&["tree", &path, "--from", "1", "--method", "dial"], &["--method", "integer"]);
    refused(&["tree", &path, "--from", "1", "--repeat", "0"], &["--repeat"]);
    refused(&["tree", &path, "--from", "1", "--svg", "map.svg"], &["--coordinates"]);
    refused(&["tree", &path, "--from", "1", "--output", &path], &["overwrite"]);
    refused(&["tree", &path, "--from", "1", "--output", &scratch("no/folder.csv")], &["cannot be written"]);
    refused(&["tree", &chain("1", "-inf"), "--from", "1"], &["line 2", "minus infinity"]);
}
