#!/bin/bash
# Installs what the steps need.
. .ci/common.sh

apt_install build-essential gfortran cmake pkg-config valgrind shellcheck python3-venv libopenmpi-dev openmpi-bin \
    gcc-arm-none-eabi libnewlib-arm-none-eabi binutils-riscv64-unknown-elf qemu-system-arm

# Where rustup lacks the bare-metal targets, Debian's compiler builds them from its library source.
for target in thumbv7m-none-eabi thumbv6m-none-eabi riscv32imac-unknown-none-elf; do
    [ -d "$(rustc --print target-libdir --target $target)" ] || apt_install rustc-web cargo-web rust-web-src
done
cargo fmt --version || rustup component add rustfmt
cargo clippy --version || rustup component add clippy

[ -x "$NETSTAR_PYTHON" ] || python3 -m venv build/venv
"$NETSTAR_PYTHON" -m pip install -q --disable-pip-version-check -r .ci/requirements.txt
