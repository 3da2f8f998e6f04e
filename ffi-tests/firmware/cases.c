/* Runs the cases of ffi-tests/device, which the build lists in CASES, each within the stack limit. */
#include <stdio.h>

#include "stack.h"

enum { STACK_LIMIT = 4096 };

#define CASE(name) void name(void);
CASES
#undef CASE

static int overflows(const char *name, void (*body)(void)) {
    unsigned used = stack_used(body);
    printf("%-24s passed with %4u bytes of stack (limit %d)\n", name, used, STACK_LIMIT);
    return used > STACK_LIMIT;
}

int main(void) {
    int failed = 0;
#define CASE(name) failed |= overflows(#name, name);
    CASES
    return failed;
}
