#!/bin/bash
# The Python package: types, then its tests outside the checkout, installed from a git URL and from a wheel.
. .ci/common.sh

root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
pip=("$NETSTAR_PYTHON" -m pip --quiet)

"${pip[@]}" install maturin cffi
"$NETSTAR_PYTHON" -m mypy --strict python/netstar
cargo fmt --check --manifest-path python/Cargo.toml

# This one is built without optimisation, which is much quicker and has the same packaging.
MATURIN_PEP517_ARGS='--profile dev' "${pip[@]}" install --no-deps --target "$scratch/from-git" \
    "git+file://$root#subdirectory=python"
(cd python && "$NETSTAR_PYTHON" -m maturin build --quiet --release --out "$scratch/wheels")
cargo clippy --quiet --manifest-path python/Cargo.toml -- -D warnings
"${pip[@]}" install --no-deps --force-reinstall "$scratch"/wheels/*.whl

cp -r python/tests "$scratch/tests"
cd "$scratch" || exit 1
PYTHONPATH=from-git "$NETSTAR_PYTHON" -m pytest -q tests/test_solvers.py
"$NETSTAR_PYTHON" -m pytest -q tests
