//! The C libraries: `cargo rustc --release -p netstar-capi --crate-type staticlib`.
//!
//! The functions are those of `netstar::ffi`. This crate adds only what a library without `std`
//! needs to stand alone, so that Rust firmware, which has its own, never inherits it.
#![no_std]

extern crate netstar;
#[cfg(feature = "std")]
extern crate std;

#[cfg(not(any(feature = "std", test)))]
mod panic;

#[cfg(all(target_arch = "arm", target_os = "none"))]
core::arch::global_asm!(include_str!("memory.s"));
