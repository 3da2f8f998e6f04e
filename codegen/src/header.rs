//! Writes include/netstar.h. cbindgen translates one family at a time, so that each stays together.

use crate::Result;
use crate::model::{Family, Interface, variants};
use crate::text::wrap;

const WIDTH: usize = 120;

pub fn write(interface: &Interface) -> Result<String> {
    let mut sections = String::new();
    for family in &interface.families {
        let title = family.doc.first().map_or("", String::as_str);
        let rule = "=".repeat(WIDTH - 6);
        sections += &format!("/* {rule}\n * {}: {title}\n * {rule} */\n\n", family.name);
        let constants = family.constants.iter().map(|constant| {
            let (name, doc) = (&constant.name, constant.doc.join(" "));
            let value = if constant.value < 0 { format!("({})", constant.value) } else { constant.value.to_string() };
            let line = format!("#define {name} {value}");
            match doc.len() {
                0 => format!("{line}\n"),
                1..=64 => format!("{line:<48} /* {doc} */\n"),
                _ => format!("{}\n{line}\n", wrap(&format!("/* {doc} */"), WIDTH, " ", "\n   ")),
            }
        });
        for part in [constants.collect(), declarations(family)?, family.macros.clone()] {
            if !part.trim().is_empty() {
                sections += &format!("{}\n\n", part.trim());
            }
        }
    }
    Ok(include_str!("frame.h").replace("@SECTIONS@\n", &sections))
}

fn declarations(family: &Family) -> Result<String> {
    let folder = tempfile::tempdir()?;
    let source = folder.path().join("family.rs");
    std::fs::write(&source, rust_source(family))?;

    let mut config = cbindgen::Config {
        language: cbindgen::Language::C,
        style: cbindgen::Style::Type,
        no_includes: true,
        usize_is_size_t: true,
        documentation_style: cbindgen::DocumentationStyle::C99,
        ..Default::default()
    };
    config.function.args = cbindgen::Layout::Horizontal;
    let names = family.callbacks.iter().map(|callback| &callback.name);
    config.export.include = names.chain(family.structs.iter().map(|known| &known.name)).cloned().collect();

    let mut text = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src(source).generate()?.write(&mut text);
    Ok(tidy(&String::from_utf8(text)?))
}

/// The family as plain Rust, with no generics and with a doc comment on the first variant alone.
fn rust_source(family: &Family) -> String {
    let comment = |doc: &[String], variant: usize| -> String {
        // A backslash would join the next line to a C comment.
        let lines = doc.iter().filter(|_| variant == 0).map(|line| line.trim_end_matches('\\'));
        lines.map(|line| format!("/// {line}\n")).collect()
    };
    let mut source = String::new();
    for callback in &family.callbacks {
        let (doc, name) = (comment(&callback.doc, 0), &callback.name);
        source += &format!("{doc}pub type {name} = Option<extern \"C\" fn{}>;\n", callback.signature());
    }
    for (variant, known) in variants(&family.structs, |known| &known.name).iter().flat_map(|all| all.iter().enumerate())
    {
        source += &format!("{}#[repr(C)] pub struct {} {{\n", comment(&known.doc, variant), known.name);
        for field in &known.fields {
            source += &format!("{}pub {}: {},\n", comment(&field.doc, variant), field.name, field.kind);
        }
        source += "}\n";
    }
    for group in variants(&family.functions, |function| &function.name) {
        for (variant, function) in group.iter().enumerate() {
            let (doc, name) = (comment(&function.doc, variant), &function.name);
            source += &format!("{doc}#[no_mangle] pub extern \"C\" fn {name}{} {{}}\n", function.signature());
        }
    }
    source
}

/// Wraps the prototypes, closes the gaps between variants, and gives structs a tag so that C++ and
/// other headers can declare them ahead.
fn tidy(text: &str) -> String {
    let mut out = String::new();
    for block in text.split("\n\n").map(str::trim).filter(|block| !block.is_empty()) {
        let is_variant = !block.contains('\n') && !block.starts_with("typedef");
        out += if is_variant { "" } else { "\n" };
        for line in block.lines() {
            if line == "typedef struct {" {
                out += &format!("typedef struct {} {{", block.rsplit(' ').next().unwrap_or("").trim_end_matches(';'));
            } else if line.trim_start().starts_with("//") {
                out += line.trim_end();
            } else {
                out += &wrap(line, WIDTH, ", ", ",\n    ");
            }
            out += "\n";
        }
    }
    out
}
