//! Every command, option, named value, default and JSON key in interface.txt still exists.

mod common;

use std::collections::BTreeSet;
use std::fs;

use common::{Value, file, netstar};

const RECORD: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/interface.txt");

fn facts(path: &str, command: &clap::Command) -> Vec<String> {
    let mut all = Vec::new();
    let mut required = Vec::new();
    for argument in command.get_arguments() {
        let long = argument.get_long().map(|long| format!("--{long}"));
        let name = long.unwrap_or_else(|| format!("operand {}", argument.get_index().unwrap()));
        let takes_value = argument.get_action().takes_values();
        all.push(format!("{path} {name}{}", if takes_value { " VALUE" } else { "" }));
        all.extend(argument.get_short().map(|short| format!("{path} -{short} is {name}")));
        if takes_value {
            all.extend(
                argument.get_possible_values().iter().map(|value| format!("{path} {name} {}", value.get_name())),
            );
            let defaults = argument.get_default_values().iter();
            all.extend(defaults.map(|value| format!("{path} {name} defaults to {}", value.display())));
        }
        required.extend(argument.is_required_set().then_some(name));
    }
    all.push(format!("{path} requires {required:?}"));
    for inner in command.get_subcommands().filter(|inner| inner.get_name() != "help") {
        all.extend(facts(&format!("{path} {}", inner.get_name()), inner));
    }
    all
}

/// Small files, by the names that the runs give them.
const FILES: &[(&str, &str)] = &[
    ("SP", "p sp 3 3\na 1 2 5\na 1 3 9\na 2 3 1\n"),
    ("NEGATIVE", "p sp 2 2\na 1 2 -2\na 2 1 1\n"),
    ("NAMED", "from,to,length\nx,y,1\n"),
    ("SOURCES", "p aux sp ss 2\ns 1\ns 2\n"),
    ("PAIRS", "p aux sp p2p 1\nq 1 3\n"),
    ("MATRIX", "4,1\n2,8\n"),
    ("BLOCKED", "4,inf\n2,inf\n"),
    ("ONES", "1\n1\n"),
    ("MIN", "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 9 1\n"),
    ("NARROW", "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 2 1\n"),
    ("ENDLESS", "p min 1 1\na 1 1 0 inf -1\n"),
    ("GEN", "p gen 2 1\nn 1 4\nn 2 -2\na 1 2 0 9 1 0.5\n"),
    ("GEN-NARROW", "p gen 2 1\nn 1 4\nn 2 -2\na 1 2 0 1 1 0.5\n"),
    ("GEN-ENDLESS", "p gen 1 1\na 1 1 0 inf -1 1\n"),
    ("MCF", "2 1 1\n1 2 1 4\n1 2 3\n"),
    ("MCF-NARROW", "2 1 2\n1 2 1 4\n1 2 3\n1 2 2\n"),
    ("MCF-ENDLESS", "p mcf 1 1 1\na 1 1 inf -1\n"),
];

/// Runs that between them print every JSON key.
const RUNS: &[&str] = &[
    "tree SP --from 1 --arcs --order --target 3",
    "tree SP --sources SOURCES --each",
    "tree NAMED --from x",
    "tree NEGATIVE --from 1",
    "route SP --from 1 --to 3 --method first-meet",
    "route SP --from 1 --to 3 --method index",
    "route SP --pairs PAIRS --method best-meet",
    "matrix SP --next --method nxn",
    "matrix SP --from 1,2 --to 3",
    "matrix NEGATIVE",
    "ranges SP --from 1",
    "ranges SP --from 1 --arc 1,2",
    "what-if SP --from 1 --arc 1,2 --at 9",
    "hops SP --from 1 --alternates",
    "assign MATRIX",
    "assign BLOCKED",
    "flow MATRIX --supply ONES --demand ONES",
    "flow BLOCKED --supply ONES --demand ONES",
    "flow MIN",
    "flow NARROW",
    "flow ENDLESS",
    "flow GEN",
    "flow GEN-NARROW",
    "flow GEN-ENDLESS",
    "multiflow MCF --by-commodity",
    "multiflow MCF-NARROW",
    "multiflow MCF-ENDLESS",
];

/// The keys within `value`, each with the kind of what it holds.
fn keys(path: &str, value: &Value) -> Vec<String> {
    match value {
        Value::Object(all) => all.iter().flat_map(|(key, value)| keys(&format!("{path}.{key}"), value)).collect(),
        Value::Array(all) if !all.is_empty() => {
            all.iter().flat_map(|value| keys(&format!("{path}[]"), value)).collect()
        }
        Value::String(_) => vec![format!("{path} is text")],
        _ => vec![path.into()],
    }
}

fn printed_keys(run: &str) -> Vec<String> {
    let path = |word: &str| FILES.iter().find(|known| known.0 == word).map_or(word.into(), |known| file(word, known.1));
    let words: Vec<String> = run.split(' ').chain(["--json"]).map(path).collect();
    let ended = netstar(&words.iter().map(String::as_str).collect::<Vec<_>>());
    let answer = ended.json(ended.code.min(1));
    keys(&format!("{run} exits {} with {} and prints ", ended.code, answer["status"]), &answer)
}

#[test]
fn command_line_has_only_grown() {
    let mut grammar = netstar_cli::grammar();
    grammar.build();
    let new: BTreeSet<_> =
        facts("netstar", &grammar).into_iter().chain(RUNS.iter().flat_map(|run| printed_keys(run))).collect();
    let mut old: BTreeSet<_> = fs::read_to_string(RECORD).unwrap().lines().map(String::from).collect();
    if std::env::var_os("NETSTAR_RECORD").is_some() {
        old.extend(new.iter().cloned());
        fs::write(RECORD, old.iter().map(|fact| format!("{fact}\n")).collect::<String>()).unwrap();
    }
    let lost: Vec<_> = old.difference(&new).collect();
    assert!(lost.is_empty(), "the command line may only grow, but these no longer hold: {lost:#?}");
    assert!(old == new, "the command line has grown: run `make record`");
}
