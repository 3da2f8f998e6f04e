//! The interface as a list of facts, one to a line. A release may add lines, but never lose one.

use std::path::Path;
use std::process::Command;

use crate::model::{Function, Interface, Struct, Type};
use crate::{Result, fortran};

/// Arguments at which the macros are recorded: empty, tiny, uneven and large problems.
const SAMPLES: [[u32; 6]; 5] =
    [[0; 6], [1; 6], [7, 13, 3, 5, 2, 11], [300, 41, 17, 9, 4, 2], [4001, 20011, 53, 19, 7, 3]];

pub fn write(interface: &Interface, root: &Path) -> Result<String> {
    let mut facts = Vec::new();
    for family in &interface.families {
        let constants = family.constants.iter().filter(|constant| !constant.name.starts_with("NETSTAR_VERSION"));
        facts.extend(constants.map(|constant| format!("constant {} = {}", constant.name, constant.value)));
        facts.extend(family.callbacks.iter().map(|callback| prototype("callback", callback)));
        facts.extend(family.structs.iter().flat_map(|known| layout(known, interface)));
        for function in &family.functions {
            facts.push(prototype("function", function));
            let optional = function.parameters.iter().filter(|slot| slot.role.optional);
            facts.extend(optional.map(|slot| format!("optional {} {}", function.name, slot.name)));
        }
    }
    facts.extend(interface.f77.iter().map(|subroutine| prototype("f77", subroutine)));
    facts.extend(fortran_names(&fortran::write(interface)?));
    facts.extend(macro_values(interface, root)?.lines().map(String::from));
    facts.extend(interface.rust.iter().cloned());
    Ok(facts.join("\n") + "\n")
}

/// Names are part of it, since reports and Fortran's keywords spell them.
fn prototype(kind: &str, function: &Function) -> String {
    format!("{kind} {}{}", function.name, function.signature())
}

/// The module's generic names, and the arguments of its public procedures.
fn fortran_names(module: &str) -> Vec<String> {
    let statements = module.replace("&\n        ", "");
    let fact = |line: &str| {
        let line = line.trim().trim_start_matches("recursive ").trim_end_matches(" result(result_)");
        let is_public =
            ["interface", "function", "subroutine"].iter().any(|word| line.starts_with(&format!("{word} netstar_")));
        (is_public && !line.contains("bind(c")).then(|| format!("fortran {line}"))
    };
    let mut names: Vec<_> = statements.lines().filter_map(fact).collect();
    names.sort();
    names.dedup();
    names
}

/// Sizes and offsets with 64-bit and 32-bit pointers. New fields take their room from `reserved`, so
/// that field alone is left out.
fn layout(known: &Struct, interface: &Interface) -> Vec<String> {
    let [(wide, (wide_size, _)), (narrow, (narrow_size, _))] = [8, 4].map(|pointer| offsets(known, interface, pointer));
    let fields = known.fields.iter().zip(wide.iter().zip(narrow)).filter(|(field, _)| field.name != "reserved");
    let facts = fields.map(|(field, (wide, narrow))| {
        format!("field {}.{}: {} at {wide} or {narrow}", known.name, field.name, field.kind)
    });
    facts.chain([format!("struct {} of {wide_size} or {narrow_size} bytes", known.name)]).collect()
}

/// The offsets of a struct's fields, and its size and alignment.
fn offsets(known: &Struct, interface: &Interface, pointer: usize) -> (Vec<usize>, (usize, usize)) {
    let (mut offsets, mut end, mut widest) = (Vec::new(), 0_usize, 1);
    for field in &known.fields {
        let (size, align) = size_and_align(&field.kind, interface, pointer);
        offsets.push(end.next_multiple_of(align));
        (end, widest) = (end.next_multiple_of(align) + size, widest.max(align));
    }
    (offsets, (end.next_multiple_of(widest), widest))
}

fn size_and_align(kind: &Type, interface: &Interface, pointer: usize) -> (usize, usize) {
    let size = match kind {
        Type::Struct(name) => {
            return interface.find_struct(name).map_or((0, 1), |known| offsets(known, interface, pointer).1);
        }
        Type::Array(of, count) => {
            let (size, align) = size_and_align(of, interface, pointer);
            return (size * *count as usize, align);
        }
        Type::Plain(name) if name == "c_char" => 1,
        Type::Plain(name) => name[1..].parse::<usize>().map_or(pointer, |bits| bits / 8),
        Type::Pointer { .. } | Type::Callback(_) => pointer,
    };
    (size, size)
}

/// Has the C compiler evaluate each macro of the macros.h files.
fn macro_values(interface: &Interface, root: &Path) -> Result<String> {
    let mut uses = vec!["NETSTAR_INF_I32".to_owned(), "NETSTAR_INF_I64".to_owned()];
    for line in interface.families.iter().flat_map(|family| family.macros.lines()) {
        let Some(definition) = line.strip_prefix("#define ") else { continue };
        let (name, rest) = definition.split_at(definition.find([' ', '(']).unwrap_or(definition.len()));
        match rest.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
            // A trailing underscore marks a helper of the other macros.
            _ if name.ends_with('_') => {}
            Some((parameters, _)) => uses.extend(SAMPLES.map(|sample| {
                let values: Vec<_> = sample.iter().take(parameters.split(',').count()).map(u32::to_string).collect();
                format!("{name}({})", values.join(", "))
            })),
            None => uses.push(name.into()),
        }
    }
    let print = |text: &String| format!("printf(\"macro {text} = %lld\\n\", (long long)({text}));\n");
    let body: String = uses.iter().map(print).collect();

    let folder = tempfile::tempdir()?;
    let (source, program) = (folder.path().join("macros.c"), folder.path().join("macros"));
    std::fs::write(&source, format!("#include <netstar.h>\n#include <stdio.h>\nint main(void) {{\n{body}}}\n"))?;
    if !Command::new("cc").arg("-I").arg(root.join("include")).arg(source).arg("-o").arg(&program).status()?.success() {
        return Err("the header's macros do not compile".into());
    }
    Ok(String::from_utf8(Command::new(program).output()?.stdout)?)
}
