//! A graph that owns its arrays.
