//! Writes include/netstar.f90: the header's constants and structs, and a wrapper for each function.

mod extent;
mod setter;
mod wrapper;

use std::collections::HashSet;

use crate::Result;
use crate::model::{Function, Interface, Struct, Type, stem, variants};
use crate::text::wrap;

const WIDTH: usize = 120;

pub fn write(interface: &Interface) -> Result<String> {
    let (mut declarations, mut procedures) = (Vec::new(), Vec::new());
    let mut names = vec!["netstar_set".to_owned()];
    for family in &interface.families {
        declarations.push(format!("\n! {}: {}\n", family.name, family.doc.first().map_or("", String::as_str)));
        for constant in &family.constants {
            declarations
                .push(format!("integer(c_int32_t), parameter, public :: {} = {}", constant.name, constant.value));
            names.push(constant.name.to_lowercase());
        }
        declarations.extend(family.callbacks.iter().flat_map(abstract_interface));
        for known in variants(&family.structs, |known| &known.name).concat() {
            declarations.extend(derived_type(known));
            if let Some(setter) = setter::write(known) {
                declarations.extend(generic("netstar_set", &[&setter::name(known)]));
                procedures.extend(setter);
            }
            names.push(known.name.clone());
        }
        for group in variants(&family.functions, |function| &function.name) {
            let mut public: Vec<_> = group.iter().map(|function| function.name.as_str()).collect();
            if can_be_generic(&group) {
                let planar: Vec<_> = group.iter().filter_map(|function| wrapper::planar_name(function)).collect();
                let specifics: Vec<_> = public.iter().copied().chain(planar.iter().map(String::as_str)).collect();
                declarations.extend(generic(stem(public[0]), &specifics));
                public.insert(0, stem(public[0]));
            }
            declarations.push(format!("public :: {}", public.join(", ")));
            names.extend(public.into_iter().map(String::from));
            procedures.push(String::new());
            procedures.extend(summary(&group[0].doc));
            procedures.extend(group.iter().flat_map(|function| wrapper::write(function, interface)));
        }
    }
    let mut seen = HashSet::new();
    if let Some(name) = names.iter().find(|&name| name.len() > 63 || !seen.insert(name)) {
        return Err(format!("Fortran cannot take {name}: it ignores case, and allows 63 letters").into());
    }
    let frame = include_str!("frame.f90");
    Ok(frame.replace("@DECLARATIONS@\n", &lay_out(&declarations)).replace("@PROCEDURES@\n", &lay_out(&procedures)))
}

/// Indents by one level and continues long statements.
fn lay_out(lines: &[String]) -> String {
    let place = |line: &str| match line.trim_start().chars().next() {
        None => "\n".to_owned(),
        Some('!') => format!("  {line}\n"),
        Some(_) => wrap(&format!("  {line}"), WIDTH, ", ", ", &\n        ") + "\n",
    };
    lines.iter().flat_map(|lines| lines.split('\n')).map(place).collect()
}

fn indent(lines: impl IntoIterator<Item = String>) -> impl Iterator<Item = String> {
    lines.into_iter().map(|line| format!("  {line}"))
}

/// The first paragraph of a doc comment. The parameters are described in the header.
fn summary(doc: &[String]) -> impl Iterator<Item = String> {
    doc.iter().take_while(|line| !line.is_empty()).map(|line| format!("! {line}"))
}

/// Whether some argument that must be given tells all the variants apart.
fn can_be_generic(group: &[&Function]) -> bool {
    let tells_apart = |place: usize| {
        let slots = group.iter().filter_map(|function| function.parameters.get(place));
        let kinds: HashSet<_> = slots.filter(|slot| !slot.role.optional).map(|slot| slot.kind.to_string()).collect();
        kinds.len() == group.len()
    };
    stem(&group[0].name) != group[0].name && (0..group[0].parameters.len()).any(tells_apart)
}

