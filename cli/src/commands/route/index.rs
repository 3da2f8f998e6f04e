//! `netstar route --method index`.

use crate::answer::{Answer, Value};
use crate::failure::{Failure, Result};
use crate::options::Common;
use crate::read::Network;

/// What the index found. The caller adds the keys, the summary, the table and the map.
pub struct Routes {
    /// The status and the times.
    pub answer: Answer,
    /// One for each pair; infinite where there is no path.
    pub distances: Vec<Value>,
    /// The nodes of the first pair's path, if it was asked for and exists.
    pub path: Vec<i32>,
}

/// Builds the index in the narrowest type and answers the pairs of source and target.
pub fn run(_common: &Common, _network: &Network, _pairs: &[(i32, i32)], _with_path: bool) -> Result<Routes> {
    Err(Failure::new("this build has no route index"))
}
