#!/bin/bash
# The fuzz targets are outside the workspace; this keeps them in step with the code that they call.
. .ci/common.sh

cargo fmt --manifest-path fuzz/Cargo.toml --check
cargo clippy --manifest-path fuzz/Cargo.toml -- -D warnings
