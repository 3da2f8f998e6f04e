//! The C header as data: its structs, and each parameter's type and documented role.

use std::collections::BTreeMap;

const TEXT: &str = include_str!("../../../include/netstar.h");

/// A parameter of a function, or a field of a struct.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub name: &'static str,
    /// The C type, or the one pointed at.
    pub kind: &'static str,
    pub is_pointer: bool,
    /// The entries of an array that lies inside a struct; otherwise 1.
    pub repeats: usize,
    /// Such as `inout[nodes + 1], optional, kept`.
    pub role: &'static str,
}

impl Parameter {
    fn new(declaration: &'static str, role: impl Fn(&str) -> Option<&'static str>) -> Self {
        let (kind, name) = declaration.trim().trim_start_matches("const ").split_once(' ').unwrap_or_default();
        let (name, repeats) = name.trim_end_matches(']').split_once('[').unwrap_or((name, "1"));
        let (is_pointer, name) = (name.starts_with('*'), name.trim_start_matches('*'));
        Self { name, kind, is_pointer, repeats: repeats.parse().unwrap(), role: role(name).unwrap_or("in") }
    }

    /// The expression for an array's length.
    pub fn length(&self) -> Option<&'static str> {
        Some(self.role.split_once('[')?.1.rsplit_once(']')?.0)
    }

    pub fn is_read(&self) -> bool {
        self.role.starts_with("in")
    }

    pub fn is_written(&self) -> bool {
        self.role.trim_start_matches("in").starts_with("out")
    }
}

pub struct Header {
    /// The functions that take a report, by their names after `netstar_`.
    pub functions: BTreeMap<&'static str, Vec<Parameter>>,
    pub structs: BTreeMap<&'static str, Vec<Parameter>>,
}

impl Header {
    pub fn read() -> Self {
        let mut header = Self { functions: BTreeMap::new(), structs: BTreeMap::new() };
        // One comment serves the functions, or the structs, of all number types that follow it.
        let mut roles = BTreeMap::new();
        let mut rest = TEXT;
        while let Some((line, after)) = rest.split_once('\n') {
            if let Some((name, text)) = line.strip_prefix("// - `").and_then(|line| line.split_once("` ")) {
                roles.insert(name, text.split(':').next().unwrap_or_default());
            } else if line.starts_with("int32_t netstar_") {
                let (name, list) = rest["int32_t netstar_".len()..rest.find(");").unwrap()].split_once('(').unwrap();
                if list.ends_with(" *report") {
                    let parameter = |text| Parameter::new(text, |name| roles.get(name).copied());
                    header.functions.insert(name, list.split(',').map(parameter).collect());
                }
            } else if let Some(name) = line.strip_prefix("typedef struct ").and_then(|line| line.strip_suffix(" {")) {
                header.structs.insert(name, fields(&after[..after.find("\n}").unwrap()], &mut roles));
            }
            rest = after;
        }
        header
    }

    /// The bytes of a type, on a machine with 64-bit pointers.
    pub fn size(&self, kind: &str) -> usize {
        match kind {
            "void" | "char" | "uint8_t" => 1,
            "int32_t" | "float" => 4,
            _ => self.layout(kind).last().map_or(8, |(_, bytes)| bytes.end.next_multiple_of(8)),
        }
    }

    /// A struct's fields with their bytes; none for another type.
    pub fn layout(&self, kind: &str) -> Vec<(Parameter, std::ops::Range<usize>)> {
        let mut end = 0_usize;
        let place = |field: &Parameter| {
            let size = if field.is_pointer { 8 } else { self.size(field.kind) };
            let start = end.next_multiple_of(size.min(8));
            end = start + size * field.repeats;
            (*field, start..end)
        };
        self.structs.get(kind).into_iter().flatten().map(place).collect()
    }
}

fn fields(body: &'static str, roles: &mut BTreeMap<&'static str, &'static str>) -> Vec<Parameter> {
    let (mut fields, mut role) = (Vec::new(), None);
    for line in body.lines().map(str::trim) {
        if let Some(comment) = line.strip_prefix("// ") {
            role = role.or(comment.split(':').next());
            continue;
        }
        let field = Parameter::new(line.trim_end_matches(';'), |_| None);
        if let Some(role) = role.take() {
            roles.insert(field.name, if field.is_pointer { role } else { field.role });
        }
        fields.push(Parameter { role: roles.get(field.name).unwrap_or(&field.role), ..field });
    }
    fields
}
