//! Scans of a cost row.
