//! `netstar hops`, `ranges` and `what-if`, and the pictures.

mod common;

use common::{Value, data, file, generated, netstar, refused, scratch, solved, unsolved};
use serde_json::json;

const SEVEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/data/seven-nodes.gr");

fn what_if(path: &str, more: &[&str]) -> Value {
    solved(&[&["what-if", path, "--from", "1"], more].concat())
}

fn critical(answer: &Value) -> String {
    let pairs = answer["critical"].as_array().unwrap().iter().map(|pair| format!("{}:{}", pair["node"], pair["value"]));
    pairs.collect::<Vec<_>>().join(" ")
}

fn assert_says(arguments: &[&str], sentences: &[&str]) {
    let run = netstar(arguments);
    let text = run.stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(run.code == 0 && sentences.iter().all(|sentence| text.contains(sentence)), "{}{}", run.stdout, run.stderr);
}

#[test]
fn the_ranges_of_seven_nodes() {
    for method in ["auto", "pape", "dantzig"] {
        let answer = solved(&["ranges", SEVEN, "--from", "1", "--method", method]);
        assert_eq!(answer["predecessor_arc"], json!([null, 1, 2, 5, 6, 11, 9]));
        assert_eq!(answer["lower"], json!([2, 5, 7, 5, 3, 3, 6, 0, 0, 1, 0, 6, 0]));
        assert_eq!(answer["upper"], json!([5, 9, null, null, 9, 6, null, null, 7, null, 10, null, null]));
    }
    let one = solved(&["ranges", SEVEN, "--from", "1", "--arc", "2,5"]);
    assert_eq!(
        ["arc", "lower", "upper", "lower_arc", "upper_arc"].map(|key| one[key].as_i64().unwrap()),
        [6, 3, 6, 10, 3]
    );
    assert_says(&["ranges", SEVEN, "--from", "1"], &["6 2 5 4 yes 3 6 arc 10: 5 -> 3 arc 3: 1 -> 5"]);
    let csv = netstar(&["ranges", SEVEN, "--from", "1", "--arc-number", "7", "--output", "-"]).stdout;
    assert_eq!(csv, "arc,from,to,length,in_tree,lower,upper,lower_arc,upper_arc\n7,3,6,9,no,6,inf,7,\n");
}

#[test]
fn ranges_follow_the_files_order_and_widen_their_type() {
    let path = file("wide.txt", "2 3 1000000000\n1 3 2000000000\n1 2 1500000000\n");
    let answer = solved(&["ranges", &path, "--from", "1"]);
    assert_eq!((&answer["type"], &answer["predecessor_arc"]), (&json!("i64"), &json!([null, 3, 2])));
    assert_eq!(answer["upper"], json!([null, 2500000000i64, null]));
    unsolved(&["ranges", &path, "--from", "1", "--type", "i32"], "overflow");
    assert_eq!(
        solved(&["ranges", &path, "--from", "1", "--below-zero"])["lower"],
        json!([500000000, null, 1000000000])
    );
}

#[test]
fn the_critical_values_of_seven_nodes() {
    for (arc, expected) in [("2,5", "5:6 6:6 3:3 7:1"), ("1,5", "5:7 6:7 3:6 7:4"), ("2,6", "6:11 7:4"), ("3,2", "")] {
        assert_eq!(critical(&what_if(SEVEN, &["--arc", arc])), expected);
    }
    assert_eq!(critical(&what_if(SEVEN, &["--arc", "1,2"])), "2:null 4:null 7:8 5:5 6:5 3:2");
    assert_eq!(critical(&what_if(SEVEN, &["--arc", "2,5", "--new"])), "5:4 6:4 3:3 7:1");
    let at = what_if(SEVEN, &["--arc", "2,6", "--at", "0.5"]);
    assert_eq!((&at["distance"][6], &at["predecessor"]), (&json!(9.5), &json!([null, 1, 1, 2, 2, 2, 6])));
    let sentences = ["has length 4 and is in the tree", "while its length is from 3 to 6", "3 3 length + 5 5 8 1"];
    assert_says(&["what-if", SEVEN, "--from", "1", "--arc", "2,5"], &sentences);
}

