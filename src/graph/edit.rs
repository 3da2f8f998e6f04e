//! Changing some lengths of a checked star without checking all of it again.

use super::view::Facts;
use super::{Base, Graph, check_length};
use crate::number::Number;
use crate::status::{Error, Fault, Result, Verdict};

/// A checked star whose lengths may change.
///
/// ```
/// use netstar::{Base, graph::GraphMut};
/// let mut length = [5, 9, 1];
/// let mut graph = GraphMut::new(&[0, 2, 3, 3], &[1, 2, 2], &mut length, Base::Zero)?;
/// graph.set_lengths(&[2], &[-1])?;
/// assert!(graph.view().has_negative_length());
/// # Ok::<(), netstar::Error>(())
/// ```
#[derive(Debug)]
pub struct GraphMut<'a, T> {
    first: &'a [i32],
    head: &'a [i32],
    length: &'a mut [T],
    no_transit: Option<&'a [u8]>,
    base: Base,
    facts: Facts<T>,
}

impl<'a, T: Number> GraphMut<'a, T> {
    /// Checks the arrays as [`Graph::new`] does.
    pub fn new(first: &'a [i32], head: &'a [i32], length: &'a mut [T], base: Base) -> Result<Self> {
        let facts = *Graph::new(first, head, length, base)?.facts();
        Ok(Self { first, head, length, no_transit: None, base, facts })
    }

    /// # Safety
    /// As for [`Graph::from_checked`].
    #[cfg(feature = "ffi")]
    #[allow(unsafe_code)]
    pub(crate) unsafe fn from_checked(
        (first, head, length): (&'a [i32], &'a [i32], &'a mut [T]),
        no_transit: Option<&'a [u8]>,
        base: Base,
        facts: Facts<T>,
    ) -> Self {
        Self { first, head, length, no_transit, base, facts }
    }

    /// See [`Graph::with_no_transit`].
    pub fn with_no_transit(mut self, no_transit: &'a [u8]) -> Result<Self> {
        self.view().with_no_transit(no_transit)?;
        self.no_transit = Some(no_transit);
        Ok(self)
    }

    /// The graph as it now stands, in constant time.
    #[allow(unsafe_code)]
    pub fn view(&self) -> Graph<'_, T> {
        // SAFETY: `new` checked the arrays, and `set_length` keeps the facts true.
        unsafe { Graph::from_checked((self.first, self.head, self.length), self.no_transit, self.base, self.facts) }
    }

    /// Gives each of `arcs` its entry of `values` as length; `INF` closes it. On an error nothing
    /// changes. Each arc costs a binary search over the nodes.
    pub fn set_lengths(&mut self, arcs: &[i32], values: &[T]) -> Result<()> {
        Error::check_size("values", values.len(), arcs.len())?;
        Verdict::of(|verdict| self.set_lengths_with(verdict, arcs, values))
    }

    #[inline(always)]
    pub(crate) fn set_lengths_with(&mut self, verdict: &mut Verdict, arcs: &[i32], values: &[T]) -> Option<()> {
        verdict.indices("arcs", Fault::NotAnArc, arcs, self.head.len(), self.base)?;
        for (place, &value) in values.iter().enumerate() {
            if let Err(error) = check_length("values", value) {
                return verdict.refuse("values", error.fault(), |_| error.at(self.base.index(place)));
            }
        }
        for (&arc, &length) in arcs.iter().zip(values) {
            self.set_length(self.base.position(arc), length);
        }
        Some(())
    }

    /// `arc` counts from zero, and `length` has passed `check_length`.
    fn set_length(&mut self, arc: usize, length: T) {
        let graph = self.view();
        let (tail, head) = (graph.tail(arc), graph.head(arc));
        let (star, old) = (graph.star(tail), core::mem::replace(&mut self.length[arc], length));
        let before = if arc > star.start { self.length[arc - 1] } else { T::BOTTOM };
        let after = if arc + 1 < star.end { self.length[arc + 1] } else { T::INF };
        let descents = |length: T| u32::from(length < before) + u32::from(after < length);

        self.facts.descents = self.facts.descents - descents(old) + descents(length);
        self.facts.remove(tail, head, old);
        self.facts.add(tail, head, length);
    }
}
