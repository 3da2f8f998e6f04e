//! Reads the interface from the kernel's source, after the compiler has expanded its macros.

use std::path::Path;
use std::process::{Command, Stdio};

use syn::Item;

use crate::Result;
use crate::model::{Constant, Family, Function, Interface, Role, Slot, Struct, Type};
use crate::syntax::{content, doc, flatten, has_attribute, integer, modules, string_attribute};

/// The header's order. A module that is not listed comes last.
const ORDER: &str = "version report control graph tree worker route matrix sensitivity assignment flow generalized";
const PLAIN: [&str; 12] = ["i8", "u8", "i32", "u32", "i64", "u64", "f32", "f64", "usize", "isize", "c_char", "c_void"];

/// Type parameters with the types that they stand for.
type Bindings = [(String, Type)];

/// The interface of the checkout at `root`.
pub fn interface(root: &Path) -> Result<Interface> {
    let file = syn::parse_file(&expand(root)?)?;
    let ffi = modules(&file.items).find(|module| module.ident == "ffi").ok_or("the crate has no ffi module")?;
    let mut reader = Reader { all: flatten(&file.items), ffi: flatten(content(ffi)), structs: Vec::new() };

    let (mut f77, mut families) = (Vec::new(), Vec::new());
    let mut sources: Vec<_> = modules(content(ffi)).collect();
    sources.sort_by_key(|module| ORDER.split(' ').position(|name| module.ident == name).unwrap_or(usize::MAX));
    for module in &sources {
        let mut family = reader.family(module)?;
        if family.name == "f77" {
            f77 = family.functions;
            continue;
        }
        let macros = root.join("src/ffi").join(&family.name).join("macros.h");
        if macros.exists() {
            family.macros = std::fs::read_to_string(macros)?;
        }
        families.push(family);
    }

    // A struct belongs to the family that defines it, whichever used it first.
    for (definition, instance) in reader.structs {
        let defines = |item: &&Item| matches!(item, Item::Struct(known) if known.ident == definition);
        let home = sources.iter().find(|module| flatten(content(module)).iter().any(defines));
        let family = families.iter_mut().find(|family| home.is_some_and(|home| home.ident == family.name));
        family.ok_or(format!("{definition} is defined outside every family"))?.structs.push(instance);
    }
    families.retain(|family| !(family.functions.is_empty() && family.structs.is_empty()));
    Ok(Interface { families, f77, rust: crate::rust::facts(&file.items) })
}

