// Copying and filling for Cortex-M: by words where the addresses allow, and then by bytes. The
// compiler's own routines take 500 bytes of flash, an eighth of a whole lean firmware. These use only
// instructions that the Cortex-M0 has too, and give way to any others of the same names.

.macro netstar_entry names:vararg
    .irp name, \names
        .weak \name
        .thumb_func
        \name:
    .endr
.endm

// r0: destination, r1: source, r2: bytes.
.pushsection .text.__aeabi_memcpy, "ax", %progbits
.balign 2
netstar_entry __aeabi_memcpy, __aeabi_memcpy4, __aeabi_memcpy8
    movs r3, r0
    orrs r3, r1
    lsls r3, r3, #30
    bne 3f
2:  cmp r2, #4
    blo 3f
    ldm r1!, {{r3}}
    stm r0!, {{r3}}
    subs r2, #4
    b 2b
3:  subs r2, #1
    blo 4f
    ldrb r3, [r1, r2]
    strb r3, [r0, r2]
    b 3b
4:  bx lr
.popsection

// r0: destination, r1: bytes, r2: the byte to fill with.
.pushsection .text.__aeabi_memset, "ax", %progbits
.balign 2
netstar_entry __aeabi_memclr, __aeabi_memclr4, __aeabi_memclr8
    movs r2, #0
netstar_entry __aeabi_memset, __aeabi_memset4, __aeabi_memset8
    lsls r3, r0, #30
    bne 3f
    uxtb r2, r2
    lsls r3, r2, #8
    orrs r2, r3
    lsls r3, r2, #16
    orrs r2, r3
2:  cmp r1, #4
    blo 3f
    stm r0!, {{r2}}
    subs r1, #4
    b 2b
3:  subs r1, #1
    blo 4f
    strb r2, [r0, r1]
    b 3b
4:  bx lr
.popsection

.purgem netstar_entry
