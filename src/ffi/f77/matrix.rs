//! All pairs, tables and the route index.
