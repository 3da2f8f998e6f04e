//! A call's arguments as they stand after it, to turn a find into a test.

use netstar::ffi::report::netstar_report;
use netstar::{Fault, Status};

use crate::HEADER;
use crate::arguments::Typed;
use crate::session::Scope;

fn number(kind: &str, word: i64) -> String {
    match kind {
        "float" => format!("{:?}", f32::from_bits(word as u32)),
        "double" => format!("{:?}", f64::from_bits(word as u64)),
        _ => word.to_string(),
    }
}

pub fn print(parameters: &[Typed], scope: &Scope, report: &netstar_report) {
    let fields = parameters.iter().filter(|(parameter, _)| parameter.name == "options");
    let fields = fields.flat_map(|(options, _)| &HEADER.structs[options.kind]).filter(|field| field.is_pointer);
    for parameter in parameters.iter().map(|(parameter, _)| parameter).chain(fields) {
        let (name, kind, width) = (parameter.name, parameter.kind, HEADER.size(parameter.kind));
        let text = match (scope.blocks.get(name).filter(|_| parameter.is_pointer), scope.words.get(name)) {
            (Some(block), _) if kind == "void" => format!("{} bytes", block.size),
            (Some(block), _) if name == "options" => {
                let set = HEADER.layout(kind).into_iter().filter(|(field, _)| !field.is_pointer && field.repeats == 1);
                let set = set.map(|(field, bytes)| (field, block.word(bytes.start..bytes.end.min(bytes.start + 8))));
                set.map(|(field, word)| format!("{} {}; ", field.name, number(field.kind, word))).collect()
            }
            (Some(block), _) if !kind.starts_with("netstar_") => {
                let entries =
                    (0..block.size).step_by(width).map(|start| number(kind, block.word(start..start + width)));
                format!("[{}]", entries.collect::<Vec<_>>().join(", "))
            }
            (None, Some(&word)) if !parameter.is_pointer && kind != "size_t" => number(kind, word),
            _ => continue,
        };
        eprintln!("  {name} = {text}");
    }
    let (status, fault) = (Status::from_code(report.status).unwrap(), Fault::from_code(report.fault).unwrap());
    let argument: String =
        report.argument.iter().take_while(|&&byte| byte != 0).map(|&byte| byte as u8 as char).collect();
    eprintln!("  -> {status:?} {fault:?} {argument}[{}], count {}", report.element, report.count);
}
