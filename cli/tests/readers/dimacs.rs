//! The DIMACS family, our own formats among them, and the multicommodity form with no letters.

use super::*;

#[test]
fn the_first_release_s_files_are_still_read() {
    let piecewise = "10 0 -10 | 1>2:0 2>3:1 1>3:0 | 1 4 5 7 | 4 6 inf 8 2 inf | 1 2 9 2 3 5";
    reads(flow, include_str!("../fixtures/release-1.pwl"), "", piecewise);
    let generalized = "10 0 -6 | 1>2:0:inf:1:0.5 2>3:0:inf:2.5:1.25 1>3:1:6:5:0.5";
    reads(flow, include_str!("../fixtures/release-1.gen"), "", generalized);
    let commodities = "3 | 1>2:5:1 2>3:inf:1 1>3:inf:7 | 2 | 1>1:4 1>3:-4 2>1:3 2>3:-3 | 2>3:2:6";
    reads(multiflow, include_str!("../fixtures/release-1.mcf"), "", commodities);
}

#[test]
fn comments_and_padding_may_stand_anywhere() {
    let file = "c one\n\np  sp 3   3\nc two\na 1 2 5\n  a  2\t3  -4 \ncomment\na 3 3 inf # closed\nc\n";
    reads(network, file, "", "1 2 3 | 1>2:5 2>3:-4 3>3:inf");
    reads(network, "p sp 0 0", "", " | ");
    reads(network, "p sp 2 1\na 1 2 7\n", "--undirected", "1 2 | 1>2:7 2>1:7");
}

#[test]
fn long_numbers_keep_every_digit() {
    let file = "p sp 1 4\na 1 1 999999999\na 1 1 4294967297\na 1 1 9007199254740993.0\na 1 1 8.2e-005\n";
    reads(network, file, "", "1 | 1>1:999999999 1>1:4294967297 1>1:9007199254740993 1>1:8.2e-5");
}

/// Plain `a` lines far enough from the end of the file take a fast way of their own.
#[test]
fn the_fast_way_reads_and_refuses_what_the_slow_way_does() {
    let lengths = (0..=12).flat_map(|digits| [&"9999999999999"[..=digits], &"1023456789012"[..=digits]]);
    let odd = ["0", "007", "-5", "5.5", "5e3", "5 ", "5 6", "", "5:", "5/", "5\u{b9}", "\u{e9}"];
    let lines = lengths.chain(odd).map(|length| format!("a 1 2 {length}"));
    for line in lines.chain(["a 0 2 5", "a 1 3 5", "a 1  2", "a1 2 5", "a 1 2 5\na 1 2 5"].map(String::from)) {
        let file = format!("p sp 2 1\n{line}\n");
        assert_eq!(run(network, format!("{file}c{:64}", ""), ""), run(network, file, ""), "{line}");
    }
}

#[test]
fn counts_must_agree_with_the_header() {
    refuses(network, "p sp 2 2\na 1 2 5\n", 2, "ends after 1 arcs, but line 1 promises 2");
    refuses(network, "p sp 2 1\na 1 2 5\na 2 1 5\n", 3, "more arcs than the 1");
    refuses(flow, "p min 2 2\nn 1 1\na 1 2 0 1 1\n", 3, "cut off");
    refuses(sources, "p aux sp ss 2\ns 1\n", 2, "promises 2");
    refuses(pairs, "p aux sp p2p 0\nq 1 2\n", 2, "more pairs");
    refuses(coordinates, "p aux sp co 3\n", 1, "the network has 2");
    refuses(multiflow, "2\n1\n2\n1 2 3 4\n1 2 5\n", 5, "line 3 promises 2");
    refuses(multiflow, "2\n2\n1\n1 2 3 4\n1 2 5\n", 5, "has 3 fields");
    refuses(multiflow, "2\n1\n0\n1 2 3 4\n1 2 5\n", 5, "more demands");
}

