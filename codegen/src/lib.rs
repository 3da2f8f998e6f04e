//! netstar-codegen