/// Only an unstable option prints expanded source, so this one step unlocks it. It has a target
/// folder of its own, as the variable would make cargo rebuild the dependencies.
fn expand(root: &Path) -> Result<String> {
    let output = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
        .args("rustc -q -p netstar --lib --features ffi,std --profile check --target-dir target/expand".split(' '))
        .args(["--", "-Zunpretty=expanded", "-Awarnings"])
        .env("RUSTC_BOOTSTRAP", "1")
        .current_dir(root)
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err("the kernel's macros could not be expanded".into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

struct Reader<'a> {
    all: Vec<&'a Item>,
    ffi: Vec<&'a Item>,
    /// The structs in use, each with the name of its definition, and after those that it contains.
    structs: Vec<(String, Struct)>,
}

impl Reader<'_> {
    fn family(&mut self, module: &syn::ItemMod) -> Result<Family> {
        let mut family = Family { name: module.ident.to_string(), doc: doc(&module.attrs), ..Family::default() };
        family.constants = match family.name.as_str() {
            "report" => [("Status", ""), ("Fault", "FAULT_"), ("Method", "METHOD_")].as_slice(),
            "graph" => &[("Direction", ""), ("Layout", "")],
            _ => &[],
        }
        .iter()
        .flat_map(|(list, prefix)| self.codes(list, prefix))
        .collect();

        for item in flatten(content(module)) {
            match item {
                Item::Const(constant) if constant.ident.to_string().starts_with("NETSTAR_") => {
                    let name = constant.ident.to_string();
                    let value = integer(&constant.expr, &self.all).ok_or(format!("{name} must be a plain integer"))?;
                    family.constants.push(Constant { name, doc: doc(&constant.attrs), value });
                }
                Item::Type(alias) => family.callbacks.extend(self.callback(alias)?),
                Item::Fn(function) => family.functions.extend(self.function(function, family.name != "f77")?),
                _ => {}
            }
        }
        Ok(family)
    }

    /// The variants of one of the kernel's enums.
    fn codes(&self, list: &str, prefix: &str) -> Vec<Constant> {
        let lists = self.all.iter().filter_map(|item| if let Item::Enum(list) = item { Some(list) } else { None });
        let public = lists.filter(|known| known.ident == list && matches!(known.vis, syn::Visibility::Public(_)));
        let constant = |variant: &syn::Variant| {
            let mut name = format!("NETSTAR_{prefix}");
            for (place, letter) in variant.ident.to_string().char_indices() {
                name.extend((place > 0 && letter.is_uppercase()).then_some('_'));
                name.push(letter.to_ascii_uppercase());
            }
            let value = integer(&variant.discriminant.as_ref()?.1, &self.all)?;
            Some(Constant { name, doc: vec![doc(&variant.attrs).join(" ").replace('`', "\"")], value })
        };
        public.flat_map(|list| &list.variants).filter_map(constant).collect()
    }

    fn callback(&mut self, alias: &syn::ItemType) -> Result<Option<Function>> {
        let Some(signature) = function_pointer(&alias.ty) else { return Ok(None) };
        let mut parameters = Vec::new();
        for input in &signature.inputs {
            let (name, _) = input.name.as_ref().ok_or(format!("{} must name its parameters", alias.ident))?;
            let kind = self.resolve(&input.ty, &[])?;
            parameters.push(Slot { name: name.to_string(), doc: Vec::new(), kind, role: Role::default() });
        }
        let result = self.result(&signature.output)?;
        Ok(Some(Function { name: alias.ident.to_string(), doc: doc(&alias.attrs), parameters, result }))
    }

    fn function(&mut self, function: &syn::ItemFn, needs_roles: bool) -> Result<Option<Function>> {
        let name = match function.attrs.iter().find_map(|attribute| string_attribute(attribute, "export_name")) {
            Some(name) => name,
            None if has_attribute(&function.attrs, "unsafe", "no_mangle") => function.sig.ident.to_string(),
            None => return Ok(None),
        };
        let doc = doc(&function.attrs);
        let mut parameters = Vec::new();
        for input in &function.sig.inputs {
            let syn::FnArg::Typed(input) = input else { continue };
            let syn::Pat::Ident(pattern) = &*input.pat else { return Err(format!("{name}: unnamed parameter").into()) };
            let parameter = pattern.ident.to_string().trim_start_matches('_').to_owned();
            let kind = self.resolve(&input.ty, &[]).map_err(|error| format!("{name}, `{parameter}`: {error}"))?;
            let start = format!("- `{parameter}` ");
            let role = doc.iter().find_map(|line| Role::parse(line.strip_prefix(&start)?));
            if role.is_none() && needs_roles {
                return Err(format!("{name} needs a line \"{start}in|out|inout[length], optional, kept: text\"").into());
            }
            parameters.push(Slot { name: parameter, doc: Vec::new(), kind, role: role.unwrap_or_default() });
        }
        Ok(Some(Function { result: self.result(&function.sig.output)?, name, doc, parameters }))
    }

    fn result(&mut self, output: &syn::ReturnType) -> Result<Option<Type>> {
        if let syn::ReturnType::Type(_, kind) = output { self.resolve(kind, &[]).map(Some) } else { Ok(None) }
    }

    fn resolve(&mut self, kind: &syn::Type, bindings: &Bindings) -> Result<Type> {
        match kind {
            syn::Type::Ptr(pointer) => {
                let to = Box::new(self.resolve(&pointer.elem, bindings)?);
                Ok(Type::Pointer { mutable: pointer.mutability.is_some(), to })
            }
            syn::Type::Array(array) => {
                let count = integer(&array.len, &self.all).ok_or("an array's length must be a plain integer")?;
                Ok(Type::Array(Box::new(self.resolve(&array.elem, bindings)?), count))
            }
            syn::Type::Path(path) => self.resolve_name(path, bindings),
            _ => Err("C has no such type".into()),
        }
    }

    fn resolve_name(&mut self, path: &syn::TypePath, bindings: &Bindings) -> Result<Type> {
        let bound = |name: &syn::Ident| bindings.iter().find(|(known, _)| name == known).map(|(_, kind)| kind.clone());
        let last = path.path.segments.last().ok_or("empty path")?;
        let name = last.ident.to_string();
        if let Some(kind) = bound(&last.ident) {
            return Ok(kind);
        } else if PLAIN.contains(&name.as_str()) {
            return Ok(Type::Plain(name));
        } else if name == "Total" {
            let number = match &path.qself {
                Some(owner) => self.resolve(&owner.ty, bindings)?,
                None => bound(&path.path.segments[0].ident).ok_or("`Total` of an unknown type")?,
            };
            return Ok(Type::Plain(format!("{}64", &number.to_string()[..1])));
        }
        let arguments: Vec<_> = type_arguments(last).map(|kind| self.resolve(kind, bindings)).collect::<Result<_>>()?;
        let bind = |generics: &syn::Generics| -> Vec<_> {
            generics.type_params().map(|parameter| parameter.ident.to_string()).zip(arguments.clone()).collect()
        };
        for item in self.ffi.clone() {
            match item {
                Item::Type(alias) if alias.ident == name && function_pointer(&alias.ty).is_some() => {
                    return Ok(Type::Callback(name));
                }
                Item::Type(alias) if alias.ident == name => return self.resolve(&alias.ty, &bind(&alias.generics)),
                Item::Struct(known) if known.ident == name && has_attribute(&known.attrs, "repr", "C") => {
                    return self.instantiate(known, &bind(&known.generics));
                }
                _ => {}
            }
        }
        Err(format!("{name} is no number, and no repr(C) struct or callback of src/ffi").into())
    }

    /// A generic struct is named after its first type: `netstar_graph<i32>` is `netstar_graph_i32`.
    fn instantiate(&mut self, definition: &syn::ItemStruct, bindings: &Bindings) -> Result<Type> {
        let suffix = bindings.first().map(|(_, kind)| format!("_{kind}")).unwrap_or_default();
        let name = format!("{}{suffix}", definition.ident);
        if self.structs.iter().all(|(_, known)| known.name != name) {
            let mut fields = Vec::new();
            for field in &definition.fields {
                let doc = doc(&field.attrs);
                fields.push(Slot {
                    name: field.ident.as_ref().ok_or(format!("{name} must name its fields"))?.to_string(),
                    kind: self.resolve(&field.ty, bindings)?,
                    role: doc.first().and_then(|line| Role::parse(line)).unwrap_or_default(),
                    doc,
                });
            }
            let instance = Struct { name: name.clone(), doc: doc(&definition.attrs), fields };
            self.structs.push((definition.ident.to_string(), instance));
        }
        Ok(Type::Struct(name))
    }
}

fn type_arguments(segment: &syn::PathSegment) -> impl Iterator<Item = &syn::Type> {
    let list = if let syn::PathArguments::AngleBracketed(list) = &segment.arguments { Some(&list.args) } else { None };
    let kinds = list.into_iter().flatten();
    kinds.filter_map(|argument| if let syn::GenericArgument::Type(kind) = argument { Some(kind) } else { None })
}

/// The signature in `Option<extern "C" fn(..)>`.
fn function_pointer(kind: &syn::Type) -> Option<&syn::TypeBareFn> {
    match kind {
        syn::Type::BareFn(signature) => Some(signature),
        syn::Type::Path(path) => function_pointer(type_arguments(path.path.segments.last()?).next()?),
        _ => None,
    }
}
