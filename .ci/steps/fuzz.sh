#!/bin/bash
# The fuzz targets are outside the workspace; this keeps them in step with the code that they call.
. .ci/common.sh
make_outside
# Optimising the target pays only in a long run.
unoptimised=(--manifest-path fuzz/Cargo.toml --config profile.dev.package.netstar-fuzz.opt-level=0)

cargo fmt --manifest-path fuzz/Cargo.toml --check
cargo clippy "${unoptimised[@]}" -- -D warnings

# The C target finds functions by name as it runs, so it must also run: here on seeded random inputs.
"$NETSTAR_PYTHON" - "$outside" <<'END'
import pathlib, random, sys
for seed in range(2000):
    pathlib.Path(sys.argv[1], str(seed)).write_bytes(random.Random(seed).randbytes(4096))
END
cargo run -q "${unoptimised[@]}" --no-default-features --features c_interface --bin c_interface \
    -- -timeout=20 "$outside"/* 2>&1 | { grep -Ev '^(Running|Executed)' || true; }
