//! A caller that keeps its variables by name, so that one call's outputs are the next one's inputs.

use std::collections::HashMap;
use std::ffi::CStr;

use netstar::ffi::report::netstar_report;
use netstar::{Fault, Status};

use crate::arguments::Typed;
use crate::draw::Draw;
use crate::header::Parameter;
use crate::memory::{Arena, Block};
use crate::{ENTRIES, HEADER, TRACES};

/// A call that wants a larger buffer than this is left unanswered.
const MOST_BYTES: usize = 1 << 20;

/// The arguments of one call. A pointer that has no block is NULL.
#[derive(Clone, Default)]
pub struct Scope {
    pub words: HashMap<&'static str, i64>,
    pub blocks: HashMap<&'static str, Block>,
}

pub struct Session<'a> {
    pub draw: Draw<'a>,
    pub arena: Arena,
    pub most_nodes: usize,
    pub sizes: HashMap<&'static str, usize>,
    /// The arguments of the calls that succeeded.
    pub pool: HashMap<&'static str, Block>,
    suffix: &'static str,
    /// The last solver's arguments and status, for its checkers.
    last: Option<(Scope, Status)>,
}

/// A function's name, and then settings: `a=b` passes the variable or number b for the parameter a,
/// and `if=Status` makes the step a check that must not refute the last call's answer.
struct Step {
    function: &'static str,
    settings: HashMap<&'static str, &'static str>,
    parameters: Vec<Typed>,
    /// The parameters of the function's `f64` form.
    twins: &'static [Parameter],
}

impl Step {
    fn new(text: &'static str, suffix: &str) -> Self {
        let name = text.split(' ').next().unwrap();
        let form = |suffix| HEADER.functions.get_key_value(&*format!("{name}_{suffix}"));
        let twin = form("f64").unwrap_or_else(|| panic!("the header has no netstar_{name}_f64"));
        let (function, parameters) = form(suffix).unwrap_or(twin);
        let parameters = parameters.iter().zip(twin.1).map(|(own, twin)| (*own, twin.kind == "double")).collect();
        let settings = text.split(' ').filter_map(|setting| setting.split_once('=')).collect();
        Self { function, settings, parameters, twins: twin.1 }
    }

    fn key(&self, name: &'static str) -> &'static str {
        self.settings.get(name).copied().unwrap_or(name)
    }
}

impl<'a> Session<'a> {
    pub fn new(mut draw: Draw<'a>, suffixes: &[&'static str]) -> Self {
        let (suffix, most_nodes) = (draw.pick(suffixes), draw.pick(&[3, 6, 6, 6, 12, 12, 40]));
        Self {
            draw,
            arena: Arena::default(),
            most_nodes,
            sizes: HashMap::new(),
            pool: HashMap::new(),
            suffix,
            last: None,
        }
    }

    pub fn run(&mut self, text: &'static str) {
        let step = Step::new(text, self.suffix);
        if let Some(&wanted) = step.settings.get("if") {
            let last = self.last.clone().filter(|(_, status)| format!("{status:?}") == wanted);
            if let Some(mut scope) = last.and_then(|(scope, _)| answer_for(&step, scope)) {
                let verdict = self.call(&step, &mut scope);
                assert_ne!(verdict, Status::Refuted, "{} refutes our own answer", step.function);
            }
            return;
        }
        self.last = None;
        if self.draw.one_in(30) {
            return;
        }
        let mut scope = self.bind(&step);
        let status = self.call(&step, &mut scope);
        if status.is_solved() {
            let lasting = scope.blocks.iter().filter(|(name, _)| **name != "work");
            // An input gives way to an output that is passed as the same variable.
            self.pool.extend(lasting.clone().map(|(name, block)| (step.key(name), *block)));
            self.pool.extend(
                lasting.filter(|(name, _)| step.key(name) != **name).map(|(name, block)| (step.key(name), *block)),
            );
        }
        self.last = Some((scope, status));
    }

    fn bind(&mut self, step: &Step) -> Scope {
        let mut scope = Scope::default();
        for &typed @ (parameter, _) in step.parameters.iter().filter(|(parameter, _)| !parameter.is_pointer) {
            let word = step.key(parameter.name).parse().unwrap_or_else(|_| self.scalar(typed, &step.parameters));
            scope.words.insert(parameter.name, word);
        }
        for (place, &typed @ (parameter, _)) in step.parameters.iter().enumerate() {
            let (name, kind, key) = (parameter.name, parameter.kind, step.key(parameter.name));
            let known = self.pool.get(key).copied().filter(|_| parameter.is_read());
            let is_null = self.draw.one_in(if parameter.role.contains("optional") { 6 } else { 400 });
            let block = match (kind, known) {
                _ if !parameter.is_pointer || name == "report" || is_null => continue,
                ("void", Some(state)) => state,
                ("void", None) => self.arena.block(&[], 0),
                _ if name == "options" => self.options(kind, step.twins[place].kind, &mut scope),
                (_, Some(view)) if kind.starts_with("netstar_") => {
                    let sizes =
                        HEADER.layout(kind).into_iter().filter(|(field, bytes)| !field.is_pointer && bytes.len() <= 8);
                    sizes.for_each(|(field, bytes)| _ = scope.words.entry(field.name).or_insert(view.word(bytes)));
                    view
                }
                _ if kind.starts_with("netstar_") => self.arena.block(&vec![0; HEADER.size(kind)], 0),
                _ => self.array(typed, key, step.parameters.get(place + 1).and_then(|(next, _)| next.length()), &scope),
            };
            scope.blocks.insert(name, block);
        }
        scope
    }

