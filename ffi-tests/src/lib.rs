//! netstar-ffi-tests
