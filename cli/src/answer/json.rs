//! An answer as one JSON object, written as it is computed.

use std::io::{Result, Write};

use super::Value;

pub fn write(out: &mut impl Write, value: &Value) -> Result<()> {
    match value {
        Value::None => out.write_all(b"null"),
        Value::Integer(value) => Ok(serde_json::to_writer(out, value)?),
        // serde_json writes an infinity as null. Adding zero turns -0 into 0.
        Value::Real(value) => Ok(serde_json::to_writer(out, &(value + 0.0))?),
        Value::Text(text) => Ok(serde_json::to_writer(out, &**text)?),
        Value::List(list) => {
            out.write_all(b"[")?;
            for (place, item) in list.iter().enumerate() {
                out.write_all(if place == 0 { b"" } else { b"," })?;
                write(out, &item)?;
            }
            out.write_all(b"]")
        }
        Value::Object(fields) => {
            out.write_all(b"{")?;
            for (place, (key, item)) in fields.iter().enumerate() {
                write!(out, "{}\"{key}\":", if place == 0 { "" } else { "," })?;
                write(out, item)?;
            }
            out.write_all(b"}")
        }
    }
}
