//! `netstar_set`, which points the fields of an options struct at Fortran's arrays and procedures.

use super::{declare, if_present, indent, kind_of, type_of};
use crate::model::{Slot, Struct, Type};

pub fn name(known: &Struct) -> String {
    known.name.replacen("netstar", "set", 1)
}

/// `None` if there is nothing to set. A struct with a tag is filled by the library alone.
pub fn write(known: &Struct) -> Option<Vec<String>> {
    let is_address = |field: &&Slot| matches!(field.kind, Type::Pointer { .. } | Type::Callback(_));
    let fields: Vec<_> = known.fields.iter().filter(is_address).collect();
    if fields.is_empty() || known.fields.iter().any(|field| field.name == "tag") {
        return None;
    }
    let mut entities = vec![(format!("type({}), intent(inout)", known.name), "self".to_owned())];
    let mut body = Vec::new();
    for field in &fields {
        let name = &field.name;
        let (attributes, shape, statements) = match (&field.kind, &field.role.length) {
            (Type::Pointer { to, .. }, Some(length)) => (
                format!("{}, pointer, contiguous, intent(in)", type_of(to)),
                if length.contains(',') { "(:, :)" } else { "(:)" },
                point_at_array(field, length, known),
            ),
            (Type::Pointer { to, .. }, None) if !to.is("c_void") => {
                (format!("{}, pointer, intent(in)", type_of(to)), "", vec![format!("self%{name} = c_loc({name})")])
            }
            (Type::Callback(callback), _) => {
                (format!("procedure({callback})"), "", vec![format!("self%{name} = c_funloc({name})")])
            }
            _ => ("type(c_ptr), intent(in)".into(), "", vec![format!("self%{name} = {name}")]),
        };
        entities.push((attributes + ", optional", format!("{name}{shape}")));
        body.extend(if_present(name, statements));
    }
    let names: Vec<_> = fields.iter().map(|field| field.name.as_str()).collect();
    let mut lines = vec![String::new(), format!("subroutine {}(self, {})", name(known), names.join(", "))];
    lines.extend(indent(declare(entities).into_iter().chain(body)));
    lines.push("end subroutine".into());
    Some(lines)
}

/// The first array that a count field measures sets it. If a later one is shorter, the count becomes
/// -1, which the solver refuses.
fn point_at_array(array: &Slot, length: &str, known: &Struct) -> Vec<String> {
    let name = &array.name;
    let mut lines =
        vec![format!("self%{name} = c_null_ptr"), format!("if (size({name}) > 0) self%{name} = c_loc({name})")];
    if let Some(count) = known.fields.iter().find(|field| Some(&*field.name) == length.split(',').next()) {
        let leader = known.fields.iter().find(|field| field.role.length == array.role.length);
        let (size, count) = (format!("size({name}, 1, {})", kind_of(&count.kind)), &count.name);
        lines.push(match leader.is_some_and(|leader| leader.name == *name) {
            true => format!("self%{count} = {size}"),
            false => format!("if ({size} < self%{count}) self%{count} = -1"),
        });
    }
    lines
}
