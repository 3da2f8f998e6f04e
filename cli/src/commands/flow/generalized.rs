//! `netstar flow` on `p gen` files.

use super::Args;
use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::read::GeneralizedFlow;

pub fn run(_args: &Args, _problem: &GeneralizedFlow) -> Result<Answer> {
    Err(Failure::new("this build has no solver for this model"))
}
