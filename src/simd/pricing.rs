//! Pricing a block of arcs.
