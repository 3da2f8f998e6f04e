//! The query object: labels that stay cleared between queries, and what was checked once.

use core::marker::PhantomData;

use super::labels::Labels;
use super::{auto, guided, named};
use crate::graph::Graph;
use crate::number::Number;
use crate::status::{Error, Fault, Result};
use crate::work::{Carver, state};

const KIND: [u8; 4] = *b"rout";

/// The places in a query's header.
const IN_USE: usize = 0;
/// The checksum of the lengths that the width was taken from.
const SAMPLED: usize = 1;
const HAS_BACKWARD: usize = 2;
const BACKWARD_TOPOLOGY: usize = 3;
/// See [`named::Prepared`].
const PREPARED: usize = 4;
const HEADER_WORDS: usize = 8;

/// What a series of queries on one network works in. It serves one call at a time.
///
/// It borrows no graph, so lengths may change between queries, in both stars alike.
#[derive(Debug)]
pub struct Query<'a, T> {
    buffer: &'a mut [u8],
    number: PhantomData<T>,
}

pub(super) struct Arrays<'a, T> {
    header: &'a mut [u32],
    /// One entry: the default method's first width.
    pub width: &'a mut [T],
    pub trees: [Labels<'a, T>; 2],
    /// Room for the queues of the default or the guided method.
    pub scratch: &'a mut [u8],
    /// The rest of the buffer, which is for the named methods.
    pub rest: Carver<'a>,
}

impl<'a, T: Number> Arrays<'a, T> {
    #[inline]
    pub const fn carve(mut carver: Carver<'a>, nodes: usize) -> Self {
        let (auto, guided) = (auto::scratch_size::<T>(nodes), guided::scratch_size::<T>(nodes));
        Self {
            header: carver.take(HEADER_WORDS),
            width: carver.take(1),
            trees: [Labels::carve(&mut carver, nodes), Labels::carve(&mut carver, nodes)],
            scratch: carver.take(if auto > guided { auto } else { guided }),
            rest: carver,
        }
    }

    /// The trees and the named methods' part of the buffer.
    pub fn named(&mut self) -> (&mut [Labels<'a, T>; 2], Carver<'_>, named::Prepared<'_>) {
        (&mut self.trees, self.rest.phase(), named::Prepared(&mut self.header[PREPARED]))
    }

    /// Empties both trees, at the cost of what they touched.
    pub fn clear(&mut self) {
        self.trees.iter_mut().for_each(Labels::clear);
    }

    /// Leaves the query ready for the next call.
    pub fn close(&mut self) {
        self.clear();
        self.header[IN_USE] = 0;
    }

    /// Empties both trees, whatever they hold.
    #[cold]
    fn wipe(&mut self) {
        self.trees.iter_mut().for_each(|tree| tree.label.fill(T::INF));
        (self.header[IN_USE], self.header[PREPARED]) = (0, 0);
    }

    #[cold]
    fn sample(&mut self, forward: &Graph<'_, T>) {
        (self.width[0], self.header[SAMPLED]) = (auto::first_width(forward), forward.facts().checksum);
    }
}

fn key<T: Number>(forward: &Graph<'_, T>) -> state::Key {
    [T::KIND, forward.nodes() as u32, forward.arcs() as u32, forward.facts().topology, 0, 0]
}

impl<'a, T: Number> Query<'a, T> {
    /// Prepares `buffer`, of the size that [`query_size`](super::query_size) gives, in linear time.
    ///
    /// `backward` must be `forward` reversed; for an undirected network that is `forward` itself.
    /// Only the methods that grow one tree can do without it.
    pub fn new(forward: &Graph<'_, T>, backward: Option<&Graph<'_, T>>, buffer: &'a mut [u8]) -> Result<Self> {
        let (seal, carver) = state::create(buffer);
        forward.refuse_negative()?;
        let mut arrays = Arrays::<T>::carve(carver, forward.nodes());
        arrays.rest.finish("query")?;
        arrays.header.fill(0);
        if let Some(backward) = backward {
            check_sizes(forward, backward)?;
            check_reversed(forward, backward, Carver::new(arrays.scratch).take(forward.nodes()))?;
            (arrays.header[HAS_BACKWARD], arrays.header[BACKWARD_TOPOLOGY]) = (1, backward.facts().topology);
        }
        arrays.wipe();
        arrays.sample(forward);
        let (_, rest, prepared) = arrays.named();
        prepared.for_all_that_fit(rest, forward);
        seal.close(KIND, key(forward));
        Ok(Self { buffer, number: PhantomData })
    }

