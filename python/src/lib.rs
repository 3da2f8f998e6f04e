//! The C library, which the Python package loads through cffi.

extern crate netstar;
