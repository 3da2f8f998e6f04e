/* Nothing on bare metal unwinds. These tables would cost flash, and objcopy quadratic time. */
SECTIONS { /DISCARD/ : { *(.ARM.exidx* .ARM.extab*) } }
