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
        ("1e18", "1", "i64", json!(1000000000000000001_i64)),
        ("9.007199254740993E+15", "0", "i64", json!(9007199254740993_i64)),
        ("-90071992547409930e-1", "0", "i64", json!(-9007199254740993_i64)),
        ("1e19", "0", "f64", json!(1e19)),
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

#[test]
fn no_output_replaces_an_input_or_another_output() {
    let (arcs, places) = ("1,2,5\n", "p aux sp co 2\nv 1 0 0\nv 2 1 1\n");
    let (path, co, link, new) = (file("arcs.csv", arcs), file("map.co", places), scratch("link"), scratch("new"));
    for input in [&path, &co] {
        refused(&["tree", &path, "--from", "1", "--co", &co, "--svg", input], &["--svg would overwrite"]);
        refused(&["route", &path, "--from", "1", "--to", "2", "--co", &co, "--svg", input], &["--svg would overwrite"]);
    }
    refused(&["tree", &path, "--from", "1", "--co", &co, "--svg", &new, "--output", &new], &["the same file"]);
    refused(&["what-if", &path, "--from", "1", "--arc", "1,2", "--svg", "-"], &["needs a file"]);
    if cfg!(unix) {
        std::fs::hard_link(&path, &link).unwrap();
        refused(&["tree", &path, "--from", "1", "--output", &link], &["--output would overwrite"]);
        let mut piped = command(&["tree", "-", "--from", "1", "--output", &path]);
        assert_eq!(piped.stdin(std::fs::File::open(&path).unwrap()).output().unwrap().status.code(), Some(2));
    }
    assert_eq!([path, co].map(|path| std::fs::read_to_string(path).unwrap()), [arcs, places]);
}

#[test]
fn a_run_with_no_answer_says_so_whatever_it_was_to_write() {
    let (path, co) = (file("arcs.csv", "1,2,5\n"), file("map.co", "p aux sp co 2\nv 1 0 0\nv 2 1 1\n"));
    let svg = file("old.svg", "old");
    let run = netstar(&["route", &path, "--from", "2", "--to", "1", "--output", "-", "--co", &co, "--svg", &svg]);
    assert!(run.code == 1 && run.stderr.contains("no path: ") && run.stderr.contains("svg: not written"), "{run:?}");
    let run = netstar(&["flow", &file("narrow.min", "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 2 1\n"), "--output", "-"]);
    assert!(run.code == 1 && run.stderr.contains("infeasible") && run.stdout.ends_with("1,1,2,2\n"), "{run:?}");
}

#[test]
fn an_overflow_names_no_node_by_a_number_that_the_file_does_not_use() {
    let path = file("long.csv", "7,8,1500000000\n8,9,1000000000\n");
    for start in [&["matrix"][..], &["hops", "--from", "7"], &["tree", "--from", "7"]] {
        let answer = unsolved(&[start, &[&path, "--type", "i32"]].concat(), "overflow");
        assert_eq!(answer["message"], "the answer does not fit its number type");
    }
}

#[test]
fn a_cell_keeps_its_names_apart_and_as_text() {
    let path = file("hops.csv", "s,New York,1\ns,SEPT2,1\nNew York,$5,1\nSEPT2,$5,1\n");
    let expected = "node,distance,next_hops\ns,0,\nNew York,1,\"\"\"New York\"\"\"\n'SEPT2,1,'SEPT2\n\
                    '$5,2,\"\"\"New York\"\" SEPT2\"\n";
    assert_eq!(netstar(&["hops", &path, "--from", "s", "--output", "-"]).stdout, expected);
}
