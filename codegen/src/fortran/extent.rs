//! Turns the documented length of an array into Fortran, so that a short array can be refused.

use crate::model::{Function, Interface, Slot, Type};

/// The entries that `array` must have, where the other arguments say so.
pub fn least_entries(array: &Slot, function: &Function, interface: &Interface) -> Option<String> {
    translate(array.role.length.as_deref()?, &|name| {
        number(name, function, interface).or_else(|| end_of_star(name, function, interface))
    })
}

/// The rows and columns that a matrix must have. It is documented as `[width, lines]`, or as
/// `[leading, *]` where the layout decides.
pub fn least_shape(matrix: &Slot, function: &Function, interface: &Interface) -> Option<(String, String)> {
    let lines = matrix.role.length.as_deref()?.split_once(',')?.1.trim();
    if lines != "*" {
        return translate(lines, &|name| number(name, function, interface)).map(|lines| (lines.clone(), lines));
    }
    let pair = |(rows, columns)| Some((number(rows, function, interface)?, number(columns, function, interface)?));
    [("rows", "columns"), ("origins", "destinations"), ("source_count", "target_count")]
        .into_iter()
        .find_map(pair)
        .or_else(|| {
            // Where only some nodes' rows are asked for, nothing here says which.
            let is_partial = function.parameters.iter().any(|slot| slot.name.ends_with("count"));
            pair(("nodes", "nodes")).filter(|_| !is_partial)
        })
}

/// An arithmetic expression with each name replaced, if all are known.
fn translate(expression: &str, value: &dyn Fn(&str) -> Option<String>) -> Option<String> {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let (mut out, mut rest) = (String::new(), expression);
    while let Some(letter) = rest.chars().next() {
        let (token, after) =
            rest.split_at(rest.find(|next| !is_word(next)).unwrap_or(rest.len()).max(letter.len_utf8()));
        match letter {
            '0'..='9' => out += &format!("{}_wide", token.parse::<u32>().ok()?),
            '*' if out.is_empty() => return None,
            '+' | '-' | '*' | '(' | ')' | ' ' => out += token,
            _ => out += &value(token)?,
        }
        rest = after;
    }
    Some(out)
}

/// An integer argument, or else a field of a view that the function reads.
pub fn number(name: &str, function: &Function, interface: &Interface) -> Option<String> {
    let has =
        |slots: &[Slot]| slots.iter().any(|slot| slot.name == name && (slot.kind.is("i32") || slot.kind.is("usize")));
    if has(&function.parameters) {
        return Some(format!("int({name}, wide)"));
    }
    function.parameters.iter().filter(|slot| slot.role.read && !slot.role.optional).find_map(|slot| {
        let Type::Struct(view) = slot.kind.pointee()? else { return None };
        has(&interface.find_struct(view)?.fields).then(|| format!("int({}%{name}, wide)", slot.name))
    })
}

/// The number of arcs of a star that is given without one: what the end of `first` says.
fn end_of_star(name: &str, function: &Function, interface: &Interface) -> Option<String> {
    let find = |name: &str| function.parameters.iter().find(|slot| slot.name == name && slot.role.read);
    let first = find("first").filter(|slot| !slot.role.optional && ["arcs", "entries"].contains(&name))?;
    let stars = number(first.role.length.as_deref()?.strip_suffix(" + 1")?, function, interface)?;
    find("base").map(|_| format!("star_arcs(first, {stars}, base_)"))
}
