//! Somebody else's Rust archive, with its own runtime: `std`, or with `--cfg bare` a panic handler.
#![cfg_attr(bare, no_std)]

#[cfg(bare)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}

/// The division can panic, which links the runtime in.
#[no_mangle]
pub extern "C" fn other_half(value: i32) -> i32 {
    #[cfg(not(bare))]
    let value: i32 = std::panic::catch_unwind(|| value.to_string().parse().unwrap()).unwrap();
    value / core::hint::black_box(2)
}
