# The C libraries, their installation, firmware, tests and benchmarks. docs/install.md describes the targets.

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
# Where the generator of the header is built.
NETSTAR_TOOLS ?= $(CARGO_TARGET_DIR)
# More arguments for cargo when it builds the command.
COMMAND_FLAGS ?=

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# The interface only ever grows, so the soname stays.
SOVERSION := 0

# What differs between the two flavours of the library.
NAME_core := netstar
NAME_std := netstar-std
FEATURES_std := --features std
LIBS_std := -lpthread -ldl -lm

.PHONY: all lib shared generate record bench clean FORCE
.SECONDARY:
.DELETE_ON_ERROR:

all: lib build/netstar

lib: $(foreach flavour,core std,build/$(flavour)/libnetstar.a build/$(flavour)/libnetstar.so)

shared: build/std/libnetstar.so

# Cargo knows what is stale. The copy changes only when its archive does, and so does all that follows.
update = @mkdir -p $(@D) && { cmp -s $(1) $@ || cp $(1) $@; }

build/%/rust.a: FORCE
	$(CARGO) rustc --release -p netstar-capi $(FEATURES_$*) --crate-type staticlib --target-dir $(CARGO_TARGET_DIR)/$*
	$(call update,$(CARGO_TARGET_DIR)/$*/release/libnetstar_capi.a)

build/%/libnetstar.a: build/%/rust.a scripts/seal-archive
	scripts/seal-archive $< $@ $(CROSS)

build/%/libnetstar.so: build/%/libnetstar.a capi/exports.map
	$(CC) $(LDFLAGS) -shared -o $@ -Wl,-soname,lib$(NAME_$*).so.$(SOVERSION),--version-script=capi/exports.map \
	    -Wl,-z,defs,--gc-sections,--as-needed,--whole-archive $< -Wl,--no-whole-archive $(LIBS_$*)
	ln -sf libnetstar.so $(@D)/lib$(NAME_$*).so.$(SOVERSION)

build/netstar: FORCE
	$(CARGO) build --release -p netstar-cli $(COMMAND_FLAGS)
	$(call update,$(CARGO_TARGET_DIR)/release/netstar)

generate:
	$(CARGO) run -q -p netstar-codegen --target-dir $(NETSTAR_TOOLS)

# Adds what is new in C, Fortran, Rust and the command to their records; from then on tests keep it.
record:
	$(CARGO) run -q -p netstar-codegen --target-dir $(NETSTAR_TOOLS) record
	NETSTAR_RECORD=1 $(CARGO) test -q -p netstar-cli --test interface

bench: shared $(if $(NETSTAR_PYTHON),,build/bench-venv/ready)
	$(or $(NETSTAR_PYTHON),build/bench-venv/bin/python) bench/run.py $(BENCH)

build/bench-venv/ready: bench/requirements.txt
	python3 -m venv $(@D)
	$(@D)/bin/pip install -q -r $<
	touch $@

clean:
	rm -rf build $(CARGO_TARGET_DIR)

include $(wildcard mk/*.mk)
