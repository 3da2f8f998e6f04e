#!/bin/bash
# The Python package: types, then its tests outside the checkout, installed from a git URL and from a wheel.
. .ci/common.sh

make_outside
root=$PWD
pip=("$NETSTAR_PYTHON" -m pip --quiet)

"$NETSTAR_PYTHON" -m mypy --strict python/netstar
cargo fmt --check --manifest-path python/Cargo.toml

# Unoptimised, which saves minutes and has the same packaging. `make bench` runs the optimised package.
export CARGO_TARGET_DIR=$outside/target
MATURIN_PEP517_ARGS='--profile dev' "${pip[@]}" install --no-deps --target "$outside/from-git" \
    "git+file://$root#subdirectory=python"
(cd python && "$NETSTAR_PYTHON" -m maturin build --quiet --out "$outside/wheels")
cargo clippy --quiet --manifest-path python/Cargo.toml -- -D warnings
"${pip[@]}" install --no-deps --force-reinstall "$outside"/wheels/*.whl

cp -r python/tests "$outside/tests"
cd "$outside" || exit 1
PYTHONPATH=from-git "$NETSTAR_PYTHON" -m pytest -q tests/test_solvers.py
"$NETSTAR_PYTHON" -m pytest -q tests