    /// Calls until the method is one that the solver has and the buffers are as large as it asks.
    fn call(&mut self, step: &Step, scope: &mut Scope) -> Status {
        for _ in 0..40 {
            let (status, report) = call_once(step, scope);
            // SAFETY: the library ends the name with a NUL.
            let argument = unsafe { CStr::from_ptr(report.argument.as_ptr()) }.to_str().unwrap();
            let short =
                step.parameters.iter().find(|(parameter, _)| parameter.name == argument && parameter.kind == "void");
            match short {
                Some((buffer, _)) if status == Status::WorkspaceTooSmall && report.needed as usize <= MOST_BYTES => {
                    let given = scope.blocks.get(buffer.name).map_or(0, |block| block.size);
                    assert!(report.needed as usize > given, "{} asks for no more than it has", step.function);
                    let size = report.needed as usize + self.draw.pick(&[0, 0, 100, 3_000, 100_000]);
                    let dirt = self.draw.pick(&[0, 0xff, 0xa5]);
                    scope.blocks.insert(buffer.name, self.arena.block(&vec![dirt; size], self.draw.below(16)));
                }
                _ if report.fault == Fault::UnknownMethod.code() => {
                    scope.words.insert("method", self.draw.pick(netstar::Method::ALL).code().into());
                }
                _ => {
                    scope.words.insert("count", report.count);
                    return status;
                }
            }
        }
        Status::InvalidArgument
    }
}

/// A solver's arguments as those of its checker, unless the solver was not asked for one that is needed.
fn answer_for(step: &Step, solver: Scope) -> Option<Scope> {
    let mut scope = Scope::default();
    for (parameter, _) in &step.parameters {
        let (name, key) = (parameter.name, step.key(parameter.name));
        match solver.blocks.get(key).copied() {
            _ if name.starts_with("work") || name == "report" => {}
            Some(block) if parameter.is_pointer => _ = scope.blocks.insert(name, block),
            None if parameter.is_pointer => parameter.role.contains("optional").then_some(())?,
            block => {
                let given = key.parse().ok().or(solver.words.get(key).copied());
                scope.words.insert(name, given.or_else(|| block.map(|block| block.word(0..block.size)))?);
            }
        }
    }
    scope.blocks.insert("work", Block { start: std::ptr::dangling_mut(), size: 0 });
    Some(scope)
}

fn call_once(step: &Step, scope: &Scope) -> (Status, netstar_report) {
    // SAFETY: a report is numbers alone.
    let mut report: netstar_report = unsafe { std::mem::zeroed() };
    let report_address = &raw mut report as i64;
    let word = |(parameter, _): &Typed| {
        let buffer = parameter.name.strip_suffix("_size").filter(|_| parameter.kind == "size_t");
        match (parameter.name, buffer) {
            ("report", _) => report_address,
            (name, _) if parameter.is_pointer => scope.blocks.get(name).map_or(0, |block| block.start as i64),
            (_, Some(buffer)) => scope.blocks.get(buffer).map_or(0, |block| block.size as i64),
            (name, None) => scope.words[name],
        }
    };
    let words: Vec<_> = step.parameters.iter().map(word).collect();
    let inputs = || {
        let read_only = step.parameters.iter().filter(|(parameter, _)| !parameter.is_written());
        read_only.filter_map(|(parameter, _)| Some(scope.blocks.get(parameter.name)?.bytes())).collect::<Vec<_>>()
    };
    let before = inputs();
    TRACES.then(|| eprintln!("netstar_{}", step.function));
    let entry = ENTRIES[ENTRIES.binary_search_by_key(&step.function, |(name, _)| name).unwrap()].1;
    // SAFETY: every pointer is NULL or has the length that the header gives it.
    let code = unsafe { entry(&words) };
    TRACES.then(|| crate::trace::print(&step.parameters, scope, &report));
    assert!(code == report.status, "{} returns another status than it reports", step.function);
    assert!(inputs() == before, "{} wrote to an input", step.function);
    (Status::from_code(code).unwrap(), report)
}
