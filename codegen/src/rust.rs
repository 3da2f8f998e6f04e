//! The kernel's public Rust interface as facts, each under the path by which a user names it.

use quote::ToTokens;
use syn::{Attribute, Fields, FnArg, ImplItem, Item, Signature, TraitItem, UseTree, Visibility};

use crate::syntax::{content, has_attribute, modules};

/// A path from the crate's root.
type Path = Vec<String>;

/// The facts of a crate whose macros have been expanded.
pub fn facts(items: &[Item]) -> Vec<String> {
    let mut tree = Tree { modules: Vec::new() };
    tree.add(Path::new(), items);
    let mut facts = Vec::new();
    tree.describe_module(&[], &mut facts);
    facts.into_iter().map(|fact| format!("rust {fact}")).collect()
}

struct Tree<'a> {
    modules: Vec<(Path, &'a [Item])>,
}

impl<'a> Tree<'a> {
    fn add(&mut self, path: Path, items: &'a [Item]) {
        for module in modules(items) {
            self.add(joined(&path, &module.ident), content(module));
        }
        self.modules.push((path, items));
    }

    fn items(&self, module: &[String]) -> &'a [Item] {
        self.modules.iter().find(|(path, _)| path == module).map_or(&[], |(_, items)| items)
    }

    /// Where the item that `module` knows as `path` is defined, if in this crate.
    fn resolve(&self, module: &[String], path: &[String]) -> Option<(Path, &'a Item)> {
        let (mut module, mut found) = (module.to_vec(), None);
        for name in path {
            match name.as_str() {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                _ => {
                    let (defined, item) = self.look_up(&module, name)?;
                    (module, found) = (defined.clone(), Some((defined, item)));
                }
            }
        }
        found
    }

    fn look_up(&self, module: &[String], name: &str) -> Option<(Path, &'a Item)> {
        let items = self.items(module);
        let named = |item: &&Item| declared(item).is_some_and(|(ident, ..)| ident == name);
        if let Some(item) = items.iter().find(named) {
            return Some((joined(module, name), item));
        }
        let (_, path) = items.iter().flat_map(imports).find(|(alias, path)| alias == name && path[0] != name)?;
        self.resolve(module, &path)
    }

    fn describe_module(&self, module: &[String], facts: &mut Vec<String>) {
        for item in self.items(module) {
            let Item::Use(import) = item else {
                if let Some((name, ..)) = declared(item).filter(|(_, open, attributes)| is_public(open, attributes)) {
                    let path = joined(module, name);
                    self.describe(&path.join("::"), &path, item, facts);
                }
                continue;
            };
            for (alias, path) in imports(item).into_iter().filter(|_| is_public(&import.vis, &import.attrs)) {
                let (defined, item) = self.resolve(module, &path).expect("a public import is from this crate");
                self.describe(&joined(module, alias).join("::"), &defined, item, facts);
            }
        }
    }

    fn describe(&self, name: &str, defined: &[String], item: &Item, facts: &mut Vec<String>) {
        match item {
            Item::Mod(_) => return self.describe_module(defined, facts),
            Item::Fn(function) => return facts.extend(signature(name, &function.sig)),
            Item::Const(constant) => return facts.push(format!("const {name}: {}", text(&constant.ty))),
            Item::Type(alias) => {
                return facts.push(format!("type {name}{} = {}", text(&alias.generics), text(&alias.ty)));
            }
            Item::Trait(known) => {
                facts.push(format!("trait {name}"));
                facts.extend(known.items.iter().flat_map(|member| trait_member(name, member)));
                return;
            }
            Item::Struct(known) => {
                facts.push(format!("struct {name}{}", text(&known.generics)));
                facts.extend(fields(name, &known.fields, &known.attrs, |open| matches!(open, Visibility::Public(_))));
            }
            Item::Enum(known) => {
                facts.push(format!("enum {name}{}", text(&known.generics)));
                if !is_open(&known.attrs) {
                    facts.push(format!("{name} has just {} variants", known.variants.len()));
                }
                for variant in &known.variants {
                    let name = format!("{name}::{}", variant.ident);
                    facts.extend(fields(&name, &variant.fields, &variant.attrs, |_| true));
                    facts.push(format!("variant {name}"));
                }
            }
            _ => return,
        }
        self.describe_impls(name, defined, facts);
    }

    fn describe_impls(&self, name: &str, defined: &[String], facts: &mut Vec<String>) {
        for (module, items) in &self.modules {
            for item in *items {
                let Item::Impl(block) = item else { continue };
                let syn::Type::Path(owner) = &*block.self_ty else { continue };
                if self.resolve(module, &names(&owner.path)).is_none_or(|(path, _)| path != defined) {
                    continue;
                }
                if let Some((_, path, _)) = &block.trait_ {
                    // Derives also bring in the compiler's own marker traits, which come and go.
                    let is_marker = block.items.is_empty() && !["Copy", "Eq", "Error"].contains(&&*text(path));
                    let is_own = self.resolve(module, &names(path)).is_some();
                    facts.extend((!is_marker && !is_own).then(|| format!("impl {} for {name}", text(path))));
                    continue;
                }
                for member in &block.items {
                    match member {
                        ImplItem::Fn(method) if is_public(&method.vis, &method.attrs) => {
                            facts.extend(signature(&format!("{name}::{}", method.sig.ident), &method.sig));
                        }
                        ImplItem::Const(constant) if is_public(&constant.vis, &constant.attrs) => {
                            facts.push(format!("const {name}::{}: {}", constant.ident, text(&constant.ty)));
                        }
                        _ => {}
                    }
                }
            }
        }
    }
}

