//! Small readers for Rust's syntax tree.

use syn::{Attribute, Expr, Item, Lit, Meta};

/// The string of `name = "..."`, or of `unsafe(name = "...")`.
pub fn string_attribute(attribute: &Attribute, name: &str) -> Option<String> {
    let meta = if attribute.path().is_ident("unsafe") { attribute.parse_args().ok()? } else { attribute.meta.clone() };
    match meta {
        Meta::NameValue(pair) if pair.path.is_ident(name) => match pair.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
            _ => None,
        },
        _ => None,
    }
}

/// Whether there is an attribute such as `repr(C)`.
pub fn has_attribute(attributes: &[Attribute], outer: &str, inner: &str) -> bool {
    let is_inner = |attribute: &Attribute| attribute.parse_args::<syn::Ident>().is_ok_and(|word| word == inner);
    attributes.iter().any(|attribute| attribute.path().is_ident(outer) && is_inner(attribute))
}

/// The lines of a doc comment.
pub fn doc(attributes: &[Attribute]) -> Vec<String> {
    let lines = attributes.iter().filter_map(|attribute| string_attribute(attribute, "doc"));
    lines.map(|line| line.strip_prefix(' ').unwrap_or(&line).trim_end().to_owned()).collect()
}

/// The items of a module and of all the modules in it, in source order.
pub fn flatten(items: &[Item]) -> Vec<&Item> {
    let mut all = Vec::new();
    for item in items {
        match item {
            Item::Mod(module) => all.extend(flatten(content(module))),
            _ => all.push(item),
        }
    }
    all
}

pub fn content(module: &syn::ItemMod) -> &[Item] {
    module.content.as_ref().map_or(&[], |(_, items)| items)
}

pub fn modules(items: &[Item]) -> impl Iterator<Item = &syn::ItemMod> {
    items.iter().filter_map(|item| if let Item::Mod(module) = item { Some(module) } else { None })
}

/// The value of an integer expression of literals, and of the constants and enum variants in `items`.
pub fn integer(expression: &Expr, items: &[&Item]) -> Option<i64> {
    match expression {
        Expr::Lit(syn::ExprLit { lit: Lit::Int(number), .. }) => number.base10_parse().ok(),
        Expr::Paren(inner) => integer(&inner.expr, items),
        Expr::Cast(cast) => integer(&cast.expr, items),
        Expr::Unary(unary) if matches!(unary.op, syn::UnOp::Neg(_)) => Some(-integer(&unary.expr, items)?),
        Expr::Binary(binary) => {
            let (left, right) = (integer(&binary.left, items)?, integer(&binary.right, items)?);
            match binary.op {
                syn::BinOp::Add(_) => Some(left + right),
                syn::BinOp::Sub(_) => Some(left - right),
                syn::BinOp::Mul(_) => Some(left * right),
                syn::BinOp::Shl(_) => Some(left << right),
                _ => None,
            }
        }
        Expr::Path(path) => integer(definition(&path.path, items)?, items),
        _ => None,
    }
}

/// What a constant or a variant is set to, if just one has that name.
fn definition<'a>(path: &syn::Path, items: &[&'a Item]) -> Option<&'a Expr> {
    let mut segments = path.segments.iter().rev().map(|segment| &segment.ident);
    let (name, owner) = (segments.next()?, segments.next());
    let mut found = items.iter().filter_map(|item| match item {
        Item::Const(constant) if constant.ident == *name => Some(&*constant.expr),
        Item::Enum(list) if Some(&list.ident) == owner => {
            Some(&list.variants.iter().find(|variant| variant.ident == *name)?.discriminant.as_ref()?.1)
        }
        _ => None,
    });
    found.next().filter(|_| found.next().is_none())
}
