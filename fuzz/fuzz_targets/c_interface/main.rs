//! The C entry points, called as the header documents them with arguments of the fuzzer's choosing.
//!
//! No call may panic, hang, leave its buffers or write to an input, and no checker may refute what
//! its solver returned.
#![no_main]

mod arguments;
mod draw;
mod header;
mod memory;
mod recipes;
mod session;
mod trace;

use std::sync::LazyLock;

use draw::Draw;
use header::Header;
use session::Session;

/// Takes each argument as a word: an integer, an address, or the bits of a float.
type Entry = unsafe fn(&[i64]) -> i32;

/// By ascending name.
const ENTRIES: &[(&str, Entry)] = include!(concat!(env!("OUT_DIR"), "/entries.rs"));

static HEADER: LazyLock<Header> = LazyLock::new(Header::read);
static SIZE_QUERIES: LazyLock<Vec<&str>> = LazyLock::new(recipes::size_queries);
static TRACES: LazyLock<bool> = LazyLock::new(|| std::env::var_os("NETSTAR_FUZZ_TRACE").is_some());

/// The recipes that `NETSTAR_FUZZ_FAMILY` names, or all.
static RECIPES: LazyLock<Vec<&recipes::Recipe>> = LazyLock::new(|| {
    recipes::assert_complete();
    let family = std::env::var("NETSTAR_FUZZ_FAMILY").unwrap_or_default();
    recipes::ALL.iter().filter(|recipe| recipe.family.starts_with(&family)).collect()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut draw = Draw::new(bytes);
    let recipe = draw.pick(&RECIPES);
    netstar::allow_vectors(!draw.one_in(4));
    let mut session = Session::new(draw, recipe.types);
    let queries = [(); 4].map(|()| session.draw.pick(&SIZE_QUERIES));
    recipe.steps().chain(queries).for_each(|step| session.run(step));
});
