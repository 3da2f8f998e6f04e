//! Writes the files that are generated from src/ffi. Run it in the root of the checkout.

mod header;
mod model;
mod read;
mod syntax;
mod text;

use std::path::Path;
use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn generate(root: &Path) -> Result<()> {
    let interface = read::interface(root)?;
    std::fs::write(root.join("include/netstar.h"), header::write(&interface)?)?;
    Ok(())
}

fn main() -> ExitCode {
    generate(Path::new(".")).map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
