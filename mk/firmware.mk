# Bare-metal builds, and the programs that run on QEMU's Cortex-M3.

TARGET ?= thumbv7m-none-eabi
DEVICE := thumbv7m-none-eabi
# The least flash; the limits below hold for this level.
FIRMWARE_OPT_LEVEL ?= z

DEVICE_CC := arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -Os -std=c99 -Wall -Wextra -pedantic -Werror \
    -ffunction-sections -fdata-sections -Iinclude -Iffi-tests/c
DEVICE_BASE := examples-c/cortex-m/startup.c examples-c/cortex-m/link.ld build/$(DEVICE)/libnetstar.a include/netstar.h
DEVICE_LINK = $(DEVICE_CC) $(filter %.c %.o,$^) $(filter %.a,$^) -o $@ -T $(filter %.ld,$^) \
    --specs=rdimon.specs -nostartfiles -Wl,--gc-sections,-z,noexecstack,-Map=$(@:.elf=.map)
QEMU := timeout 120 qemu-system-arm -M mps2-an385 -nographic -semihosting -nic none -kernel

CASES := $(or $(F),$(sort $(basename $(notdir $(wildcard ffi-tests/device/*.c)))))

.PHONY: firmware firmware-lib test-device firmware-size

firmware-lib: build/$(TARGET)/libnetstar.a

firmware: build/device/router.elf
	$(QEMU) $< </dev/null

test-device: build/device/cases.elf
	$(QEMU) $< </dev/null

firmware-size: build/device/lean.elf build/device/default.elf build/device/router.elf
	$(QEMU) build/device/lean.elf </dev/null
	$(QEMU) build/device/default.elf </dev/null
	scripts/firmware-size build/device/lean.elf 4096 --bare
	scripts/firmware-size build/device/default.elf 16384
	scripts/firmware-size build/device/router.elf 12288

# The outliner shares code across all solvers, which only adds to an image that links a few.
define bare_metal
build/$(1)/rust.a: FORCE
	CARGO_PROFILE_RELEASE_OPT_LEVEL=$(FIRMWARE_OPT_LEVEL) scripts/cross-cargo $(1) rustc --release -p netstar-capi \
	    --crate-type staticlib --target-dir $(CARGO_TARGET_DIR)/firmware -- -Cllvm-args=-enable-machine-outliner=never
	$$(call update,$(CARGO_TARGET_DIR)/firmware/$(1)/release/libnetstar_capi.a)
build/$(1)/libnetstar.a: CROSS = $(if $(filter riscv%,$(1)),riscv64-unknown-elf-,arm-none-eabi-)
build/$(1)/libnetstar.a: export SEAL_LDFLAGS = $(if $(filter riscv%,$(1)),$(if $(filter riscv32%,$(1)),-m elf32lriscv),-T capi/no-unwind.ld)
endef
$(foreach target,$(sort $(TARGET) $(DEVICE)),$(eval $(call bare_metal,$(target))))

build/device/case_%.o: ffi-tests/device/%.c ffi-tests/c/check.h include/netstar.h | build/device
	$(DEVICE_CC) -Ddevice_case=case_$* -c $< -o $@

build/device/cases.elf: ffi-tests/firmware/cases.c $(CASES:%=build/device/case_%.o) $(DEVICE_BASE) FORCE
	$(DEVICE_LINK) -D'CASES=$(patsubst %,CASE(case_%),$(CASES))' -lm

build/device/lean.elf: ffi-tests/firmware/one_tree.c $(DEVICE_BASE) | build/device
	$(DEVICE_LINK) -DLEAN

build/device/default.elf: ffi-tests/firmware/one_tree.c $(DEVICE_BASE) | build/device
	$(DEVICE_LINK)

build/device/%.elf: examples-c/%.c $(DEVICE_BASE) | build/device
	$(DEVICE_LINK)

build/device:
	mkdir -p $@
