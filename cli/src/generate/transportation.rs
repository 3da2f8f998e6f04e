//! `netstar generate transportation`.

use super::Target;
use crate::failure::{Failure, Result};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    target: Target,
}

pub fn run(_args: &Args) -> Result<()> {
    Err(Failure::new("this build has no `transportation` generator"))
}
