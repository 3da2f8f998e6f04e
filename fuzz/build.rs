//! Gives every function of the header one Rust signature, so that the fuzzer can call it by name.

#[allow(dead_code, reason = "the roles matter only to the fuzzer")]
#[path = "fuzz_targets/c_interface/header.rs"]
mod header;

use std::fmt::Write;

fn main() {
    println!("cargo::rerun-if-changed=../include/netstar.h");
    let mut table = String::from("&[\n");
    for (name, parameters) in header::Header::read().functions {
        let convert = |(place, parameter): (usize, &header::Parameter)| match parameter.kind {
            _ if parameter.is_pointer => ("*mut u8", format!("words[{place}] as *mut u8")),
            "float" => ("f32", format!("f32::from_bits(words[{place}] as u32)")),
            "double" => ("f64", format!("f64::from_bits(words[{place}] as u64)")),
            "int32_t" => ("i32", format!("words[{place}] as i32")),
            _ => ("i64", format!("words[{place}]")),
        };
        let (kinds, arguments): (Vec<_>, Vec<_>) = parameters.iter().enumerate().map(convert).unzip();
        let declaration = format!("unsafe extern \"C\" {{ fn netstar_{name}(_: {}) -> i32; }}", kinds.join(", _: "));
        let call = format!("unsafe {{ netstar_{name}({}) }}", arguments.join(", "));
        writeln!(table, "({name:?}, |words| {{ {declaration} {call} }}),").unwrap();
    }
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/entries.rs", table + "]").unwrap();
}