fn joined(module: &[String], name: impl ToString) -> Path {
    module.iter().cloned().chain([name.to_string()]).collect()
}

fn names(path: &syn::Path) -> Path {
    path.segments.iter().map(|segment| segment.ident.to_string()).collect()
}

fn declared(item: &Item) -> Option<(&syn::Ident, &Visibility, &[Attribute])> {
    Some(match item {
        Item::Const(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Enum(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Fn(item) => (&item.sig.ident, &item.vis, &item.attrs),
        Item::Mod(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Struct(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Trait(item) => (&item.ident, &item.vis, &item.attrs),
        Item::Type(item) => (&item.ident, &item.vis, &item.attrs),
        _ => return None,
    })
}

/// The names that a `use` brings in, each with its path.
fn imports(item: &Item) -> Vec<(String, Path)> {
    fn leaves(tree: &UseTree, above: &[String]) -> Vec<(String, Path)> {
        match tree {
            UseTree::Path(step) => leaves(&step.tree, &joined(above, &step.ident)),
            UseTree::Name(leaf) if leaf.ident == "self" => vec![(above[above.len() - 1].clone(), above.to_vec())],
            UseTree::Name(leaf) => vec![(leaf.ident.to_string(), joined(above, &leaf.ident))],
            UseTree::Rename(leaf) => vec![(leaf.rename.to_string(), joined(above, &leaf.ident))],
            UseTree::Group(group) => group.items.iter().flat_map(|tree| leaves(tree, above)).collect(),
            UseTree::Glob(_) => Vec::new(),
        }
    }
    if let Item::Use(import) = item { leaves(&import.tree, &[]) } else { Vec::new() }
}

fn is_public(visibility: &Visibility, attributes: &[Attribute]) -> bool {
    matches!(visibility, Visibility::Public(_)) && !has_attribute(attributes, "doc", "hidden")
}

fn is_open(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.path().is_ident("non_exhaustive"))
}

/// The public fields, and their number if users can list them all and so would be broken by another.
fn fields(name: &str, fields: &Fields, attributes: &[Attribute], is_seen: fn(&Visibility) -> bool) -> Vec<String> {
    let seen = fields.iter().zip(fields.members()).filter(|(field, _)| is_seen(&field.vis));
    let mut facts: Vec<_> =
        seen.map(|(field, key)| format!("field {name}.{}: {}", text(key), text(&field.ty))).collect();
    if facts.len() == fields.len() && !fields.is_empty() && !is_open(attributes) {
        facts.push(format!("{name} has just {} fields", fields.len()));
    }
    facts
}

fn trait_member(name: &str, member: &TraitItem) -> Vec<String> {
    match member {
        TraitItem::Fn(method) => signature(&format!("{name}::{}", method.sig.ident), &method.sig),
        TraitItem::Const(constant) => vec![format!("const {name}::{}: {}", constant.ident, text(&constant.ty))],
        TraitItem::Type(kind) if !has_attribute(&kind.attrs, "doc", "hidden") => {
            vec![format!("type {name}::{}: {}", kind.ident, text(&kind.bounds))]
        }
        _ => Vec::new(),
    }
}

/// Parameter names are left out, since no caller spells them. Being `const` is a fact of its own, as it may be added.
fn signature(name: &str, signature: &Signature) -> Vec<String> {
    let parameter = |input: &FnArg| match input {
        FnArg::Receiver(receiver) => text(&receiver.ty),
        FnArg::Typed(typed) => text(&typed.ty),
    };
    let parameters = signature.inputs.iter().map(parameter).collect::<Vec<_>>().join(", ");
    let (safety, generics, bounds) = (&signature.unsafety, &signature.generics, &signature.generics.where_clause);
    let (safety, generics, output, bounds) = (text(safety), text(generics), text(&signature.output), text(bounds));
    let whole = format!("{safety} fn {name}{generics}({parameters}) {output} {bounds}").trim().to_owned();
    signature.constness.iter().map(|_| format!("const fn {name}")).chain([whole]).collect()
}

/// Source text with little white space, and with each path cut to its last name, so that moving a type changes no fact.
fn text(syntax: impl ToTokens) -> String {
    let spaced = syntax.to_token_stream().to_string();
    let words: Vec<_> = spaced.split_whitespace().collect();
    let mut text = String::new();
    let is_module = |word: &str| word.trim_start_matches(['(', '[']).starts_with(char::is_lowercase);
    for (place, &word) in words.iter().enumerate() {
        if words.get(place + 1) == Some(&"::") && is_module(word) {
            text.extend(word.chars().take_while(|letter| !letter.is_alphabetic()));
        } else if word != "::" || (place > 0 && !is_module(words[place - 1])) {
            let follows_word = text.ends_with(|letter: char| letter.is_alphanumeric() || letter == '_');
            let is_apart = follows_word && word.starts_with(|letter: char| letter.is_alphanumeric() || letter == '[');
            text.extend((is_apart || text.ends_with(',') || text.ends_with("->")).then_some(' '));
            text.push_str(word);
        }
    }
    text
}
