//! Which release this is.

use core::ffi::c_char;

/// A later release only adds to the interface.
pub const NETSTAR_VERSION_MAJOR: i32 = 0;
/// Rises with additions.
pub const NETSTAR_VERSION_MINOR: i32 = 1;
/// Rises with repairs.
pub const NETSTAR_VERSION_PATCH: i32 = 0;

/// The `NETSTAR_VERSION` of the library that is linked: 10000 * major + 100 * minor + patch.
#[unsafe(no_mangle)]
pub extern "C" fn netstar_version() -> i32 {
    NETSTAR_VERSION_MAJOR * 10000 + NETSTAR_VERSION_MINOR * 100 + NETSTAR_VERSION_PATCH
}

/// The same as a constant string, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn netstar_version_text() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
