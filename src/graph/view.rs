//! A star that was checked once, so that solvers need not check it again.

use core::ops::Range;

use super::Base;
use crate::number::Number;
use crate::status::{Error, Fault, Result, Verdict};
use crate::work::Unchecked;

/// A checked view of a star in the caller's arrays. The arcs out of node `v` are `first[v]` up to
/// `first[v + 1]`; an arc of length `INF` is closed.
///
/// A backward star is the same thing for the reversed network: `head` then holds the tails.
///
/// ```
/// use netstar::{Base, Graph};
/// let graph = Graph::new(&[1, 3, 4, 4], &[2, 3, 3], &[5, 9, 1], Base::One)?;
/// assert_eq!((graph.nodes(), graph.arcs()), (3, 3));
///
/// let error = Graph::new(&[1, 2, 2], &[9], &[1.5], Base::One).unwrap_err();
/// assert_eq!(error.to_string(), "head[1] is 9, but the graph has nodes 1 to 2");
/// # Ok::<(), netstar::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Graph<'a, T> {
    first: &'a [i32],
    head: &'a [i32],
    length: &'a [T],
    no_transit: Option<&'a [u8]>,
    base: Base,
    facts: Facts<T>,
}

/// What the check learned about a star. [`super::GraphMut`] keeps it true.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Facts<T> {
    /// No open arc is shorter; `INF` if none is open. Exact until a length changes.
    pub shortest: T,
    /// No open arc is longer, and it is at least zero. Exact until a length changes.
    pub longest: T,
    /// The number of arcs with negative length.
    pub negative: u32,
    /// The number of arcs that are shorter than the arc before them in their star.
    pub descents: u32,
    /// The most arcs in one star.
    pub degree: u32,
    /// A hash of `first` and `head`.
    pub topology: u32,
    /// A hash of the arcs with their lengths that ignores their order and direction, so a star and
    /// its reverse agree on it.
    pub checksum: u32,
    /// The same with each arc signed by its direction, so a star and its reverse have opposite skews.
    pub skew: u32,
}

impl<T: Number> Facts<T> {
    #[inline(always)]
    pub(super) fn add(&mut self, tail: usize, head: usize, length: T) {
        self.shortest = self.shortest.lesser(length);
        self.longest = self.longest.greater(if length < T::INF { length } else { T::ZERO });
        self.negative += u32::from(length < T::ZERO);
        self.count_hash(tail, head, arc_hash(tail, head, length));
    }

    pub(super) fn remove(&mut self, tail: usize, head: usize, length: T) {
        self.negative -= u32::from(length < T::ZERO);
        self.count_hash(tail, head, arc_hash(tail, head, length).wrapping_neg());
    }

    #[inline(always)]
    fn count_hash(&mut self, tail: usize, head: usize, hash: u32) {
        self.checksum = self.checksum.wrapping_add(hash);
        self.skew = self.skew.wrapping_add(hash.wrapping_mul(head.cmp(&tail) as u32));
    }
}

#[inline(always)]
pub(crate) fn mix(state: u32, word: u32) -> u32 {
    (state.rotate_left(13) ^ word).wrapping_mul(0x9e37_79b1)
}

#[inline(always)]
pub(crate) fn arc_hash<T: Number>(tail: usize, head: usize, length: T) -> u32 {
    // No other two nodes have the same product and sum.
    let ends = mix(tail.wrapping_mul(head) as u32, (tail + head) as u32);
    let hash = mix(mix(ends, length.key() as u32), (length.key() >> 32) as u32);
    hash ^ (hash >> 15)
}

/// Refuses NaN and minus infinity, the only values that are no length or assignment cost.
#[inline(always)]
pub(crate) fn check_length<T: Number>(argument: &'static str, length: T) -> Result<()> {
    if !T::IS_FLOAT || length > T::BOTTOM {
        return Ok(());
    }
    let fault = if length.is_not_a_number() { Fault::NotANumber } else { Fault::MinusInfinity };
    Err(Error::invalid(argument, fault).found(length))
}

