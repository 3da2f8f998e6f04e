//! An outcome as one sentence, the same in Rust and in C.

use core::fmt::{Display, Formatter, Result, Write};

use super::error::{Detail, Value};
use super::{Fault, Status};

pub(crate) fn write_sentence(out: &mut dyn Write, argument: &str, detail: &Detail) -> Result {
    let Detail { status, fault, value, high, .. } = *detail;
    let place = Place(argument, detail);
    let has_value = !matches!(value, Value::None);
    match status {
        Status::WorkspaceTooSmall => write!(out, "{place} has {value} bytes, but needs {high}"),
        Status::OutputTooSmall => write!(out, "{place} has room for {value}, but the answer needs {high}"),
        _ if fault == Fault::WrongSize => write!(out, "{place} has {value} entries, but must have {high}"),
        _ if fault != Fault::None => {
            let rule = Rule(detail);
            let has_subject = ["the ", "this ", "each ", "flow "].iter().any(|word| fault.text().starts_with(word));
            match (has_value, has_subject) {
                (true, _) => write!(out, "{place} is {value}, but {rule}"),
                (false, true) => write!(out, "{place}: {rule}"),
                (false, false) => write!(out, "{place} {rule}"),
            }
        }
        _ => {
            out.write_str(status.text())?;
            if !argument.is_empty() {
                write!(out, " at {place}")?;
            }
            match status {
                Status::Unbalanced if has_value => write!(out, ": the supplies sum to {value}"),
                _ if has_value => write!(out, " ({value})"),
                _ => Ok(()),
            }
        }
    }
}

/// An argument with its subscripts.
struct Place<'a>(&'a str, &'a Detail);

impl Display for Place<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        out.write_str(self.0)?;
        match (self.1.element, self.1.column) {
            (..0, _) => Ok(()),
            (element, ..0) => write!(out, "[{element}]"),
            (row, column) => write!(out, "[{row}, {column}]"),
        }
    }
}

/// A fault's text with its bounds filled in.
struct Rule<'a>(&'a Detail);

impl Display for Rule<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        let Detail { fault, low, high, .. } = *self.0;
        match fault {
            Fault::NotANode if high < low.into() => return out.write_str("the graph has no nodes"),
            Fault::NotAnArc if high < low.into() => return out.write_str("the graph has no arcs"),
            _ => {}
        }
        fault.text().split(['{', '}']).try_for_each(|piece| match piece {
            "low" => low.fmt(out),
            "high" => high.fmt(out),
            _ => out.write_str(piece),
        })
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match *self {
            Self::None => Ok(()),
            Self::Integer(value) => value.fmt(out),
            // An f32 prints with its own digits, not those of the f64 that carries it.
            Self::Real(value) if f64::from(value as f32) == value => write!(out, "{:?}", value as f32),
            Self::Real(value) => write!(out, "{value:?}"),
        }
    }
}