    /// A query in a buffer that may have been prepared; every call checks its tag.
    ///
    /// # Safety
    /// If [`Self::new`] prepared the buffer, only this module has written to it since.
    #[cfg(feature = "ffi")]
    #[allow(unsafe_code)]
    pub(crate) unsafe fn resume(buffer: &'a mut [u8]) -> Self {
        Self { buffer, number: PhantomData }
    }

    /// The arrays with empty trees, after checking in constant time that the stars are this query's.
    #[inline]
    pub(super) fn open(&mut self, forward: &Graph<'_, T>, backward: Option<&Graph<'_, T>>) -> Result<Arrays<'_, T>> {
        let mut arrays = Arrays::carve(state::open(self.buffer, KIND, key(forward), "query")?, forward.nodes());
        arrays.rest.finish("query")?;
        if let Some(backward) = backward {
            check_sizes(forward, backward)?;
            let (ours, theirs) = (forward.facts(), backward.facts());
            if ours.checksum != theirs.checksum || ours.skew != theirs.skew.wrapping_neg() {
                return Err(not_reversed());
            }
            if arrays.header[HAS_BACKWARD] == 0 || arrays.header[BACKWARD_TOPOLOGY] != theirs.topology {
                return Err(Error::invalid("backward", Fault::Mismatch));
            }
        }
        // The last call never returned: its progress callback unwound.
        if arrays.header[IN_USE] != 0 {
            arrays.wipe();
        }
        if arrays.header[SAMPLED] != forward.facts().checksum {
            arrays.sample(forward);
        }
        arrays.header[IN_USE] = 1;
        Ok(arrays)
    }
}

fn not_reversed() -> Error {
    Error::invalid("backward", Fault::NotReversed)
}

/// Only the forward star's `no_transit` flags are read, so the backward one may not be alone in having any.
#[inline]
fn check_sizes<T: Number>(forward: &Graph<'_, T>, backward: &Graph<'_, T>) -> Result<()> {
    let shape = |graph: &Graph<'_, T>| (graph.nodes(), graph.arcs(), graph.base());
    if shape(forward) != shape(backward) || (forward.no_transit().is_none() && backward.no_transit().is_some()) {
        return Err(not_reversed());
    }
    backward.refuse_negative().map_err(|error| error.renamed("backward.length"))
}

/// Names the first node whose backward star is not the arcs into it. The two sets are compared by
/// sums of 64-bit hashes, which need no order.
fn check_reversed<T: Number>(forward: &Graph<'_, T>, backward: &Graph<'_, T>, sums: &mut [u64]) -> Result<()> {
    let mix = |word: u64| (word ^ (word >> 31)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let hash = |tail: usize, length: T| mix(mix(mix(mix(tail as u64 + 1)).wrapping_add(length.key())));
    sums.fill(0);
    for tail in 0..forward.nodes() {
        for arc in forward.star(tail) {
            let sum = &mut sums[forward.head(arc)];
            *sum = sum.wrapping_add(hash(tail, forward.length(arc)));
        }
    }
    for (node, &sum) in sums.iter().enumerate() {
        let rest = backward
            .star(node)
            .fold(sum, |rest, arc| rest.wrapping_sub(hash(backward.head(arc), backward.length(arc))));
        if rest != 0 || (backward.no_transit().is_some() && backward.is_transit(node) != forward.is_transit(node)) {
            return Err(not_reversed().at(forward.base().index(node)));
        }
    }
    Ok(())
}
