//! netstar-capi
