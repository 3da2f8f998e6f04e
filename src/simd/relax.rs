//! Relaxing a long star.
