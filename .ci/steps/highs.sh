#!/bin/bash
# Compares the command's answers with HiGHS on small seeded problems.
. .ci/common.sh

NETSTAR_COMMAND=$PWD/build/netstar "$NETSTAR_PYTHON" -m pytest -q -p no:cacheprovider ffi-tests/highs
