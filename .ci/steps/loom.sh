#!/bin/bash
# The two-thread routes: under the loom model checker, then stressed on one core. The stress test
# also runs on every core, with the other ignored tests. NETSTAR_STRESS_ROUNDS lengthens it.
. .ci/common.sh

LOOM_MAX_PREEMPTIONS=2 RUSTFLAGS='--cfg loom' cargo test -q -p netstar --features std --test route_model --target-dir target/loom

first_core=$(taskset -cp $$ | sed 's/.*: //; s/[-,].*//')
cargo test -q --workspace --test route --no-run
taskset -c "$first_core" cargo test -q --workspace --test route -- --ignored stress
