//! Writes what is generated from src/ffi. Run it in the root of the checkout.

mod fortran;
mod header;
mod model;
mod read;
mod record;
mod rust;
mod syntax;
mod text;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const RECORD: &str = "ffi-tests/interface.txt";

/// The header and the module, each with its path.
fn bindings(interface: &model::Interface) -> Result<[(&'static str, String); 2]> {
    Ok([("include/netstar.h", header::write(interface)?), ("include/netstar.f90", fortran::write(interface)?)])
}

fn generate(root: &Path) -> Result<()> {
    for (path, text) in bindings(&read::interface(root)?)? {
        // An unchanged file keeps its date, so that nothing is rebuilt.
        if !fs::read_to_string(root.join(path)).is_ok_and(|old| old == text) {
            fs::write(root.join(path), text)?;
        }
    }
    Ok(())
}

/// Lines are only ever added, so that recording again cannot hide a break.
fn record(root: &Path) -> Result<()> {
    generate(root)?;
    let (old, new) = (fs::read_to_string(root.join(RECORD))?, record::write(&read::interface(root)?, root)?);
    let facts: BTreeSet<_> = old.lines().chain(new.lines()).collect();
    Ok(fs::write(root.join(RECORD), facts.iter().flat_map(|fact| [fact, "\n"]).collect::<String>())?)
}

fn main() -> ExitCode {
    let outcome = match std::env::args().nth(1).as_deref() {
        None => generate(Path::new(".")),
        Some("record") => record(Path::new(".")),
        Some(_) => Err("usage: netstar-codegen [record]".into()),
    };
    outcome.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root() -> &'static Path {
        Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
    }

    fn committed(path: &str) -> String {
        fs::read_to_string(root().join(path)).unwrap().replace("\r\n", "\n")
    }

    #[test]
    fn header_and_module_are_fresh() {
        for (path, text) in bindings(&read::interface(root()).unwrap()).unwrap() {
            assert!(committed(path) == text, "{path} is stale: run `make generate`");
        }
    }

    #[test]
    fn interface_has_only_grown() {
        let (old, new) = (committed(RECORD), record::write(&read::interface(root()).unwrap(), root()).unwrap());
        assert!(old.contains("function netstar_graph_init_i32("), "{RECORD} is no record");
        let new: BTreeSet<_> = new.lines().collect();
        let lost: Vec<_> = old.lines().filter(|fact| !new.contains(fact)).collect();
        assert!(lost.is_empty(), "the interface may only grow, but these no longer hold:\n{}", lost.join("\n"));
        assert!(new.len() == old.lines().count(), "the interface has grown: run `make record`");
    }
}
