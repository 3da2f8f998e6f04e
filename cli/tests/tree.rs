//! `netstar tree`.

mod common;

use common::*;
use serde_json::json;

/// Tabatabai's seven nodes.
const SEVEN: &str = "1>2:3 1>3:8 1>5:9 2>3:11 2>4:6 2>5:4 3>6:9 4>5:1 4>7:4 5>3:2 5>6:7 5>7:9 6>7:6";

/// A DIMACS file of arcs written `tail>head:length`.
fn network(nodes: usize, arcs: &str) -> String {
    let lines: String = arcs.split(' ').map(|arc| ["a ", &arc.replace(['>', ':'], " "), "\n"].concat()).collect();
    file("network.gr", format!("p sp {nodes} {}\n{lines}", arcs.split(' ').count()))
}

fn arguments<'a>(path: &'a str, options: &'a str) -> Vec<&'a str> {
    ["tree", path].into_iter().chain(options.split(' ')).collect()
}

#[track_caller]
fn tree(path: &str, options: &str) -> Value {
    solved(&arguments(path, options))
}

#[test]
fn every_method_gives_the_same_tree() {
    let path = network(7, SEVEN);
    for method in netstar::tree::METHODS {
        let answer = tree(&path, &format!("--from 1 --arcs --method {method}"));
        assert_eq!(answer["distance"], json!([0, 3, 8, 9, 7, 14, 13]), "{method}");
        assert_eq!(answer["predecessor"], json!([null, 1, 1, 2, 2, 5, 4]));
        assert_eq!(answer["predecessor_arc"], json!([null, 1, 2, 5, 6, 11, 9]));
        assert_eq!((&answer["reached"], &answer["sum"]), (&json!(7), &json!(54)));
        assert_eq!((&answer["status"], &answer["method"]), (&json!("optimal"), &json!(method.text())));
    }
}

#[test]
fn sources_may_be_several_and_start_late() {
    let path = network(7, SEVEN);
    assert_eq!(tree(&path, "--from 3 --from 4")["distance"], json!([null, null, 0, 0, 1, 8, 4]));
    assert_eq!(tree(&path, "--from 3,4 --offset -2,10")["distance"], json!([null, null, -2, 10, 11, 7, 13]));
    assert_eq!(tree(&path, "--from 6 --offset 0.5")["sum"], 7.0);
    let list = file("list.ss", "p aux sp ss 2\ns 3\ns 4\n");
    assert_eq!(solved(&["tree", &path, "--sources", &list])["sum"], 13);
    let each = solved(&["tree", &path, "--sources", &list, "--each"]);
    assert_eq!(each["trees"], json!([{"source": 3, "reached": 3, "sum": 24}, {"source": 4, "reached": 5, "sum": 16}]));
    assert_eq!(each["sum"], 40);
    refused(&arguments(&path, "--from 3,4 --offset 1"), &["1 offsets for 2 sources"]);
    refused(&arguments(&path, "--from 3 --offset inf"), &["--offset", "finite"]);
}

#[test]
fn paths_may_lead_to_a_node() {
    let answer = tree(&network(7, SEVEN), "--to 7 --target 1");
    assert_eq!(answer["distance"], json!([13, 10, null, 4, 9, 6, 0]));
    assert_eq!(answer["paths"], json!([[1, 2, 4, 7]]));
}

#[test]
fn a_limit_or_targets_end_the_search() {
    let path = network(7, SEVEN);
    assert_eq!(tree(&path, "--from 1 --limit 8")["distance"], json!([0, 3, 8, null, 7, null, null]));
    let answer = tree(&path, "--from 1 --target 5,2 --order --method heap");
    assert_eq!((&answer["paths"], &answer["order"]), (&json!([[1, 2, 5], [1, 2]]), &json!([1, 2, 5])));
    assert_eq!(tree(&path, "--from 6 --target 1")["paths"], json!([[]]));
    assert!(unsolved(&arguments(&path, "--from 1 --step-limit 1"), "limit").get("distance").is_none());
}

