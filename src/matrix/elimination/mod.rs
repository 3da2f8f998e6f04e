//! Node-by-node elimination, NXN (Defenderfer, 1976, sections II and VIA), which is also the
//! customisable contraction hierarchy of Dibbelt, Strasser and Wagner (2016).
//!
//! A node's connection set holds the later nodes that it meets by paths over earlier ones. The
//! first member is its parent in the elimination tree, and the others are further ancestors, so a
//! member is stored as its depth and labels need only as many places as the tree is high.
//!
//! A member has a level each way. Where one is `INF`, the member is absent from the outgoing or
//! the incoming set and is passed over.
//!
//! The no_transit nodes are eliminated first and join no paths, so they are leaves and belong to
//! no set. An arc between two of them is left out, and queries look it up in the star.

mod numeric;
mod pattern;
mod strip;

pub(super) use numeric::{Elimination, Factor};
pub(super) use pattern::{Counts, Pattern, Shape};
pub(super) use strip::{Ends, Rows, Strip, Sweep};
