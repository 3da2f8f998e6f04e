#!/bin/bash
# The fuzz targets are outside the workspace; this keeps them in step with the code that they call.
. .ci/common.sh
make_outside

cargo fmt --manifest-path fuzz/Cargo.toml --check
cargo clippy --manifest-path fuzz/Cargo.toml -- -D warnings

# The C target finds functions by name as it runs, so it must also run: here on seeded random inputs.
"$NETSTAR_PYTHON" - "$outside" <<'END'
import pathlib, random, sys
for seed in range(1000):
    pathlib.Path(sys.argv[1], str(seed)).write_bytes(random.Random(seed).randbytes(4096))
END
cargo run -q --manifest-path fuzz/Cargo.toml --no-default-features --features c_interface --bin c_interface \
    -- -timeout=20 "$outside"/* 2>&1 | { grep -Ev '^(Running|Executed)' || true; }