impl<'a, T: Number> Graph<'a, T> {
    /// Checks the arrays in linear time. `first` has one entry more than there are nodes.
    pub fn new(first: &'a [i32], head: &'a [i32], length: &'a [T], base: Base) -> Result<Self> {
        Error::check_size("length", length.len(), head.len())?;
        base.check_first("first", first, head.len())?;
        // SAFETY: just checked.
        Verdict::of(|verdict| unsafe { Self::check_arcs(verdict, (first, head, length), base) })
    }

    /// The rest of [`Self::new`].
    ///
    /// # Safety
    /// `first` has passed its check against `head`, which is as long as `length`.
    #[inline(always)]
    pub(crate) unsafe fn check_arcs(
        verdict: &mut Verdict,
        (first, head, length): (&'a [i32], &'a [i32], &'a [T]),
        base: Base,
    ) -> Option<Self> {
        // With 32-bit addresses no array is that long.
        if usize::BITS > 32 && first.len().max(head.len()) > Base::MAX_COUNT {
            return verdict
                .refuse(if first.len() > head.len() { "first" } else { "head" }, Fault::TooLarge, |error| error);
        }
        verdict.indices("head", Fault::NotANode, head, first.len() - 1, base)?;
        for (arc, &length) in length.iter().enumerate() {
            if let Err(error) = check_length("length", length) {
                return verdict.refuse("length", error.fault(), |_| error.at(base.index(arc)));
            }
        }
        let mut graph = Self { first, head, length, no_transit: None, base, facts: Facts::default() };
        graph.facts = graph.survey();
        Some(graph)
    }

    fn survey(&self) -> Facts<T> {
        // SAFETY: only the graph's own nodes and arcs are looked up.
        let stars = unsafe { self.stars() };
        let mut facts = Facts { shortest: T::INF, ..Facts::default() };
        for tail in 0..self.nodes() {
            let star = stars.star(tail);
            facts.degree = facts.degree.max(star.len() as u32);
            facts.topology = mix(facts.topology, star.end as u32);
            let mut before = T::BOTTOM;
            for arc in star {
                let (head, length) = (stars.head(arc), stars.length(arc));
                facts.topology = mix(facts.topology, head as u32);
                facts.descents += u32::from(length < before);
                facts.add(tail, head, length);
                before = length;
            }
        }
        facts
    }

    /// A view of arrays that were checked before.
    ///
    /// # Safety
    /// [`Self::new`] accepted these arrays, `facts` is true of them, and `no_transit` has an entry
    /// per node.
    pub(crate) unsafe fn from_checked(
        (first, head, length): (&'a [i32], &'a [i32], &'a [T]),
        no_transit: Option<&'a [u8]>,
        base: Base,
        facts: Facts<T>,
    ) -> Self {
        Self { first, head, length, no_transit, base, facts }
    }

    /// Marks the nodes whose flag is not zero as places where a path may start or end, but which it
    /// may not pass through.
    pub fn with_no_transit(mut self, no_transit: &'a [u8]) -> Result<Self> {
        Error::check_size("no_transit", no_transit.len(), self.nodes())?;
        self.no_transit = Some(no_transit);
        Ok(self)
    }

    /// The same network with another array of lengths, checked in linear time.
    pub fn with_lengths(self, length: &'a [T]) -> Result<Self> {
        Ok(Self { no_transit: self.no_transit, ..Self::new(self.first, self.head, length, self.base)? })
    }

    /// The number of nodes.
    #[inline(always)]
    pub fn nodes(&self) -> usize {
        self.first.len() - 1
    }

    /// The number of arcs, closed ones included.
    #[inline(always)]
    pub fn arcs(&self) -> usize {
        self.head.len()
    }

    /// The number of the first node and of the first arc.
    #[inline(always)]
    pub fn base(&self) -> Base {
        self.base
    }

    /// The caller's array.
    pub fn first(&self) -> &'a [i32] {
        self.first
    }

    /// The caller's array.
    pub fn heads(&self) -> &'a [i32] {
        self.head
    }

