//! `netstar assign`.

use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::options::Common;
use crate::read;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub common: Common,
}

pub fn run(args: &Args) -> Result<Answer> {
    let _problem = read::assignment(&args.common.input()?)?;
    Err(Failure::new("this build has no `assign` command"))
}
