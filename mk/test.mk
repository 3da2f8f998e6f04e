# Tests. F=NAME narrows a target to one family's file.

PROGRAMS := $(CARGO) test -q -p netstar-ffi-tests --test programs --

.PHONY: test test-c test-examples test-fortran

# Needs only Rust and a C compiler.
test:
	$(CARGO) test --workspace

test-c:
	$(PROGRAMS) c::$(F) device::$(F)

test-examples:
	$(PROGRAMS) example::$(F) --nocapture

test-fortran:
	$(PROGRAMS) --ignored $(if $(F),fortran::$(F) f77::$(F))
