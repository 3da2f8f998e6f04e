/* Measures stack on the device, by painting it and looking for the deepest word that changed. */
#ifndef STACK_H
#define STACK_H

#include <stdint.h>

/* The bytes of stack that `body` used, its own frame included; 0 on a host. */
static __attribute__((noinline)) unsigned stack_used(void (*body)(void)) {
#ifdef __ARM_ARCH_7M__
    enum { WORDS = 16384 };
    const uint32_t paint = 0xc5a3e197u;
    volatile uint32_t *top, *word;
    __asm__ volatile("mov %0, sp" : "=r"(top));
    for (word = top - WORDS; word < top; word++) *word = paint;
    body();
    for (word = top - WORDS; word < top && *word == paint; word++) {}
    return (unsigned)(top - word) * sizeof *word;
#else
    body();
    return 0;
#endif
}

#endif
