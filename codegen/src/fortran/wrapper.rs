//! The Fortran procedure for one C function. It passes addresses, and copies no array.
//!
//! Locals end in an underscore, so that they cannot clash with the name of an argument.

use super::{c_interface, declare, extent, if_present, indent, kind_of, type_of};
use crate::model::{Function, Interface, Slot, Type};

/// Arguments that may be left out, with what Fortran programs mean then.
const DEFAULTS: [(&str, &str); 2] = [("base", "1"), ("layout", "NETSTAR_COLUMN_MAJOR")];

struct Wrapper<'a> {
    function: &'a Function,
    interface: &'a Interface,
    /// The Fortran arguments, in order.
    dummies: Vec<String>,
    /// Attributes and name of each argument and local.
    entities: Vec<(String, String)>,
    /// Statements that give the locals their values, and then those that take the addresses.
    start: Vec<String>,
    body: Vec<String>,
    /// What C is given.
    actuals: Vec<String>,
    addresses: usize,
    /// Whether arrays that are laid out like a view's costs have rank 2.
    planar: bool,
}

/// The name of a second procedure for `function`, if it has arrays that are laid out like a view's
/// costs. Those may be a list or a matrix, so the generic name takes either rank.
pub fn planar_name(function: &Function) -> Option<String> {
    let has_one = function.parameters.iter().any(|slot| follows_costs(slot) && !slot.role.optional);
    has_one.then(|| function.name.replacen("netstar", "planar", 1))
}

fn follows_costs(array: &Slot) -> bool {
    array.role.length.as_deref() == Some("extent")
}

pub fn write(function: &Function, interface: &Interface) -> Vec<String> {
    let mut lines = procedure(function, &function.name, interface, false);
    lines.extend(planar_name(function).iter().flat_map(|name| procedure(function, name, interface, true)));
    lines
}

fn procedure(function: &Function, name: &str, interface: &Interface, planar: bool) -> Vec<String> {
    let (dummies, entities, start, body, actuals) = Default::default();
    let mut wrapper = Wrapper { function, interface, dummies, entities, start, body, actuals, addresses: 0, planar };
    for slot in &function.parameters {
        let actual = wrapper.argument(slot);
        wrapper.actuals.push(actual);
    }
    wrapper.finish(name)
}

/// The parameter that holds a matrix's leading dimension.
fn leading(array: &Slot) -> Option<&str> {
    Some(array.role.length.as_deref()?.split_once(',')?.0.trim())
}

/// Whether `number` is just the size of `array`, or its leading dimension, which Fortran knows.
fn measures(number: &Slot, array: &Slot) -> bool {
    let is_size =
        ["_size", "_capacity"].iter().any(|suffix| number.name.ends_with(suffix)) || number.name == "capacity";
    leading(array) == Some(&number.name) || (is_size && array.role.length.as_ref() == Some(&number.name))
}

fn is_text(slot: &Slot) -> bool {
    slot.role.written && slot.kind.pointee().is_some_and(|to| to.is("c_char"))
}

