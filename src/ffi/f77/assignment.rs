//! Assignment, semi-assignment and transportation.
