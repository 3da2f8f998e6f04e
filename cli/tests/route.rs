//! `netstar route`.

mod common;

use common::*;
use netstar::route::METHODS;
use serde_json::json;

/// The first meeting of the two trees is at node 2, and node 6 has no arcs.
const NETWORK: &str = "p sp 6 5\na 1 2 5\na 2 5 5\na 1 3 2\na 3 4 5\na 4 5 2\n";
const HEURISTICS: [&str; 3] = ["first-label", "first-meet", "best-meet"];
const THREADED: [&str; 4] = ["auto", "two-dijkstra", "two-dial", "two-dantzig"];

fn arguments<'a>(path: &'a str, options: &'a str) -> Vec<&'a str> {
    ["route", path].into_iter().chain(options.split(' ')).collect()
}

#[track_caller]
fn route(path: &str, options: &str) -> Value {
    solved(&arguments(path, options))
}

fn pairs(list: &[(usize, usize)]) -> String {
    let lines: String = list.iter().map(|(source, target)| format!("q {source} {target}\n")).collect();
    file("pairs.p2p", format!("p aux sp p2p {}\n{lines}", list.len()))
}

#[test]
fn every_exact_method_gives_the_route() {
    let path = file("network.gr", NETWORK);
    let single = METHODS.iter().map(|method| (method.text(), 1)).filter(|(name, _)| !HEURISTICS.contains(name));
    for (method, threads) in single.chain(THREADED.map(|name| (name, 2))) {
        let answer = route(&path, &format!("--from 1 --to 5 --method {method} --threads {threads}"));
        assert_eq!((&answer["distance"], &answer["path"]), (&json!(9), &json!([1, 3, 4, 5])), "{method}");
        assert_eq!((&answer["status"], &answer["method"]), (&json!("optimal"), &json!(method)));
    }
    assert_eq!(route(&path, "--from 6 --to 6 --type f32")["path"], json!([6]));
}

#[test]
fn a_heuristic_says_so_and_gives_a_bound() {
    let path = file("network.gr", NETWORK);
    let answer = route(&path, "--from 1 --to 5 --method first-meet");
    assert_eq!((&answer["status"], &answer["distance"]), (&json!("heuristic"), &json!(10)));
    assert_eq!(answer["lower_bound"], json!(5));
    let answer = route(&path, &format!("--pairs {} --method first-meet", pairs(&[(1, 5), (5, 1)])));
    assert_eq!((&answer["status"], &answer["lower_bounds"]), (&json!("heuristic"), &json!([5, null])));
}

#[test]
fn no_path_is_a_status_alone_and_null_in_a_list() {
    let path = file("network.gr", NETWORK);
    assert_eq!(unsolved(&arguments(&path, "--from 1 --to 6"), "no_path")["distance"], json!(null));
    unsolved(&arguments(&path, "--from 1 --to 5 --step-limit 1"), "limit");
    let (list, table) = (pairs(&[(1, 5), (1, 6), (2, 2)]), scratch("distances.csv"));
    assert_eq!(route(&path, &format!("--pairs {list} --repeat 2 --output {table}"))["distances"], json!([9, null, 0]));
    assert!(std::fs::read_to_string(table).unwrap().starts_with("source,target,distance\n1,5,9\n"));
    assert_eq!(route(&path, &format!("--pairs {}", pairs(&[])))["distances"], json!([]));
}

#[test]
fn a_long_route_takes_a_wider_type() {
    let path = file("long.gr", "p sp 3 2\na 1 2 1500000000\na 2 3 1000000000\n");
    assert_eq!(route(&path, "--from 1 --to 3")["distance"], json!(2_500_000_000_i64));
    unsolved(&arguments(&path, "--from 1 --to 3 --type i32"), "overflow");
}

#[test]
fn bounds_guide_the_search_or_are_refused() {
    let path = file("towns.csv", "from,to,km\nAsh,Elm,2.5\nElm,Oak,1\nAsh,Oak,4\n");
    let options = |lines: &str| format!("--from Ash --to Oak --bounds {}", file("bounds.csv", lines));
    let answer = route(&path, &options("node,bound\nOak,0\nElm,1\nAsh,3\n"));
    assert_eq!((&answer["method"], &answer["path"]), (&json!("guided"), &json!(["Ash", "Elm", "Oak"])));
    refused(&arguments(&path, &options("Oak,0\nElm,2\nAsh,3\n")), &["towns.csv", "3", "not consistent"]);
    refused(&arguments(&path, &options("Oak,0\nElm,1\n")), &["bounds.csv", "Ash has no bound"]);
    refused(&arguments(&path, &options("Oak,0\nElm,1\nElm,1\n")), &["already has a bound"]);
    refused(&arguments(&path, &options("Oak,1\nElm,1\nAsh,1\n")), &["bounds.csv", "must be 0"]);
}

#[test]
fn bad_requests_are_refused() {
    let path = file("network.gr", NETWORK);
    refused(&arguments(&path, "--from 1"), &["--to"]);
    refused(&arguments(&path, "--from 1 --to 7"), &["--to", "7"]);
    refused(&arguments(&path, "--from 1 --to 5 --method dial --threads 2"), &["--threads 2", "not dial"]);
    refused(&arguments(&path, "--from 1 --to 5 --method dial --type f64"), &["integer"]);
    refused(&arguments(&path, "--from 1 --to 5 --method guided"), &["--bounds"]);
    let negative = file("negative.gr", "p sp 2 1\na 1 2 -1\n");
    refused(&arguments(&negative, "--from 1 --to 2"), &["negative.gr", "negative length"]);
}

#[test]
#[ignore = "needs NETSTAR_DATA"]
fn routes_on_real_networks_agree_with_the_tree() {
    let every: Vec<_> = METHODS.iter().map(|method| method.text()).filter(|name| !HEURISTICS.contains(name)).collect();
    let real = &["auto", "two-dijkstra"][..];
    for (name, methods) in [
        ("roads/USA-road-d.NY.gr.gz", &["auto"][..]),
        ("roads/rome99.gr", &every),
        ("tntp/Anaheim_net.tntp", real),
        ("tntp/ChicagoRegional_net.tntp", real),
    ] {
        let path = data(name);
        let tree = solved(&["tree", &path, "--from", "1"])["distance"].as_array().unwrap().clone();
        let list: Vec<_> = (1..=tree.len()).step_by(tree.len() / 25).map(|target| (1, target)).collect();
        for &method in methods {
            for threads in 1..=if THREADED.contains(&method) { 2 } else { 1 } {
                let answer = route(&path, &format!("--pairs {} --method {method} --threads {threads}", pairs(&list)));
                for (place, &(_, target)) in list.iter().enumerate() {
                    match tree[target - 1].as_f64() {
                        Some(distance) => assert_close(&answer["distances"][place], distance, 1e-9),
                        None => assert_eq!(answer["distances"][place], json!(null)),
                    }
                }
            }
        }
    }
}
