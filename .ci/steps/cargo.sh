#!/bin/bash
# The ways in by cargo: the packaged crate, the command from a git URL, and a git dependency.
. .ci/common.sh
make_outside
root=$PWD

cargo package --locked --allow-dirty -p netstar --target-dir "$outside/target"

# A repository of the files as they stand, so that uncommitted work is tested too.
mkdir "$outside/netstar"
git ls-files -z --cached --others --exclude-standard | tar -c --null -T - | tar -x -C "$outside/netstar"
cd "$outside/netstar"
git init -q
git add -A
git -c user.name=ci -c user.email=ci@example.invalid commit -q -m "Snapshot"
cd "$outside"

# Unoptimised: this tests the packaging, not the code.
export CARGO_TARGET_DIR=$outside/target
cargo install -q --debug --locked --git "file://$outside/netstar" --root "$outside/installed" netstar-cli
echo '1 2 7' > network.txt
installed/bin/netstar tree network.txt --from 1 --json | grep -E '"sum": ?7\b'

cargo new -q --vcs none user
cd user
cargo add -q netstar --git "file://$outside/netstar"
cp "$root/ffi-tests/link/user.rs" src/main.rs
cargo run -q
