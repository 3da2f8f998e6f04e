//! A panic calls `netstar_panic`, which the program may define, and then traps.

use core::arch::asm;

/// The message and place are ignored, which lets the optimiser drop them and all formatting code.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    #[cfg(not(any(target_vendor = "apple", windows)))]
    hook::call();
    trap()
}

/// Stable Rust has no weak symbols, but ELF assemblers do.
#[cfg(not(any(target_vendor = "apple", windows)))]
mod hook {
    // The precompiled `core` names an unwinding routine that never runs, since a panic never unwinds.
    core::arch::global_asm!(
        ".weak netstar_panic",
        ".set netstar_panic, {nothing}",
        ".weak rust_eh_personality",
        ".set rust_eh_personality, {nothing}",
        nothing = sym nothing,
    );

    extern "C" fn nothing() {}

    unsafe extern "C" {
        safe fn netstar_panic();
    }

    pub fn call() {
        netstar_panic();
    }
}

fn trap() -> ! {
    loop {
        // SAFETY: an undefined instruction touches no memory; it raises the processor's fault.
        unsafe {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            asm!("ud2");
            #[cfg(any(target_arch = "arm", target_arch = "aarch64"))]
            asm!("udf #0");
            #[cfg(any(target_arch = "riscv32", target_arch = "riscv64"))]
            asm!("unimp");
        }
        core::hint::spin_loop();
    }
}
