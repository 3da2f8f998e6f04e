//! What a command found, and its three forms: a summary for people, JSON and CSV.

mod json;
mod table;
mod value;

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use netstar::{Error, Report, Status};

pub use table::{Table, printable};
pub use value::{List, Value};

use crate::failure::{Failure, Result};
use crate::nodes::Nodes;
use crate::options::{Common, is_standard};
use crate::timing::Timed;

/// The rows of a table that a summary shows unless the command asks for more.
pub const PREVIEW_ROWS: usize = 20;

/// The outcome of a valid problem, solved or not.
pub struct Answer {
    /// The solver's report. Its `count` is the length of a path, cycle or blocking set.
    pub report: Report,
    /// The time of one-time preparation, such as building the stars.
    pub prepare_seconds: f64,
    /// What `--output` writes.
    pub table: Option<Table>,
    /// Why there is no solution, in a sentence; the solver's own unless the command has a better one.
    pub message: Option<String>,
    pub number_type: Option<&'static str>,
    seconds: f64,
    fields: Vec<(&'static str, Value)>,
    summary: Vec<Part>,
}

enum Part {
    Line(String),
    Table(Table, usize),
}

impl Answer {
    /// Fails, through `blame`, if the solver refused its input.
    pub fn new(timed: Timed, blame: impl FnOnce(Error) -> Failure) -> Result<Self> {
        let (report, message) = match timed.outcome {
            Ok(report) => (report, None),
            // The solver's subscripts are not the file's names for its nodes and arcs.
            Err(error) if error.status() == Status::Overflow && error.element().is_some() => {
                (error.report(), Some(error.status().to_string()))
            }
            Err(error) if status_key(error.status()).is_some() => (error.report(), Some(error.to_string())),
            Err(error) => return Err(blame(error)),
        };
        let (seconds, fields, summary) = (timed.seconds, Vec::new(), Vec::new());
        Ok(Self { report, prepare_seconds: 0.0, table: None, message, number_type: None, seconds, fields, summary })
    }

    pub fn status(&self) -> Status {
        self.report.status
    }

    /// Whether the solver's outputs hold a solution.
    pub fn is_solved(&self) -> bool {
        self.status().is_solved()
    }

    /// Adds a key to the JSON object. `--summary` leaves it out if it is a list.
    pub fn set(&mut self, key: &'static str, value: impl Into<Value>) {
        self.fields.push((key, value.into()));
    }

    /// Adds the `nodes` key, unless the nodes are simply 1 to n.
    pub fn set_nodes(&mut self, nodes: &Nodes) {
        if !matches!(nodes, Nodes::Counted(_)) {
            self.set("nodes", List::all_nodes(nodes));
        }
    }

    /// Adds a line to the summary for people.
    pub fn say(&mut self, line: impl Display) {
        self.summary.push(Part::Line(line.to_string()));
    }

    /// Adds a table's first rows to the summary for people.
    pub fn show(&mut self, table: &Table, most_rows: usize) {
        self.summary.push(Part::Table(table.clone(), most_rows));
    }

    /// Prints the forms that the options ask for, and returns whether the problem was solved.
    pub fn print(&self, common: &Common) -> Result<bool> {
        match self.write_forms(common) {
            Ok(()) | Err(Failure::ClosedPipe) => Ok(self.is_solved()),
            Err(failure) => Err(failure),
        }
    }

    fn write_forms(&self, common: &Common) -> Result<()> {
        let output = common.output.as_deref();
        let is_alone = output.is_some_and(is_standard);
        if is_alone && !self.is_solved() {
            crate::warn(self.headline());
        }
        let table_file = output.filter(|_| self.table.is_none() && !is_alone);
        let picture = common.picture.get().filter(|_| !self.is_solved());
        for path in table_file.into_iter().chain(picture.map(|path| &**path)) {
            crate::warn(Failure::in_file(path.display(), "not written, since there is no answer"));
        }
        if let (Some(_), Some(table)) = (output, &self.table) {
            write_to(output, |out| table.write_csv(out))?;
        }
        match is_alone {
            true => Ok(()),
            _ if common.json => write_to(None, |out| self.write_json(out, common.summary)),
            _ => write_to(None, |out| self.write_summary(out, common.summary)),
        }
    }

