//! One-to-one routes.
