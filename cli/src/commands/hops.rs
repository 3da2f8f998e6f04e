//! `netstar hops`.

use crate::answer::Answer;
use crate::failure::{Failure, Result};
use crate::options::Common;
use crate::read::NetworkOptions;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    network: NetworkOptions,
}

pub fn run(args: &Args) -> Result<Answer> {
    let _network = args.common.network(&args.network)?;
    Err(Failure::new("this build has no `hops` command"))
}