impl Wrapper<'_> {
    fn has(&self, name: &str) -> bool {
        self.function.parameters.iter().any(|slot| slot.name == name)
    }

    fn dummy(&mut self, slot: &Slot, attributes: String, shape: &str, optional: bool) {
        self.dummies.push(slot.name.clone());
        let attributes = attributes + if optional { ", optional" } else { "" };
        self.entities.push((attributes, format!("{}{shape}", slot.name)));
    }

    /// A local that stands for `slot`, and starts as `value`.
    fn local(&mut self, slot: &Slot, value: &str) -> String {
        let local = format!("{}_", slot.name);
        self.entities.push((type_of(&slot.kind), local.clone()));
        self.start.push(format!("{local} = {value}"));
        local
    }

    /// Declares what stands for a C parameter, and returns the expression to pass.
    fn argument(&mut self, slot: &Slot) -> String {
        let name = &slot.name;
        let arrays: Vec<_> = self.function.parameters.iter().filter(|array| measures(slot, array)).collect();
        if arrays.iter().any(|array| is_text(array)) {
            return "size(text_, 1, c_size_t)".into();
        } else if is_text(slot) {
            self.entities.push(("character(kind=c_char), target".into(), "text_(256)".into()));
            return "c_loc(text_)".into();
        } else if !arrays.is_empty() {
            return self.measure(slot, &arrays);
        }
        match &slot.kind {
            Type::Pointer { to, .. } if slot.role.length.is_some() || !to.is("c_void") => self.address(slot, to),
            Type::Callback(callback) => {
                self.dummy(slot, format!("procedure({callback})"), "", true);
                let local = self.local(slot, "c_null_funptr");
                self.start.push(format!("if (present({name})) {local} = c_funloc({name})"));
                local
            }
            kind => {
                let default = DEFAULTS.iter().find(|(known, _)| known == name);
                self.dummy(slot, format!("{}, intent(in)", type_of(kind)), "", default.is_some());
                let Some((_, default)) = default else { return name.clone() };
                let local = self.local(slot, default);
                self.start.push(format!("if (present({name})) {local} = {name}"));
                local
            }
        }
    }

    /// Takes `number` from the first of `arrays` that was given.
    fn measure(&mut self, number: &Slot, arrays: &[&Slot]) -> String {
        let size = |array: &Slot| format!("size({}, 1, {})", array.name, kind_of(&number.kind));
        if let [array] = arrays
            && !array.role.optional
        {
            return size(array);
        }
        let local = self.local(number, "0");
        for array in arrays.iter().rev() {
            let statement = vec![format!("{local} = {}", size(array))];
            self.start.extend(if array.role.optional { if_present(&array.name, statement) } else { statement });
        }
        local
    }

    /// An argument that C takes by address. One that the library keeps is a pointer with `intent(in)`:
    /// the compiler then accepts only a contiguous target, and so never passes a temporary copy.
    fn address(&mut self, slot: &Slot, to: &Type) -> String {
        let (name, role) = (&slot.name, &slot.role);
        let is_array = role.length.is_some();
        let intent = match (role.read, role.written) {
            (true, false) => "in",
            (false, true) if !is_array && !matches!(to, Type::Struct(_)) => "out",
            _ => "inout",
        };
        let access = if role.kept { "pointer, intent(in)".into() } else { format!("target, intent({intent})") };
        let shape = if leading(slot).is_some() || (self.planar && follows_costs(slot)) {
            "(:, :)"
        } else if is_array {
            "(:)"
        } else {
            ""
        };
        let contiguous = if is_array { ", contiguous" } else { "" };
        self.dummy(slot, format!("{}{contiguous}, {access}", type_of(to)), shape, role.optional);
        if !is_array && !role.optional {
            return format!("c_loc({name})");
        }

        self.addresses += 1;
        let place = format!("at_({})", self.addresses);
        let mut statements = if is_array { self.refusals(slot) } else { Vec::new() };
        let guard = if is_array { format!("if (all(shape({name}, wide) > 0)) ") } else { String::new() };
        statements.push(format!("{guard}{place} = c_loc({name})"));
        self.body.extend(if role.optional { if_present(name, statements) } else { statements });
        place
    }

    /// Statements that return an error if `array` is too small, which C could not tell.
    fn refusals(&self, array: &Slot) -> Vec<String> {
        if !self.has("report") || !self.function.result.as_ref().is_some_and(|kind| kind.is("i32")) {
            return Vec::new();
        }
        let name = &array.name;
        let refuse = |test: &str, need: String| {
            format!("if ({test}('{name}', shape({name}, wide), {need}, result_, report)) return")
        };
        let parameters = &self.function.parameters;
        let number = parameters.iter().find(|number| measures(number, array));
        let shared = number.filter(|number| parameters.iter().filter(|other| measures(number, other)).count() > 1);
        let shared = shared.map(|number| format!("int({}_, wide)", number.name));
        if leading(array).is_some() {
            let layout = if self.has("layout") { "layout_" } else { "NETSTAR_COLUMN_MAJOR" };
            let shape = extent::least_shape(array, self.function, self.interface);
            let small = shape.map(|(rows, columns)| refuse("is_small", format!("{rows}, {columns}, {layout}")));
            return shared.map(|leading| refuse("is_misshapen", leading)).into_iter().chain(small).collect();
        }
        let need = if number.is_some() { shared } else { extent::least_entries(array, self.function, self.interface) };
        let leading = extent::number("leading", self.function, self.interface);
        let misshapen =
            leading.filter(|_| self.planar && follows_costs(array)).map(|leading| refuse("is_misshapen", leading));
        misshapen.into_iter().chain(need.map(|need| refuse("is_short", need))).collect()
    }

    fn finish(mut self, name: &str) -> Vec<String> {
        let function = self.function;
        let call = format!("c_function({})", self.actuals.join(", "));
        let string = "character(:), allocatable".to_owned();
        let (result, statement) = match &function.result {
            None => (None, format!("call {call}")),
            Some(Type::Pointer { to, .. }) if to.is("c_char") => (Some(string), format!("result_ = string_at({call})")),
            Some(_) if function.parameters.iter().any(is_text) => {
                self.entities.push(("integer(c_size_t)".into(), "length_".into()));
                self.body.push(format!("length_ = {call}"));
                (Some(string), "result_ = string_of(text_(:min(length_, size(text_, 1, c_size_t) - 1)))".into())
            }
            Some(kind) => (Some(type_of(kind)), format!("result_ = {call}")),
        };
        let (unit, suffix) = if result.is_some() { ("function", " result(result_)") } else { ("subroutine", "") };
        self.entities.extend(result.map(|kind| (kind, "result_".into())));
        if self.addresses > 0 {
            self.entities.push(("type(c_ptr)".into(), format!("at_({})", self.addresses)));
            self.start.push("at_ = c_null_ptr".into());
        }

        let mut inside = declare(self.entities);
        inside.push("interface".into());
        inside.extend(indent(c_interface(function, "c_function", &format!("bind(c, name='{}')", function.name))));
        inside.push("end interface".into());
        inside.extend(self.start.into_iter().chain(self.body).chain([statement]));

        // Recursive, so that locals are on the stack and threads can share the procedure.
        let head = format!("recursive {unit} {name}({}){suffix}", self.dummies.join(", "));
        [head].into_iter().chain(indent(inside)).chain([format!("end {unit}")]).collect()
    }
}