#[test]
fn a_huge_header_is_refused_before_anything_is_allocated() {
    refuses(network, "p sp 2000000000 1\na 1 2 3\n", 1, "--max-nodes");
    refuses(network, "p sp 99999999999999999999999 1\n", 1, "the limit is");
    refuses(network, "p sp 2 2000000000\na 1 2 3\n", 2, "promises 2000000000");
    refuses(flow, "p min 2000000000 0\n", 1, "--max-nodes");
    refuses(assignment, "p asn 2000000000 0\n", 1, "--max-nodes");
    refuses(assignment, "2000000000\n1 2\n", 2, "cut off");
    refuses(multiflow, "p mcf 2 0 2000000000\n", 1, "commodities");
    refuses(multiflow, "2000000000 0 0\n", 1, "--max-nodes");
    refuses(network, "<NUMBER OF NODES> 2000000000\n<NUMBER OF LINKS> 0\n", 1, "--max-nodes");
    assert!(run(network, "p sp 3 0", "--max-nodes 2").is_err());
    reads(network, "p sp 3 0", "--max-nodes 3", "1 2 3 | ");
}

#[test]
fn a_bad_line_is_named_with_its_cause() {
    for (line, words) in [
        ("a 1 3 5", "the head is 3, but the nodes are 1 to 2"),
        ("a 0 2 5", "the tail is 0"),
        ("a 1.5 2 5", "the tail is 1.5"),
        ("a 1 2", "has 3 fields"),
        ("a 1 2 5 000", "has 5 fields"),
        ("a 1 2 five", "the length \"five\" is not a number"),
        ("a 1 2 NaN", "is not a number"),
        ("a 1 2 1e999", "too large"),
        ("a 1 2 1e-999", "too small"),
        ("a,1,,5", "the head is empty"),
        ("e 1 2 5", "a line starts with \"e\""),
        ("p sp 2 1", "a line starts with \"p\""),
    ] {
        refuses(network, format!("c\np sp 2 1\n{line}\n"), 3, words);
    }
    refuses(network, "p sp 2\n", 1, "`p sp nodes arcs`");
    refuses(network, "p sp -2 1\n", 1, "no count");
    refuses(network, "a 1 2 5\np sp 2 1\n", 1, "before the `p` line");
    refuses(network, "c no header\na 1 2 5\n", 2, "p sp");
    refuses(flow, "p min 2 0\nn 1 5\nn 1 6\n", 3, "already given on line 2");
    refuses(flow, "p pwl 2 1\na 1 2 0 5 1 9\n", 2, "pairs of breakpoint and cost");
    refuses(flow, "p gen 2 1\na 1 2 0 5 1\n", 2, "gain");
    refuses(multiflow, "p mcf 2 1 1\na 1 2 1 1\nx 1 2 1 1\n", 3, "the arcs are 1 to 1");
    refuses(multiflow, "p mcf 2 0 1\nn 2 1 5\n", 2, "the commodities are 1 to 1");
    refuses(multiflow, "p mcf 2 0 1\nn 1 1 5\nn 1 1 5\n", 3, "already given");
    refuses(assignment, "p asn 3 1\nn 1\nn 2\na 1 2 5\n", 4, "`n` line");
    refuses(sources, "p aux sp ss 1\ns 4\n", 2, "nodes 1 to 3");
    refuses(coordinates, "p aux sp co 2\nv 1 0 0\nv 1 0 0\n", 3, "already given");
    refuses(coordinates, "p aux sp co 2\nv 1 0 inf\nv 2 0 0\n", 2, "finite");
}

#[test]
fn a_file_for_another_command_says_which() {
    refuses(network, "p min 1 0\n", 1, "`netstar flow`");
    refuses(flow, "p sp 1 0\n", 1, "`netstar tree`");
    refuses(assignment, "p max 1 0\n", 1, "no command");
    refuses(pairs, "p aux sp ss 0\n", 1, "--sources");
    refuses(pairs, "1 2\n", 1, "p aux sp p2p");
}

#[test]
fn minus_one_is_a_breakpoint_where_it_can_be_one() {
    reads(flow, "p pwl 1 2\na 1 1 -5 -1 2\na 1 1 0 -1 2\n", "", "0 | 1>1:-5 1>1:0 | 1 2 3 | -1 inf | 2 2");
}

#[test]
fn a_short_header_cannot_promise_a_huge_table_of_supplies() {
    refuses(multiflow, "p mcf 20000 0 10000", 1, "--max-nodes 40000000");
    reads(multiflow, "p mcf 20000 0 10000", "--max-nodes 40000000", "20000 |  | 10000 |  | ");
}
