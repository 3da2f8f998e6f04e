//! Every command, option, named value and default in interface.txt still exists.

use std::collections::BTreeSet;
use std::fs;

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

#[test]
fn command_line_has_only_grown() {
    let mut grammar = netstar_cli::grammar();
    grammar.build();
    let new: BTreeSet<_> = facts("netstar", &grammar).into_iter().collect();
    let mut old: BTreeSet<_> = fs::read_to_string(RECORD).unwrap().lines().map(String::from).collect();
    if std::env::var_os("NETSTAR_RECORD").is_some() {
        old.extend(new.iter().cloned());
        fs::write(RECORD, old.iter().map(|fact| format!("{fact}\n")).collect::<String>()).unwrap();
    }
    let lost: Vec<_> = old.difference(&new).collect();
    assert!(lost.is_empty(), "the command line may only grow, but these no longer hold: {lost:#?}");
    assert!(old == new, "the command line has grown: run `make record`");
}
