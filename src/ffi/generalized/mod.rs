//! Generalized networks.
