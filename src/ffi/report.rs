//! The report that every call fills, and its sentence.

use core::ffi::c_char;
use core::fmt::Write;

use super::arguments as arg;
use crate::status::{Detail, Error, Fault, Method, Result, Status, Value, Verdict, write_sentence};

/// What a call came to. Every call overwrites all of it, so it needs no preparation.
#[repr(C)]
pub struct netstar_report {
    /// The status that the call returned.
    pub status: i32,
    /// The method that ran: a `NETSTAR_METHOD_*`.
    pub method: i32,
    /// Work done, in the solver's own unit: scans, pivots or augmentations.
    pub steps: i64,
    /// Entries in the call's list output: the settling order, a path, a cycle, a blocking set.
    pub count: i64,
    /// What to give next: bytes after `NETSTAR_WORKSPACE_TOO_SMALL`, entries after
    /// `NETSTAR_OUTPUT_TOO_SMALL`.
    pub needed: i64,
    /// The name of the argument at fault, or "".
    pub argument: [c_char; 24],
    /// The rule that it breaks: a `NETSTAR_FAULT_*`.
    pub fault: i32,
    /// Its element at fault, or the row in a matrix, counted from the caller's base; -1 for none.
    pub element: i32,
    /// The column of the matrix entry at fault; -1 for none.
    pub column: i32,
    /// Which field holds the value found: 0 neither, 1 `value`, 2 `real_value`.
    pub value_kind: i32,
    /// The integer found.
    pub value: i64,
    /// The float found.
    pub real_value: f64,
    /// The lower end of the range that the rule allows.
    pub low: i64,
    /// The upper end of that range, or the one value allowed.
    pub high: i64,
    /// Zero.
    pub reserved: [i64; 7],
}

impl netstar_report {
    fn describe(&mut self, error: &Error) {
        let Detail { fault, element, column, low, high, value, status } = error.detail;
        (self.fault, self.element, self.column) = (fault.code(), element, column);
        (self.low, self.high) = (low.into(), high);
        if matches!(status, Status::WorkspaceTooSmall | Status::OutputTooSmall) {
            self.needed = high;
        }
        match value {
            Value::None => {}
            Value::Integer(value) => (self.value_kind, self.value) = (1, value),
            Value::Real(value) => (self.value_kind, self.real_value) = (2, value),
        }
        let [name @ .., _] = &mut self.argument;
        for (letter, byte) in name.iter_mut().zip(error.argument().bytes()) {
            *letter = byte as c_char;
        }
    }

    fn detail(&self) -> Option<Detail> {
        Some(Detail {
            status: Status::from_code(self.status)?,
            fault: Fault::from_code(self.fault)?,
            element: self.element,
            column: self.column,
            low: self.low as i32,
            high: self.high,
            value: match self.value_kind {
                1 => Value::Integer(self.value),
                2 => Value::Real(self.real_value),
                _ => Value::None,
            },
        })
    }
}

/// Runs the body of a C function, fills its optional report and returns the status.
#[inline(always)]
pub(super) unsafe fn answer(report: *mut netstar_report, body: impl FnOnce() -> Result) -> i32 {
    // SAFETY: the caller's contract.
    unsafe { fill(report, &body()) }
}

/// The same for a body that notes its outcome in a verdict.
#[inline(always)]
pub(super) unsafe fn answer_with(report: *mut netstar_report, body: impl FnOnce(&mut Verdict) -> Option<()>) -> i32 {
    let mut verdict = Verdict::new();
    body(&mut verdict);
    // SAFETY: the caller's contract.
    unsafe { write(report, verdict.outcome()) }
}

#[inline(never)]
unsafe fn fill(report: *mut netstar_report, outcome: &Result) -> i32 {
    let summary = outcome.as_ref().map_or_else(Error::report, |summary| *summary);
    let mut success = *Verdict::new().outcome();
    success.detail.status = summary.status;
    // SAFETY: the caller's contract.
    unsafe {
        write(report, outcome.as_ref().err().unwrap_or(&success.after(summary.method, summary.steps)));
        // An error's count is narrower.
        if !report.is_null() && report.is_aligned() {
            (*report).count = summary.count as i64;
        }
    }
    summary.status.code()
}

/// `error` may also be a blank one that tells of success.
#[inline(never)]
unsafe fn write(report: *mut netstar_report, error: &Error) -> i32 {
    let summary = error.report();
    if !report.is_null() && report.is_aligned() {
        // SAFETY: valid by the caller's contract, and all zero is a report.
        let report = unsafe {
            report.write_bytes(0, 1);
            &mut *report
        };
        (report.status, report.method) = (summary.status.code(), summary.method.code());
        (report.steps, report.count) = (summary.steps as i64, summary.count as i64);
        report.describe(error);
    }
    summary.status.code()
}

/// A status in words, as a constant string.
///
/// - `status` in: any value.
#[unsafe(no_mangle)]
pub extern "C" fn netstar_status_text(status: i32) -> *const c_char {
    Status::from_code(status).map_or("unknown status\0", Status::terminated).as_ptr().cast()
}

/// A method's name on the command line, as a constant string.
///
/// - `method` in: any value.
#[unsafe(no_mangle)]
pub extern "C" fn netstar_method_text(method: i32) -> *const c_char {
    Method::from_code(method).map_or("unknown method\0", Method::terminated).as_ptr().cast()
}

/// Writes a report as a sentence, such as "head[17] is 9, but the graph has nodes 1 to 8". Like
/// `snprintf`, it cuts the text to fit, ends it with NUL, and returns its full length. 256 bytes
/// always suffice.
///
/// - `report` in: as some call filled it.
/// - `text` out[text_size], optional: the sentence.
/// - `text_size` in: bytes in `text`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn netstar_report_text(
    report: *const netstar_report,
    text: *mut c_char,
    text_size: usize,
) -> usize {
    // SAFETY: the caller's contract.
    let (report, text) = unsafe { (arg::reference("report", report), arg::output("text", text.cast(), text_size)) };
    let mut out = Cut { text: text.unwrap_or_default(), length: 0 };
    let _ = match report
        .ok()
        .and_then(|report| Some((report.argument.map(|letter| letter.to_ne_bytes()[0]), report.detail()?)))
    {
        Some((name, detail)) => {
            let name = name.split(|&byte| byte == 0).next().and_then(|name| core::str::from_utf8(name).ok());
            write_sentence(&mut out, name.unwrap_or_default(), &detail)
        }
        None => out.write_str("not a report"),
    };
    if let Some(last) = out.text.len().checked_sub(1) {
        out.text[last.min(out.length)] = 0;
    }
    out.length
}

/// Keeps what fits and counts the rest.
struct Cut<'a> {
    text: &'a mut [u8],
    length: usize,
}

impl Write for Cut<'_> {
    fn write_str(&mut self, piece: &str) -> core::fmt::Result {
        for (place, byte) in self.text.iter_mut().skip(self.length).zip(piece.bytes()) {
            *place = byte;
        }
        self.length += piece.len();
        Ok(())
    }
}
