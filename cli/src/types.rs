//! Choosing the number type: `--type`, or the narrowest that holds the data and the answer.

use netstar::Status;

use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::numbers::Numbers;
use crate::options::Common;

/// Calls a generic function with each of the solver's types in turn, until the answer fits:
///
/// `narrowest!(common, [&file.cost, &file.supply], [i32, i64, f64], solve(args, &file))`
///
/// calls `solve::<T>(args, &file)`, which returns `Result<Answer>`. The types go narrowest first.
macro_rules! narrowest {
    ($common:expr, $data:expr, [$($T:ty),+], $function:ident $arguments:tt) => {
        $crate::types::solve_in_narrowest(
            &$common,
            &$data,
            &[$((stringify!($T), &|| $function::<$T> $arguments)),+],
        )
    };
}
pub(crate) use narrowest;

/// A type's name, and the solve in that type.
type Attempt<'a> = (&'static str, &'a dyn Fn() -> Result<Answer>);

/// See [`narrowest`].
pub fn solve_in_narrowest(common: &Common, data: &[&Numbers], attempts: &[Attempt<'_>]) -> Result<Answer> {
    let needs = |kind| data.iter().any(|numbers| numbers.narrowest_type() == kind);
    let has_integers = attempts.iter().any(|(name, _)| name.starts_with('i'));
    // Integer answers are exact, so an overflow of i64 is reported and not rounded away in f64.
    let wanted: &[&str] = match &common.number_type {
        Some(name) => &[name],
        None if needs("f64") || !has_integers => &["f64"],
        None if needs("i64") => &["i64"],
        None => &["i32", "i64"],
    };
    let mut last = None;
    for (name, solve) in attempts.iter().filter(|(name, _)| wanted.contains(name)) {
        let answer = last.insert(solve()?);
        answer.number_type = Some(name);
        if answer.status() != Status::Overflow {
            break;
        }
    }
    last.ok_or_else(|| {
        let names: Vec<_> = attempts.iter().map(|(name, _)| *name).collect();
        Failure::new(format_args!("--type {}: this problem is solved in {}", wanted[0], names.join(", ")))
    })
}
