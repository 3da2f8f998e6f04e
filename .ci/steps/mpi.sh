#!/bin/bash
# The MPI skim gives the same table on two local ranks as on one.
. .ci/common.sh
make_outside

mpicc -std=c99 -Wall -Wextra -Werror -Iinclude examples-c/skim_mpi.c "${NETSTAR_LIBRARY:-build/core/libnetstar.a}" \
    -Wl,--gc-sections -o "$outside/skim"

# The ranks talk through shared memory, and their launcher on the loopback interface alone.
options=(--oversubscribe --mca pml ob1 --mca btl 'self,vader' --mca oob_tcp_if_include lo --mca plm isolated)
[ "$(id -u)" != 0 ] || options+=(--allow-run-as-root)
for ranks in 1 2; do
    timeout 120 mpirun "${options[@]}" -n $ranks "$outside/skim" > "$outside/$ranks.csv" < /dev/null
done

cmp "$outside/1.csv" "$outside/2.csv"
# The table is whole: 25 rows, zero on the diagonal and nowhere else.
awk -F, '{ for (i = 1; i <= 25; i++) if (($i == 0) != (i == NR)) bad = 1 } END { exit bad || NR != 25 }' "$outside/2.csv"
echo "two ranks agree with one"
