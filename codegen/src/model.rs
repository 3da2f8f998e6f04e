//! The C interface as data: what the header, the Fortran module and the record are written from.

/// The suffixes of the per-type variants, in the order in which they are listed.
pub const NUMBER_TYPES: [&str; 4] = ["i32", "i64", "f32", "f64"];

/// Everything that src/ffi exports.
pub struct Interface {
    pub families: Vec<Family>,
    /// The FORTRAN 77 subroutines, which are in neither the header nor the module.
    pub f77: Vec<Function>,
    /// The public Rust items, as lines of the record.
    pub rust: Vec<String>,
}

/// One module of src/ffi.
#[derive(Default)]
pub struct Family {
    pub name: String,
    pub doc: Vec<String>,
    pub constants: Vec<Constant>,
    pub callbacks: Vec<Function>,
    pub structs: Vec<Struct>,
    pub functions: Vec<Function>,
    /// The text of the module's macros.h.
    pub macros: String,
}

pub struct Constant {
    pub name: String,
    pub doc: Vec<String>,
    pub value: i64,
}

#[derive(Clone)]
pub struct Struct {
    pub name: String,
    pub doc: Vec<String>,
    pub fields: Vec<Slot>,
}

#[derive(Clone)]
pub struct Function {
    pub name: String,
    pub doc: Vec<String>,
    pub parameters: Vec<Slot>,
    pub result: Option<Type>,
}

/// A parameter or a field.
#[derive(Clone)]
pub struct Slot {
    pub name: String,
    pub doc: Vec<String>,
    pub kind: Type,
    pub role: Role,
}

/// What a line such as `in[nodes + 1], optional, kept: text` says.
#[derive(Clone, Default)]
pub struct Role {
    pub written: bool,
    pub read: bool,
    /// The text in brackets; `None` for a single value.
    pub length: Option<String>,
    pub optional: bool,
    pub kept: bool,
}

#[derive(Clone, PartialEq)]
pub enum Type {
    /// A number, `c_char` or `c_void`, as Rust spells it.
    Plain(String),
    Struct(String),
    Callback(String),
    Pointer {
        mutable: bool,
        to: Box<Type>,
    },
    Array(Box<Type>, i64),
}

impl Interface {
    pub fn structs(&self) -> impl Iterator<Item = &Struct> {
        self.families.iter().flat_map(|family| &family.structs)
    }

    pub fn find_struct(&self, name: &str) -> Option<&Struct> {
        self.structs().find(|known| known.name == name)
    }
}

impl Function {
    /// The parameters and the result, as Rust source.
    pub fn signature(&self) -> String {
        let parameters: Vec<_> = self.parameters.iter().map(|slot| format!("{}: {}", slot.name, slot.kind)).collect();
        let result = self.result.as_ref().map(|kind| format!(" -> {kind}")).unwrap_or_default();
        format!("({}){result}", parameters.join(", "))
    }
}

impl Type {
    pub fn is(&self, plain: &str) -> bool {
        matches!(self, Self::Plain(name) if name == plain)
    }

    pub fn pointee(&self) -> Option<&Self> {
        if let Self::Pointer { to, .. } = self { Some(to) } else { None }
    }
}

/// As Rust source.
impl std::fmt::Display for Type {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Plain(name) | Self::Struct(name) | Self::Callback(name) => out.write_str(name),
            Self::Pointer { mutable, to } => write!(out, "*{} {to}", if *mutable { "mut" } else { "const" }),
            Self::Array(of, count) => write!(out, "[{of}; {count}]"),
        }
    }
}

impl Role {
    /// Reads the part of a line before its colon.
    pub fn parse(line: &str) -> Option<Self> {
        let (direction, mut rest) = line.split_at(line.find(['[', ',', ':'])?);
        let (read, written) = match direction.trim() {
            "in" => (true, false),
            "out" => (false, true),
            "inout" => (true, true),
            _ => return None,
        };
        let mut role = Self { read, written, ..Self::default() };
        if rest.starts_with('[') {
            let end = rest[..rest.find(':')?].rfind(']')?;
            role.length = Some(rest[1..end].trim().into());
            rest = &rest[end + 1..];
        }
        for word in rest.split_once(':')?.0.split(',').map(str::trim) {
            match word {
                "optional" => role.optional = true,
                "kept" => role.kept = true,
                "" => {}
                _ => return None,
            }
        }
        Some(role)
    }
}

/// A name without its number type.
pub fn stem(name: &str) -> &str {
    name.rsplit_once('_').filter(|(_, suffix)| NUMBER_TYPES.contains(suffix)).map_or(name, |(stem, _)| stem)
}

/// Puts the variants of each item side by side, keeping the order of first appearance.
pub fn variants<T>(items: &[T], name: impl Fn(&T) -> &str) -> Vec<Vec<&T>> {
    let mut groups: Vec<Vec<&T>> = Vec::new();
    for item in items {
        match groups.iter_mut().find(|group| stem(name(group[0])) == stem(name(item))) {
            Some(group) => group.push(item),
            None => groups.push(vec![item]),
        }
    }
    for group in &mut groups {
        group.sort_by_key(|item| NUMBER_TYPES.iter().position(|suffix| name(item).ends_with(suffix)));
    }
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_a_role() {
        let role = Role::parse("in[first[rows] - base], optional, kept: see [this]: text").unwrap();
        assert_eq!(role.length.as_deref(), Some("first[rows] - base"));
        assert!(role.read && !role.written && role.optional && role.kept);
        assert!(Role::parse("inside: text").is_none() && Role::parse("in, optinal: text").is_none());
    }
}
