//! Why a call gave no solution. Kept small, since firmware returns it through a short stack.

use super::{Fault, Method, Report, Status};
use crate::number::{Number, Scalar};

/// The value that an argument was found to have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Value {
    None,
    Integer(i64),
    Real(f64),
}

/// The part of an error that does not depend on how its argument's name is stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Detail {
    pub status: Status,
    pub fault: Fault,
    /// In the caller's base, or -1.
    pub element: i32,
    /// In the caller's base, or -1.
    pub column: i32,
    pub low: i32,
    /// An upper bound, or the size needed.
    pub high: i64,
    pub value: Value,
}

/// Every outcome in which the outputs do not hold a solution: a refused argument, a problem with
/// no answer, or a stopped run. It prints as one sentence.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Error {
    pub(crate) detail: Detail,
    argument: &'static str,
    method: Method,
    count: u32,
    steps: u64,
}

impl Error {
    /// What the call came to.
    pub const fn status(&self) -> Status {
        self.detail.status
    }

    /// The rule that an argument breaks.
    pub const fn fault(&self) -> Fault {
        self.detail.fault
    }

    /// The name of the argument at fault, or "".
    pub const fn argument(&self) -> &'static str {
        self.argument
    }

    /// The element at fault, or its row in a matrix, in the caller's base.
    pub fn element(&self) -> Option<i32> {
        Some(self.detail.element).filter(|&index| index >= 0)
    }

    /// The column of the matrix entry at fault, in the caller's base.
    pub fn column(&self) -> Option<i32> {
        Some(self.detail.column).filter(|&index| index >= 0)
    }

    /// What to give next: bytes after `WorkspaceTooSmall`, entries after `OutputTooSmall`.
    pub fn needed(&self) -> Option<usize> {
        matches!(self.status(), Status::WorkspaceTooSmall | Status::OutputTooSmall)
            .then(|| usize::try_from(self.detail.high).unwrap_or(usize::MAX))
    }

    /// The work done, and the length of the proof (a cycle, a blocking set) if there is one.
    pub const fn report(&self) -> Report {
        Report { status: self.status(), method: self.method, steps: self.steps, count: self.count as usize }
    }

    #[inline(always)]
    pub(super) const fn blank(status: Status) -> Self {
        let (fault, value) = (Fault::None, Value::None);
        let detail = Detail { status, fault, element: -1, column: -1, low: 0, high: 0, value };
        Self { detail, argument: "", method: Method::Auto, count: 0, steps: 0 }
    }

    #[cold]
    #[inline(never)]
    const fn new(status: Status, fault: Fault, argument: &'static str) -> Self {
        let mut error = Self::blank(status);
        (error.detail.fault, error.argument) = (fault, argument);
        error
    }

    /// `argument` is spelled as the C header spells it.
    pub(crate) const fn invalid(argument: &'static str, fault: Fault) -> Self {
        Self::new(Status::InvalidArgument, fault, argument)
    }

    /// A checker's verdict on a wrong answer.
    pub(crate) const fn refuted(argument: &'static str, fault: Fault) -> Self {
        Self::new(Status::Refuted, fault, argument)
    }

    /// An outcome that points at an array, such as the distance that overflowed.
    pub(crate) const fn about(status: Status, argument: &'static str) -> Self {
        Self::new(status, Fault::None, argument)
    }

    /// Refuses a workspace of fewer than `needed` bytes.
    #[inline(always)]
    pub(crate) fn check_work(work: &[u8], needed: usize) -> Result<(), Self> {
        if work.len() >= needed { Ok(()) } else { Err(Self::short_workspace("work", work.len(), needed)) }
    }

    pub(crate) fn short_workspace(argument: &'static str, given: usize, needed: usize) -> Self {
        Self::about(Status::WorkspaceTooSmall, argument).sized(given, needed)
    }

    pub(crate) fn short_output(argument: &'static str, given: usize, needed: usize) -> Self {
        Self::about(Status::OutputTooSmall, argument).sized(given, needed)
    }

    pub(crate) fn unknown_method(method: Method) -> Self {
        Self::invalid("method", Fault::UnknownMethod).found(method.code())
    }

    /// Refuses a slice that does not have exactly `needed` entries.
    #[inline]
    pub(crate) fn check_size(argument: &'static str, given: usize, needed: usize) -> Result<(), Self> {
        if given == needed { Ok(()) } else { Err(Self::invalid(argument, Fault::WrongSize).sized(given, needed)) }
    }

    /// Refuses an optional array that the call needs after all.
    pub(crate) fn require<V>(argument: &'static str, array: Option<V>) -> Result<V, Self> {
        array.ok_or(Self::invalid(argument, Fault::Null))
    }

    /// The `count` entries of a list that proves something.
    pub(crate) fn listed<'a>(argument: &'static str, list: Option<&'a [i32]>, count: usize) -> Result<&'a [i32], Self> {
        let list = Self::require(argument, list)?;
        let found = i64::try_from(count).unwrap_or(i64::MAX);
        list.get(..count).ok_or(Self::invalid("count", Fault::OutOfRange).found(found).bounds(0, list.len() as i64))
    }

    #[inline(always)]
    pub(crate) fn sized(mut self, given: usize, needed: usize) -> Self {
        let clamp = |size: usize| i64::try_from(size).unwrap_or(i64::MAX);
        self.detail.value = Value::Integer(clamp(given));
        self.detail.high = clamp(needed);
        self
    }

    /// Names the element, already in the caller's base (see `Base::index`).
    pub(crate) const fn at(mut self, element: i32) -> Self {
        self.detail.element = element;
        self
    }

    /// Names the matrix entry, already in the caller's base.
    pub(crate) const fn at_entry(mut self, row: i32, column: i32) -> Self {
        self.detail.column = column;
        self.at(row)
    }

    /// Records the offending value; with `Unbalanced`, the excess of supply over demand.
    pub(crate) fn found<T: Number>(mut self, value: T) -> Self {
        self.detail.value =
            if T::IS_FLOAT { Value::Real(Scalar::to_f64(value)) } else { Value::Integer(value.to_i64()) };
        self
    }

    /// Fills `{low}` and `{high}` in the fault's text.
    pub(crate) const fn bounds(mut self, low: i32, high: i64) -> Self {
        self.detail.low = low;
        self.detail.high = high;
        self
    }

    /// Blames another argument, where a solver passes on the error of a part.
    pub(crate) const fn renamed(mut self, argument: &'static str) -> Self {
        self.argument = argument;
        self
    }

    /// Records the number of entries in the proof.
    pub(crate) const fn counted(mut self, count: usize) -> Self {
        self.count = count as u32;
        self
    }

    /// Records the work done.
    pub(crate) const fn after(mut self, method: Method, steps: u64) -> Self {
        self.method = method;
        self.steps = steps;
        self
    }
}

impl From<Status> for Error {
    fn from(status: Status) -> Self {
        Self::about(status, "")
    }
}

impl core::fmt::Display for Error {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        super::text::write_sentence(out, self.argument, &self.detail)
    }
}

impl core::error::Error for Error {}
