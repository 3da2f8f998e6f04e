//! Writes one `#[test]` for each test program and example, so that adding a file adds its test.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The module and function that runs a kind of file, its folder, and its extension.
const KINDS: [(&str, &str, &str); 7] = [
    ("c", "ffi-tests/c", "c"),
    ("device", "ffi-tests/device", "c"),
    ("example", "examples-c", "c"),
    ("fortran", "ffi-tests/fortran", "f90"),
    ("f77", "ffi-tests/fortran", "f"),
    ("fortran_example", "examples-fortran", "f90"),
    ("f77_example", "examples-fortran", "f"),
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut tests = String::new();
    for (kind, folder, extension) in KINDS {
        println!("cargo::rerun-if-changed=../{folder}");
        let ignore = if extension == "c" { "" } else { "#[ignore = \"needs gfortran\"]" };
        writeln!(tests, "mod {kind} {{")?;
        for entry in fs::read_dir(Path::new("..").join(folder))? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            // The MPI example needs a launcher; .ci/steps/mpi.sh runs it.
            if let Some(stem) = name.strip_suffix(&format!(".{extension}")).filter(|stem| !stem.ends_with("_mpi")) {
                let test = stem.replace('-', "_");
                writeln!(tests, "#[test] {ignore} fn r#{test}() {{ super::{kind}(\"{folder}/{name}\") }}")?;
            }
        }
        writeln!(tests, "}}")?;
    }
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("tests.rs"), tests)?;
    println!("cargo::rustc-env=TARGET={}", env::var("TARGET")?);
    Ok(())
}