#[test]
fn parallel_arcs_and_negative_lengths() {
    let path = file("negative.txt", "1 2 9\n1 2 5\n2 3 -3\n3 1 2\n");
    let answer = what_if(&path, &["--arc", "1,2"]);
    assert_eq!((&answer["arc"], &answer["lowest"], critical(&answer)), (&json!(2), &json!(1), "2:9 3:9".into()));
    assert_eq!(critical(&what_if(&path, &["--arc-number", "1"])), "2:5 3:5");
    assert_says(&["what-if", &path, "--from", "1", "--arc", "1,2"], &["Below 1 it would close a cycle", "length - 3"]);
    unsolved(&["what-if", &path, "--from", "1", "--arc", "1,2", "--at", "0"], "negative_cycle");

    let cycle = file("cycle.txt", "3 2 1\n1 2 1\n2 3 -4\n");
    for command in [&["hops"][..], &["ranges"], &["what-if", "--arc", "1,2"]] {
        assert_eq!(unsolved(&[command, &[&cycle, "--from", "1"]].concat(), "negative_cycle")["cycle"], json!([3, 1]));
    }
}

#[test]
fn bad_options_are_explained() {
    refused(&["what-if", SEVEN, "--from", "1"], &["--arc"]);
    refused(&["what-if", SEVEN, "--from", "1", "--arc", "2,9"], &["--arc", "no node \"9\""]);
    refused(&["what-if", SEVEN, "--from", "1", "--arc-number", "14"], &["13 arcs"]);
    refused(&["what-if", SEVEN, "--from", "1", "--arc", "2,5", "--at", "-1"], &["--below-zero"]);
    refused(&["ranges", SEVEN, "--from", "1", "--arc", "3,2"], &["no arc leads from 3 to 2"]);
    refused(&["hops", SEVEN, "--from", "8"], &["--from", "nodes 1 to 7"]);
    refused(&["hops", SEVEN, "--from", "1", "--tolerance", "2"], &["--tolerance", "from 0 to 1"]);
    let copy = file("copy.gr", std::fs::read(SEVEN).unwrap());
    refused(&["what-if", &copy, "--from", "1", "--arc", "2,5", "--svg", &copy], &["overwrite"]);
    unsolved(&["ranges", SEVEN, "--from", "1", "--step-limit", "10"], "limit");
}

#[test]
fn next_hops_and_alternates_are_named() {
    let path = file("square.csv", "s,a,0.1\ns,b,0.3\na,t,0.7\nb,t,0.5\nt,u,1\n");
    let answer = solved(&["hops", &path, "--from", "s", "--undirected", "--alternates"]);
    assert_eq!(answer["next_hops"], json!([[], ["a"], ["b"], ["a", "b"], ["a", "b"]]));
    assert_eq!(answer["node_protecting"], json!([[], [], [], ["a", "b"], ["a", "b"]]));
    assert_eq!(solved(&["hops", &path, "--from", "s", "--tolerance", "0"])["next_hops"][3], json!(["a"]));
    assert_eq!(solved(&["hops", &path, "--from", "u"])["next_hops"], json!([[], [], [], [], []]));
}

#[test]
fn a_hub_gets_as_wide_a_table_as_it_needs() {
    let path = file("hub.txt", (3..103).map(|spoke| format!("1 {spoke} 1\n{spoke} 2 1\n")).collect::<String>());
    assert_eq!(
        solved(&["hops", &path, "--from", "1", "--alternates"])["next_hops"][1],
        json!((3..103).collect::<Vec<_>>())
    );
}

/// The picture that a command draws, which must have only finite numbers and our own tags.
fn drawn(arguments: &[&str]) -> String {
    let path = scratch("picture.svg");
    solved(&[arguments, &["--svg", &path]].concat());
    let picture = std::fs::read_to_string(path).unwrap();
    assert!(!picture.contains("NaN") && !picture.contains("inf"), "{picture}");
    let known = ["svg", "title", "rect", "g", "text", "polyline", "circle", "path"];
    let mut tags = picture.split('<').skip(1).map(|tag| tag.trim_start_matches('/').split([' ', '>']).next().unwrap());
    assert!(tags.all(|tag| known.contains(&tag)), "{picture}");
    picture
}

