#!/bin/bash
# Runs the C tests, device cases and examples against the shipped library, under valgrind.
. .ci/common.sh

export NETSTAR_LIBRARY=build/std/libnetstar.a
export NETSTAR_RUNNER='valgrind -q --error-exitcode=9 --fair-sched=yes --leak-check=full --errors-for-leak-kinds=definite'
cargo test --workspace --test programs
