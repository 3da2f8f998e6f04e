//! Runs the `netstar` binary as a user would.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};

pub use serde_json::Value;

/// A finished run.
#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// The JSON object of a run that must have ended with exit status `code`.
    #[track_caller]
    pub fn json(&self, code: i32) -> Value {
        assert_eq!(self.code, code, "{self:?}");
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(std::env::var_os("NETSTAR_COMMAND").unwrap_or(env!("CARGO_BIN_EXE_netstar").into()));
    command.args(arguments).stdin(Stdio::null());
    command
}

pub fn netstar(arguments: &[&str]) -> Run {
    let output = command(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().unwrap_or(-1), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// Adds `--json`, and expects exit status 0.
#[track_caller]
pub fn solved(arguments: &[&str]) -> Value {
    netstar(&[arguments, &["--json"]].concat()).json(0)
}

/// Adds `--json`, and expects exit status 1 with this `status`.
#[track_caller]
pub fn unsolved(arguments: &[&str], status: &str) -> Value {
    let answer = netstar(&[arguments, &["--json"]].concat()).json(1);
    assert_eq!(answer["status"], status, "{answer}");
    answer
}

/// Expects exit status 2, no output, and each of `words` on standard error.
#[track_caller]
pub fn refused(arguments: &[&str], words: &[&str]) {
    let run = netstar(arguments);
    assert!(run.code == 2 && run.stdout.is_empty(), "{run:?}");
    assert!(words.iter().all(|word| run.stderr.contains(word)), "expected {words:?} in {run:?}");
}

/// A path that no other test uses, ending in `name`, where no file is yet.
pub fn scratch(name: &str) -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    let number = NEXT.fetch_add(1, Ordering::Relaxed);
    let path = format!("{}/{}-{number}-{name}", env!("CARGO_TARGET_TMPDIR"), env!("CARGO_CRATE_NAME"));
    let _ = std::fs::remove_file(&path);
    path
}

/// Writes a scratch file and returns its path.
pub fn file(name: &str, content: impl AsRef<[u8]>) -> String {
    let path = scratch(name);
    std::fs::write(&path, content).unwrap();
    path
}

/// The path of a file that `netstar generate` wrote with these arguments.
#[track_caller]
pub fn generated(arguments: &[&str]) -> String {
    let path = scratch("generated");
    let run = netstar(&[&["generate"], arguments, &["--output", &path]].concat());
    assert_eq!(run.code, 0, "{run:?}");
    path
}

/// The path of a public data file. The test fails if `NETSTAR_DATA` is not set.
pub fn data(name: &str) -> String {
    format!("{}/{name}", std::env::var("NETSTAR_DATA").expect("NETSTAR_DATA must name the data folder"))
}

/// Expects a JSON number within a relative `tolerance` of `expected`.
#[track_caller]
pub fn assert_close(found: &Value, expected: f64, tolerance: f64) {
    let is_close = found.as_f64().is_some_and(|found| (found - expected).abs() <= tolerance * expected.abs());
    assert!(is_close, "{found} is not {expected}");
}
