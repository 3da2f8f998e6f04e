//! Every C and Fortran test and example, as build.rs found them. A program passes by exiting with 0.

use std::path::Path;

use netstar_ffi_tests::{compiler, fortran_compiler, link_and_run, module_compiler, root, scratch};

include!(concat!(env!("OUT_DIR"), "/tests.rs"));

fn c(source: &str) {
    print!("{}", link_and_run(compiler(false).arg(source), &scratch(source)));
}

/// Runs a device case on the host. `make test-device` runs it on the emulated Cortex-M3.
fn device(source: &str) {
    let arguments = ["-Iffi-tests/c", "-DCASES=CASE(device_case)", "ffi-tests/firmware/cases.c", source];
    link_and_run(compiler(false).args(arguments), &scratch(source));
}

fn example(source: &str) {
    compare(source, &link_and_run(compiler(false).arg(source), &scratch(source)));
}

fn fortran(source: &str) {
    print!("{}", link_and_run(module_compiler(&scratch(source)).arg(source), &scratch(source)));
}

fn f77(source: &str) {
    print!("{}", link_and_run(fortran_compiler(&scratch(source)).arg(source), &scratch(source)));
}

fn fortran_example(source: &str) {
    compare(source, &link_and_run(module_compiler(&scratch(source)).arg(source), &scratch(source)));
}

fn f77_example(source: &str) {
    compare(source, &link_and_run(fortran_compiler(&scratch(source)).arg(source), &scratch(source)));
}

/// An example must show an answer, and it must be the one in ffi-tests/expected if that has its file.
fn compare(source: &str, output: &str) {
    print!("{output}");
    assert!(!output.trim().is_empty(), "{source} printed nothing");
    let name = Path::new(source).file_name().unwrap().to_string_lossy();
    let expected = root().join(format!("ffi-tests/expected/{name}.txt"));
    if expected.exists() {
        assert_eq!(output, std::fs::read_to_string(expected).unwrap().replace("\r\n", "\n"), "the output of {source}");
    }
}