fn generic(name: &str, specifics: &[&str]) -> [String; 3] {
    [format!("interface {name}"), format!("  module procedure {}", specifics.join(", ")), "end interface".into()]
}

/// The kind of a number. Fortran has no unsigned integers, and a buffer is an array of bytes.
fn kind_of(number: &Type) -> &'static str {
    match number.to_string().as_str() {
        "i32" | "u32" => "c_int32_t",
        "i64" | "u64" => "c_int64_t",
        "usize" | "isize" => "c_size_t",
        "f32" => "c_float",
        "f64" => "c_double",
        _ => "c_int8_t",
    }
}

/// The interoperable type of a value, or of an array's entries.
fn type_of(kind: &Type) -> String {
    match kind {
        Type::Plain(name) if name == "c_char" => "character(kind=c_char)".into(),
        Type::Plain(name) => format!("{}({})", if name.starts_with('f') { "real" } else { "integer" }, kind_of(kind)),
        Type::Struct(name) => format!("type({name})"),
        Type::Callback(_) => "type(c_funptr)".into(),
        Type::Pointer { .. } => "type(c_ptr)".into(),
        Type::Array(of, _) => type_of(of),
    }
}

/// Every field starts as zero, so a struct that was only declared holds the defaults.
fn derived_type(known: &Struct) -> Vec<String> {
    fn zero(kind: &Type) -> String {
        match kind {
            Type::Plain(name) => if name == "c_char" { "c_null_char" } else { "0" }.into(),
            Type::Struct(name) => format!("{name}()"),
            Type::Callback(_) => "c_null_funptr".into(),
            Type::Pointer { .. } => "c_null_ptr".into(),
            Type::Array(of, _) => zero(of),
        }
    }
    let mut lines = vec![format!("type, bind(c), public :: {}", known.name)];
    for field in &known.fields {
        let shape = if let Type::Array(_, count) = field.kind { format!("({count})") } else { String::new() };
        lines.push(format!("  {} :: {}{shape} = {}", type_of(&field.kind), field.name, zero(&field.kind)));
    }
    lines.push("end type".into());
    lines
}

fn abstract_interface(callback: &Function) -> Vec<String> {
    let mut lines = vec!["abstract interface".to_owned()];
    lines.extend(indent(c_interface(callback, &callback.name, "bind(c)")));
    lines.extend(["end interface".into(), format!("public :: {}", callback.name)]);
    lines
}

/// The body of an interface to `function` exactly as C has it: every argument is a value.
fn c_interface(function: &Function, name: &str, binding: &str) -> Vec<String> {
    let names: Vec<_> = function.parameters.iter().map(|slot| slot.name.as_str()).collect();
    let unit = if function.result.is_some() { "function" } else { "subroutine" };
    let mut lines = vec![format!("{unit} {name}({}) {binding}", names.join(", ")), "  import".into()];
    let values = function.parameters.iter().map(|slot| (format!("{}, value", type_of(&slot.kind)), slot.name.clone()));
    lines.extend(indent(declare(values.chain(function.result.iter().map(|kind| (type_of(kind), name.into()))))));
    lines.push(format!("end {unit}"));
    lines
}

/// One statement for all the entities that have the same type and attributes.
fn declare(entities: impl IntoIterator<Item = (String, String)>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for (attributes, entity) in entities {
        let start = format!("{attributes} :: ");
        match lines.iter_mut().find(|line| line.starts_with(&start)) {
            Some(line) => *line += &format!(", {entity}"),
            None => lines.push(start + &entity),
        }
    }
    lines
}

/// Runs `statements` if the argument `name` was given.
fn if_present(name: &str, statements: Vec<String>) -> Vec<String> {
    match statements.as_slice() {
        [] => statements,
        [one] if !one.starts_with("if ") => vec![format!("if (present({name})) {one}")],
        _ => [format!("if (present({name})) then")]
            .into_iter()
            .chain(indent(statements))
            .chain(["end if".into()])
            .collect(),
    }
}
