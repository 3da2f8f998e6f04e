#!/bin/bash
# Runs the device programs under QEMU, holds them to their budgets, and builds for the other targets.
. .ci/common.sh

make -s firmware test-device firmware-size

# Nothing runs these two, so they are built without the optimiser, which would take most of the time.
for target in thumbv6m-none-eabi riscv32imac-unknown-none-elf; do
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        make -s firmware-lib TARGET=$target FIRMWARE_OPT_LEVEL=0
done

# A bare-metal library needs nothing from outside, not even a C library, and offers only netstar_*.
for archive in build/{thumbv7m-none-eabi,thumbv6m-none-eabi,riscv32imac-unknown-none-elf}/libnetstar.a; do
    strangers=$(readelf -sW "$archive" | awk '($5 == "GLOBAL" || $5 == "WEAK") && $8 !~ /^netstar_/ { print $8 }')
    [ -z "$strangers" ] || fail "$archive needs or exports $strangers"
    echo "$archive stands alone"
done
