#!/bin/bash
# Format and lints, with every warning an error.
. .ci/common.sh

cargo fmt --all --check
cargo clippy --locked --workspace --all-targets -- -D warnings
# The kernel as firmware has it: without std, and with or without the C interface.
cargo clippy -p netstar -- -D warnings
CARGO_PROFILE_DEV_PANIC=abort cargo clippy -p netstar-capi -- -D warnings
RUSTDOCFLAGS='-D warnings' cargo doc -q -p netstar --features std --no-deps

shellcheck -x .ci/run .ci/*.sh .ci/*/*.sh scripts/*

"$NETSTAR_PYTHON" -m ruff check .
"$NETSTAR_PYTHON" -m ruff format --check .
# The Python package has its own script.
for folder in .ci bench; do
    "$NETSTAR_PYTHON" -m mypy --strict --ignore-missing-imports "$folder"/*.py
done
