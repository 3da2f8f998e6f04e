//! Next hops, repair, ranges and what-if.