#[test]
fn longest_paths_need_an_acyclic_network() {
    let answer = tree(&network(7, SEVEN), "--from 1 --longest --target 7");
    assert_eq!(answer["distance"], json!([0, 3, 14, 9, 10, 23, 29]));
    assert_eq!(answer["paths"], json!([[1, 2, 3, 6, 7]]));
    let answer = unsolved(&arguments(&network(2, "1>2:1 2>2:1"), "--from 1 --longest"), "infeasible");
    assert_eq!(answer["cycle"], json!([2]));
}

#[test]
fn a_negative_cycle_comes_as_the_file_s_arcs_in_order() {
    let path = network(5, "4>2:1 1>2:1 3>4:1 2>3:-4");
    for options in ["--from 1", "--to 4", "--all-sources", "--from 5,1 --each"] {
        let cycle = unsolved(&arguments(&path, options), "negative_cycle")["cycle"].clone();
        assert!([json!([1, 4, 3]), json!([4, 3, 1]), json!([3, 1, 4])].contains(&cycle), "{options}: {cycle}");
    }
    assert_eq!(tree(&path, "--from 5")["reached"], 1);
    refused(
        &arguments(&path, "--from 1 --method dantzig"),
        &["network.gr: line 5: length is -4", "no negative length"],
    );
    refused(&arguments(&path, "--from 1 --limit 3"), &["--limit"]);
}

#[test]
fn named_nodes_keep_their_names() {
    let answer = tree(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/data/valley.csv"), "--from Depot");
    assert_eq!(
        answer["nodes"],
        json!(["Depot", "Mill", "Market", "Bridge", "School", "Harbour", "Quarry", "Lighthouse"])
    );
    assert_eq!(answer["distance"], json!([0, 4, 7, 11, 13, 16, 22, 22]));
    assert_eq!(answer["predecessor"][7], "Harbour");

    let path = file("routers", "a,1 b,2 5\nc,3 b,2 1\n");
    let answer = tree(&path, "--from a,1 --undirected --arcs");
    assert_eq!((&answer["distance"], &answer["predecessor_arc"]), (&json!([0, 5, 6]), &json!([null, 1, 2])));
    refused(&arguments(&path, "--from B,"), &["no node \"B,\"", "did you mean \"b,2\""]);
    refused(&arguments(&network(7, SEVEN), "--from 1,8"), &["--from", "no node \"8\"", "nodes 1 to 7"]);
}

#[test]
fn zones_are_not_passed_through() {
    let text = "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 3\n<FIRST THRU NODE> 3\n1 2 0 0 1;\n2 3 0 0 1;\n1 3 0 0 5;\n";
    assert_eq!(tree(&file("net.tntp", text), "--from 1")["distance"], json!([0, 1, 5]));
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn public_networks_give_the_expected_trees() {
    for (name, source, reached, sum, tolerance) in [
        ("roads/USA-road-d.NY.gr.gz", "1", 264346, 186686642878.0, 0.0),
        ("roads/rome99.gr", "1", 3353, 116006476.0, 0.0),
        ("tntp/SiouxFalls_net.tntp", "1", 24, 345.0, 0.0),
        ("tntp/Braess_net.tntp", "1", 4, 20.0, 1e-6),
        ("tntp/Anaheim_net.tntp", "1", 401, 4238.259189, 1e-9),
        ("tntp/Barcelona_net.tntp", "1", 930, 6344.481399, 1e-9),
        ("tntp/ChicagoSketch_net.tntp", "1", 933, 43356.75, 1e-9),
        ("tntp/ChicagoRegional_net.tntp", "1", 12974, 522297.961, 1e-9),
        ("routers/rocketfuel-1221.weights.intra", "Townsville,+Australia4282", 104, 1227.5, 0.0),
        ("routers/rocketfuel-1239.weights.intra", "San+Jose,+CA4062", 315, 3849.5, 0.0),
    ] {
        let answer = solved(&["tree", &data(name), "--from", source, "--summary"]);
        assert_eq!(answer["reached"], reached, "{name}");
        assert_close(&answer["sum"], sum, tolerance);
    }
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn munich_s_empty_time_is_named_and_its_lengths_are_read() {
    let path = data("tntp/munich_net.tntp");
    refused(&arguments(&path, "--from 75674"), &["line 1418", "free_flow_time is empty"]);
    let answer = tree(&path, "--from 2146237932 --length length");
    assert_eq!((&answer["nodes"][741], &answer["distance"][741]), (&json!(2146237932), &json!(0.0)));
}
