//! `netstar route`.

mod index;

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
    let network = args.common.network(&args.network)?;
    if args.common.method(&[netstar::Method::Index])? == netstar::Method::Index {
        return index::run(&args.common, &network, &[], true).map(|routes| routes.answer);
    }
    Err(Failure::new("this build has no `route` command"))
}