    fn status_key(&self) -> &'static str {
        status_key(self.status()).unwrap_or("limit")
    }

    /// The status for people, and why there is no solution.
    fn headline(&self) -> String {
        let status = self.status_key().replace('_', " ");
        self.message.iter().fold(status, |status, message| format!("{status}: {message}"))
    }

    fn write_json(&self, out: &mut impl Write, without_lists: bool) -> io::Result<()> {
        let mut fields = vec![("status", self.status_key().into()), ("method", self.report.method.text().into())];
        fields.extend(self.number_type.map(|name| ("type", name.into())));
        fields.extend(self.message.as_deref().map(|message| ("message", message.into())));
        fields.extend([("seconds", self.seconds.into()), ("prepare_seconds", self.prepare_seconds.into())]);
        fields.push(("steps", Value::Integer(self.report.steps.into())));
        let is_wanted = |(_, value): &&(_, Value)| !(without_lists && matches!(value, Value::List(_)));
        fields.extend(self.fields.iter().filter(is_wanted).cloned());
        json::write(out, &Value::Object(fields))?;
        writeln!(out)
    }

    fn write_summary(&self, out: &mut impl Write, without_tables: bool) -> io::Result<()> {
        writeln!(out, "{}", printable(&self.headline()))?;
        if let (Status::Overflow, Some(name @ ("i32" | "i64" | "f32"))) = (self.status(), self.number_type) {
            writeln!(out, "Try --type {}.", if name == "i32" { "i64" } else { "f64" })?;
        }
        let mut after_table = false;
        for part in &self.summary {
            match part {
                Part::Line(line) => writeln!(out, "{}{}", if after_table { "\n" } else { "" }, printable(line))?,
                Part::Table(..) if without_tables => continue,
                Part::Table(table, most_rows) => writeln!(out).and_then(|()| table.write_aligned(out, *most_rows))?,
            }
            after_table = matches!(part, Part::Table(..));
        }
        let Report { method, steps, .. } = self.report;
        let kind = self.number_type.map(|name| format!(" in {name}")).unwrap_or_default();
        let gap = if after_table { "\n" } else { "" };
        writeln!(out, "{gap}Method {method}{kind}: {steps} steps, {}", duration(self.seconds))
    }
}

/// The JSON `status` of an outcome, or `None` if it is a refusal.
fn status_key(status: Status) -> Option<&'static str> {
    Some(match status {
        Status::Optimal => "optimal",
        Status::Heuristic => "heuristic",
        Status::Feasible => "feasible",
        Status::NoPath => "no_path",
        Status::NegativeCycle => "negative_cycle",
        Status::Infeasible | Status::NotAcyclic => "infeasible",
        Status::Unbalanced => "unbalanced",
        Status::Unbounded => "unbounded",
        Status::Overflow => "overflow",
        Status::LimitReached | Status::Cancelled | Status::Inaccurate => "limit",
        _ => return None,
    })
}

fn duration(seconds: f64) -> String {
    if seconds < 1.0 { format!("{:.3} ms", seconds * 1e3) } else { format!("{seconds:.2} s") }
}

/// A buffered file or standard output.
pub type Out = BufWriter<Box<dyn Write>>;

/// Runs `write` on the file at `path`, or on standard output if there is none or it is `-`.
pub fn write_to(path: Option<&Path>, write: impl FnOnce(&mut Out) -> io::Result<()>) -> Result<()> {
    let path = path.filter(|path| !is_standard(path));
    let run = || {
        let sink: Box<dyn Write> = match path {
            Some(path) => Box::new(File::create(path)?),
            None => Box::new(io::stdout().lock()),
        };
        let mut out = BufWriter::with_capacity(1 << 16, sink);
        write(&mut out)?;
        out.flush()
    };
    run().map_err(|error| Failure::writing(path.unwrap_or(Path::new("standard output")).display(), &error))
}
