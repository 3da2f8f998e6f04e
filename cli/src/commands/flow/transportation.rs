//! `netstar flow` on a cost matrix, or by successive shortest paths on a bipartite `p min` file.

use super::Args;
use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::read::{LinearFlow, Transportation};

pub fn run_network(_args: &Args, _problem: &LinearFlow) -> Result<Answer> {
    Err(Failure::new("this build has no solver for this model"))
}

pub fn run_matrix(_args: &Args, _problem: &Transportation) -> Result<Answer> {
    Err(Failure::new("this build has no solver for this model"))
}
