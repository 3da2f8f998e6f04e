/* Start-up for QEMU's mps2-an385 board, a Cortex-M3. Output and the exit status go by semihosting. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* From link.ld. */
extern char data_load[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];

int main(void);
void initialise_monitor_handles(void);

void reset(void) {
    memcpy(data_start, data_load, (size_t)(data_end - data_start));
    memset(bss_start, 0, (size_t)(bss_end - bss_start));
    initialise_monitor_handles();
    setvbuf(stdout, NULL, _IONBF, 0); /* a buffer would come from the heap */
    _exit(main());
}

static void fault(void) {
    static const char message[] = "processor fault\n";
    (void)write(STDERR_FILENO, message, sizeof message - 1);
    _exit(3);
}

/* newlib's exit() calls this; the usual start-up files, which are left out, would define it. */
void _fini(void) {}

static const struct {
    char *stack;
    void (*handlers[3])(void); /* reset, NMI, and the hard fault that all other faults become */
} vectors __attribute__((section(".vectors"), used)) = {stack_top, {reset, fault, fault}};
