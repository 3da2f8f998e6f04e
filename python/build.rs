//! Gives maturin the C header in the form that cffi reads: declarations and integer constants only.

use std::path::PathBuf;
use std::{env, fs, io};

const HEADER: &str = "../include/netstar.h";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={HEADER}");
    let header = fs::read_to_string(HEADER)?.replace("\r\n", "\n").replace("\\\n", "");
    let mut declarations = String::new();
    let mut in_cplusplus = false;
    for line in header.lines() {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["#ifdef", "__cplusplus"] => in_cplusplus = true,
            ["#endif", ..] => in_cplusplus = false,
            ["#define", name, value, ..] if !name.contains('(') && value.parse::<i32>().is_ok() => {
                declarations += &format!("#define {name} {value}\n");
            }
            _ if in_cplusplus || line.starts_with('#') => {}
            _ => declarations += &format!("{line}\n"),
        }
    }
    // maturin looks for header.h at the top of the target folder, above PROFILE/build/CRATE/out.
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut folders = out.ancestors().skip(4);
    let top = folders.next().expect("OUT_DIR is inside the target folder");
    let names_triple = top.file_name() == env::var_os("TARGET").as_deref();
    fs::write(folders.next().filter(|_| names_triple).unwrap_or(top).join("header.h"), declarations)
}