#[test]
fn a_chart_has_a_curve_for_each_node_and_keeps_names_as_text() {
    let chart = drawn(&["what-if", SEVEN, "--from", "1", "--arc", "2,5"]);
    assert_eq!(chart.matches("<circle").count(), 4);
    assert!(["node 3", "node 5", "node 6", "node 7", "now"].iter().all(|name| chart.contains(&format!(">{name}<"))));
    assert!(drawn(&["what-if", SEVEN, "--from", "1", "--arc", "3,2"]).contains("No node changes route"));

    let path = file("names.txt", "s <b>&x 1\n<b>&x t\u{7} 1e300\ns t\u{7} 1.5e300\n");
    let chart = drawn(&["what-if", &path, "--from", "s", "--arc", "s,<b>&x"]);
    assert!(chart.contains("node &lt;b&gt;&amp;x") && !chart.contains('\u{7}'));

    let grid = generated(&["grid", "--rows", "30", "--columns", "30", "--seed", "1"]);
    let chart = drawn(&["what-if", &grid, "--from", "1", "--arc", "1,900"]);
    assert!(chart.contains("12 of the") && chart.matches("<circle").count() == 12);
}

#[test]
fn maps_show_the_answer_even_where_the_nodes_coincide() {
    let spread = "p aux sp co 7\nv 1 0 2\nv 2 2 4\nv 3 3 0\nv 4 5 5\nv 5 4 2\nv 6 7 0\nv 7 9 3\n";
    let point = (1..=7).fold("p aux sp co 7\n".to_string(), |text, node| text + &format!("v {node} 5 5\n"));
    for (places, has_lines) in [(spread, true), (&point, false)] {
        let places = file("seven.co", places);
        let tree = drawn(&["tree", SEVEN, "--from", "1", "--coordinates", &places]);
        assert!(
            tree.matches("<circle").count() == 7 && tree.contains(">distance<") && tree.contains("<path") == has_lines
        );
        let route = drawn(&["route", SEVEN, "--from", "1", "--to", "7", "--coordinates", &places]);
        let red = route.lines().filter(|line| line.starts_with("<path stroke=\"#d1342b\""));
        assert_eq!(red.map(|line| line.matches('m').count()).sum::<usize>(), if has_lines { 3 } else { 0 });
    }
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn the_next_hops_of_two_providers() {
    let cases = [("1221", "Townsville,+Australia4282", 104, 1227.5, 1), ("1239", "San+Jose,+CA4062", 315, 3849.5, 113)];
    for (name, root, reached, sum, several) in cases {
        let path = data(&format!("routers/rocketfuel-{name}.weights.intra"));
        let answer = solved(&["hops", &path, "--from", root]);
        let rows = answer["next_hops"].as_array().unwrap();
        assert_eq!(rows.iter().filter(|row| row.as_array().unwrap().len() > 1).count(), several);
        assert_eq!((&answer["reached"], &answer["sum"]), (&json!(reached), &json!(sum)));
        for other in [["--method", "pape"], ["--method", "dantzig-tree"], ["--type", "f32"]] {
            assert_eq!(
                solved(&[&["hops", &path, "--from", root], &other[..]].concat())["next_hops"],
                answer["next_hops"]
            );
        }
    }
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn ranges_and_critical_values_agree_on_roads() {
    for name in ["roads/rome99.gr", "tntp/Anaheim_net.tntp"] {
        let path = data(name);
        let ranges = solved(&["ranges", &path, "--from", "1"]);
        for arc in ranges["predecessor_arc"].as_array().unwrap().iter().step_by(199).filter_map(Value::as_u64) {
            let answer = what_if(&path, &["--arc-number", &arc.to_string()]);
            let values = answer["critical"].as_array().unwrap().iter().map(|pair| pair["value"].as_f64());
            let limits = [&ranges["lower"], &ranges["upper"]].map(|limits| limits[arc as usize - 1].as_f64());
            let values: Vec<_> = values.chain([Some(0.0)]).collect();
            assert!(limits.iter().all(|limit| values.contains(limit)), "arc {arc} of {name}");
        }
    }
}

#[test]
fn a_limit_at_the_least_value_of_a_type_is_still_a_limit() {
    let answer = solved(&["ranges", &file("least.csv", "1,2,1\n1,2,-2147483648\n"), "--from", "1"]);
    assert_eq!(answer["lower"], json!([i32::MIN, null]));
}

#[test]
fn the_number_of_a_reversed_arc_can_be_given_back() {
    let path = file("both.csv", "1,2,4\n3,2,5\n");
    let by_ends = solved(&["ranges", &path, "--from", "1", "--undirected", "--arc", "2,3"]);
    let by_number = solved(&["ranges", &path, "--from", "1", "--undirected", "--arc-number", "4"]);
    assert_eq!((&by_ends["arc"], &by_number["arc"]), (&json!(4), &json!(4)));
}
