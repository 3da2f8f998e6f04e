//! Allocation that fails with a message, where `vec!` would abort the process.

use crate::failure::{Failure, Result};

/// `count` copies of `value`. Every page is written, so a solver's time includes no page faults.
pub fn filled<T: Clone>(count: usize, value: T) -> Result<Vec<T>> {
    let bytes = count as u128 * size_of::<T>() as u128;
    let mut array = Vec::new();
    if exceeds_memory(bytes) || array.try_reserve_exact(count).is_err() {
        let cause = format!("the problem needs {bytes} bytes in one array, which is more memory than is free");
        return Err(Failure::new(cause));
    }
    array.resize(count, value);
    Ok(array)
}

/// A solver's workspace.
pub fn workspace(bytes: usize) -> Result<Vec<u8>> {
    filled(bytes, 0)
}

/// Linux grants more than it has, and kills the process that then uses it; so ask first.
fn exceeds_memory(bytes: u128) -> bool {
    const WORTH_ASKING: u128 = 1 << 26;
    let free = || {
        let table = std::fs::read_to_string("/proc/meminfo").ok()?;
        let kibibytes = |key: &str| table.split_once(key)?.1.split_whitespace().next()?.parse::<u128>().ok();
        Some((kibibytes("MemAvailable:")? + kibibytes("SwapFree:")?) * 1024)
    };
    bytes > WORTH_ASKING && free().is_some_and(|free| bytes > free)
}
