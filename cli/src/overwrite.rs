//! Telling that two paths are one file, so that no output replaces an input or another output.

use std::path::{Path, PathBuf};

/// Whether writing to `written` would destroy the file at `other`, which need not exist yet.
pub fn would_overwrite(written: &Path, other: &Path) -> bool {
    match (written.metadata(), other.metadata()) {
        #[cfg(unix)]
        (Ok(one), Ok(other)) => {
            use std::os::unix::fs::MetadataExt;
            one.is_file() && (one.dev(), one.ino()) == (other.dev(), other.ino())
        }
        _ => resolved(written).is_some_and(|written| Some(written) == resolved(other)),
    }
}

/// The path with no links or dots, as far as it exists.
fn resolved(path: &Path) -> Option<PathBuf> {
    let in_folder = || Some(std::path::absolute(path).ok()?.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_folder)
}