    /// The caller's array.
    pub fn lengths(&self) -> &'a [T] {
        self.length
    }

    /// The caller's flags, if any.
    pub fn no_transit(&self) -> Option<&'a [u8]> {
        self.no_transit
    }

    /// Whether some arc has negative length.
    pub fn has_negative_length(&self) -> bool {
        self.facts.negative > 0
    }

    /// Whether the arcs of each star ascend in length.
    pub fn is_sorted(&self) -> bool {
        self.facts.descents == 0
    }

    pub(crate) fn facts(&self) -> &Facts<T> {
        &self.facts
    }

    /// The arcs out of `node`. Here and below, nodes and arcs count from zero.
    #[inline(always)]
    pub(crate) fn star(&self, node: usize) -> Range<usize> {
        self.base.position(self.first[node])..self.base.position(self.first[node + 1])
    }

    #[inline(always)]
    pub(crate) fn head(&self, arc: usize) -> usize {
        self.base.position(self.head[arc])
    }

    #[inline(always)]
    pub(crate) fn length(&self, arc: usize) -> T {
        self.length[arc]
    }

    /// The node whose star holds `arc`, by binary search.
    pub(crate) fn tail(&self, arc: usize) -> usize {
        self.first.partition_point(|&start| self.base.position(start) <= arc).saturating_sub(1)
    }

    /// Whether a path may pass through `node`.
    #[inline(always)]
    pub(crate) fn is_transit(&self, node: usize) -> bool {
        self.no_transit.is_none_or(|flags| flags.get(node) == Some(&0))
    }

    /// The position of a node given by the caller.
    #[inline]
    pub(crate) fn node(&self, argument: &'static str, index: i32) -> Result<usize> {
        self.base.node(argument, index, self.nodes())
    }

    /// Names the first negative length, for a method that cannot take one.
    pub(crate) fn refuse_negative(&self) -> Result<()> {
        Verdict::of(|verdict| self.refuse_negative_with(verdict))
    }

    #[inline(always)]
    pub(crate) fn refuse_negative_with(&self, verdict: &mut Verdict) -> Option<()> {
        if !self.has_negative_length() {
            return Some(());
        }
        let negative = self.length.iter().copied().enumerate().find(|&(_, length)| length < T::ZERO);
        let (arc, length) = negative.unwrap_or_default();
        verdict.refuse("length", Fault::NegativeLength, |error| error.at(self.base.index(arc)).found(length))
    }

    /// Names the first arc out of order, for a method that needs sorted stars.
    pub(crate) fn refuse_unsorted(&self) -> Result<()> {
        if self.is_sorted() {
            return Ok(());
        }
        let mut followers = (0..self.nodes()).flat_map(|node| self.star(node).skip(1));
        let arc = followers.find(|&arc| self.length[arc] < self.length[arc - 1]).unwrap_or(0);
        Err(Error::invalid("length", Fault::NotSorted).at(self.base.index(arc)).found(self.length[arc]))
    }

    /// Accessors with no bounds checks, for inner loops.
    ///
    /// # Safety
    /// They are given only nodes below `nodes()` and arcs below `arcs()`. Those that they return
    /// are such.
    #[inline(always)]
    pub(crate) unsafe fn stars(&self) -> Stars<'a, T> {
        // SAFETY: passed on to the caller.
        unsafe {
            Stars {
                first: Unchecked::of(self.first),
                head: Unchecked::of(self.head),
                length: Unchecked::of(self.length),
                base: self.base,
            }
        }
    }
}

/// See [`Graph::stars`].
#[derive(Clone, Copy)]
pub(crate) struct Stars<'a, T> {
    pub first: &'a Unchecked<i32>,
    pub head: &'a Unchecked<i32>,
    pub length: &'a Unchecked<T>,
    pub base: Base,
}

impl<T: Copy> Stars<'_, T> {
    #[inline(always)]
    pub fn star(&self, node: usize) -> Range<usize> {
        self.base.position(self.first[node])..self.base.position(self.first[node + 1])
    }

    #[inline(always)]
    pub fn head(&self, arc: usize) -> usize {
        self.base.position(self.head[arc])
    }

    #[inline(always)]
    pub fn length(&self, arc: usize) -> T {
        self.length[arc]
    }
}
