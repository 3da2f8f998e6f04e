//! `netstar flow` on `p min` and `p pwl` files.

use super::Args;
use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::read::{LinearFlow, PiecewiseFlow};

pub fn run(_args: &Args, _problem: &LinearFlow) -> Result<Answer> {
    Err(Failure::new("this build has no solver for this model"))
}

pub fn run_piecewise(_args: &Args, _problem: &PiecewiseFlow) -> Result<Answer> {
    Err(Failure::new("this build has no solver for this model"))
}
