//! netstar-cli
