//! A square matrix of levels, and the three methods that need nothing else.
//!
//! Floyd (1962) and Dantzig (1967) take n^3 additions, and repeated squaring n^3 log n; see
//! Tabatabai (1987), chapters 11 and 12. Each is a series of row updates.

use core::ops::Range;

use super::network::{Network, Reach, is_transit, overflow};
use super::scale::Scale;
use super::upward::Upward;
use crate::control::Meter;
use crate::graph::{Base, Graph};
use crate::number::Number;
use crate::simd::has_avx2;
use crate::simd::min_plus::{BATCH, GROUP, Term, combine, combine_group, combine_tagged, least_sum, zero};
use crate::status::Result;

/// Row-major.
pub(super) struct Square<'a, T> {
    pub cells: &'a mut [T],
    /// If given, it is kept in step with the levels.
    pub next: Option<&'a mut [i32]>,
    /// If given, sums are rounded upward; see [`Scale::may_creep`].
    pub upward: Option<Upward<'a, T>>,
    pub nodes: usize,
    pub leading: usize,
    pub no_transit: Option<&'a [u8]>,
}

impl<T: Number> Network<T> for Square<'_, T> {
    fn nodes(&self) -> usize {
        self.nodes
    }

    fn is_transit(&self, node: usize) -> bool {
        is_transit(self.no_transit, node)
    }

    /// A matrix has no arc numbers, so an arc goes by its tail.
    #[inline(always)]
    fn arcs_from(&self, tail: usize) -> impl Iterator<Item = (usize, usize, T)> {
        self.row(tail).iter().enumerate().map(move |(head, &length)| (tail, head, length)).filter(|arc| arc.2 < T::INF)
    }
}

impl<'a, T: Number> Square<'a, T> {
    pub fn new(cells: &'a mut [T], nodes: usize, leading: usize, no_transit: Option<&'a [u8]>) -> Self {
        Self { cells, next: None, upward: None, nodes, leading, no_transit }
    }

    #[inline(always)]
    pub fn row(&self, row: usize) -> &[T] {
        &self.cells[row * self.leading..][..self.nodes]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, row: usize) -> &mut [T] {
        &mut self.cells[row * self.leading..][..self.nodes]
    }

    /// Writes the levels of the arcs, with each node in row and column `place(node)`.
    pub fn load(&mut self, graph: &Graph<'_, T>, scale: &Scale<'_, T>, place: impl Fn(usize) -> usize) {
        for tail in 0..self.nodes {
            let row = self.row_mut(place(tail));
            row.fill(T::INF);
            for (_, head, length) in graph.arcs_from(tail) {
                row[place(head)] = row[place(head)].lesser(scale.level(tail, head, length));
            }
            row[place(tail)] = zero();
        }
    }

    /// Forgets the ways back to a no_transit node, which may be negative but are no paths.
    pub fn clear_diagonal(&mut self, base: Base) {
        for node in 0..self.nodes {
            self.row_mut(node)[node] = zero();
            self.next.iter_mut().for_each(|next| next[node * self.leading + node] = base.index(node));
        }
    }

    /// Fails if a level of `INF` stands for a path of `network`.
    pub fn refuse_saturated(
        &self,
        network: &impl Network<T>,
        base: Base,
        mut reach: Reach<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        (0..self.nodes).try_for_each(|source| {
            meter.advance(1)?;
            let row = self.row(source);
            let lost = reach.missed(network, source, self.nodes, |node| (node, row[node]));
            lost.map_or(Ok(()), |target| Err(overflow(base, source, target)))
        })
    }

    /// Lets each of `rows` reach `columns` by way of any one node in `via`.
    pub fn multiply(&mut self, rows: Range<usize>, via: Range<usize>, columns: Range<usize>) {
        let mut batch = [Term::default(); BATCH];
        // Groups give the same levels, and pay only with vector registers.
        let in_groups = has_avx2() && columns.len() >= 16 && self.next.is_none() && self.upward.is_none();
        for start in via.clone().step_by(BATCH) {
            let end = via.end.min(start + BATCH);
            let mut row = rows.start;
            while row < rows.end {
                let is_apart = row + GROUP <= start || end <= row;
                if in_groups && is_apart && row + GROUP <= rows.end {
                    self.extend_group(row, start..end, &columns);
                    row += GROUP;
                } else {
                    self.extend(row, start..end.min(row), &columns, &mut batch);
                    self.extend(row, start.max(row + 1)..end, &columns, &mut batch);
                    row += 1;
                }
            }
        }
    }

    /// [`Self::extend`] for a group of rows.
    fn extend_group(&mut self, top: usize, via: Range<usize>, columns: &Range<usize>) {
        let (mut levels, leading) = ([[T::INF; GROUP]; BATCH], self.leading);
        for (levels, node) in levels.iter_mut().zip(via.clone()).filter(|entry| self.is_transit(entry.1)) {
            *levels = core::array::from_fn(|line| self.cells[(top + line) * leading + node]);
        }
        if levels.as_flattened().iter().any(|&level| level < T::INF) {
            let (lines, rows) = apart(self.cells, top * leading + columns.start, via.start * leading + columns.start);
            combine_group(lines, rows, (columns.len(), leading), &levels[..via.len()]);
        }
    }

    /// One row's share of [`Self::multiply`], for a batch of nodes that lie on one side of it.
    #[inline(always)]
    fn extend(&mut self, row: usize, via: Range<usize>, columns: &Range<usize>, batch: &mut [Term<T>; BATCH]) {
        if via.is_empty() {
            return;
        }
        let (own, mut count) = (row * self.leading, 0);
        for node in via.clone() {
            let level = self.cells[own + node];
            let tag = self.next.as_ref().map_or(0, |next| next[own + node]);
            batch[count % BATCH] = Term { level, tag, offset: (node - via.start) * self.leading + columns.start };
            count += usize::from(level < T::INF && self.is_transit(node));
        }
        if count == 0 {
            return;
        }
        let (line, rows) = apart(self.cells, own, via.start * self.leading);
        let (line, terms) = (&mut line[columns.clone()], &batch[..count]);
        match (self.next.as_mut().map(|next| &mut next[own..][columns.clone()]), &mut self.upward) {
            (tags, Some(upward)) if T::IS_FLOAT => upward.combine(line, tags.unwrap_or_default(), rows, terms),
            (Some(tags), _) => combine_tagged(line, tags, rows, terms),
            (None, _) => combine(line, rows, terms),
        }
    }

    /// Floyd's method on one diagonal block. A batch of pivot rows is finished first, and every
    /// other row then takes them all in one pass.
    pub fn floyd(&mut self, block: Range<usize>, meter: &mut Meter<'_>) -> Result<()> {
        for start in block.clone().step_by(BATCH) {
            let pivots = start..block.end.min(start + BATCH);
            meter.advance(pivots.len())?;
            for pivot in pivots.clone() {
                self.multiply(pivots.clone(), pivot..pivot + 1, block.clone());
            }
            self.multiply(block.start..pivots.start, pivots.clone(), block.clone());
            self.multiply(pivots.end..block.end, pivots, block.clone());
        }
        Ok(())
    }

    /// Dantzig's method: the solved corner of the matrix grows by a node at a time.
    pub fn dantzig(&mut self, column: &mut [T], meter: &mut Meter<'_>) -> Result<()> {
        for node in 0..self.nodes {
            meter.advance(1)?;
            for (tail, entry) in column[..node].iter_mut().enumerate() {
                *entry = if self.is_transit(tail) { self.row(tail)[node] } else { T::INF };
            }
            for source in 0..node {
                let row = self.row_mut(source);
                row[node] = row[node].lesser(least_sum(&row[..node], &column[..node]));
            }
            self.multiply(node..node + 1, 0..node, 0..node);
            self.multiply(0..node, node..node + 1, 0..node);
        }
        Ok(())
    }

    /// Squares the matrix in place until it covers paths of n - 1 arcs, or no row changes.
    pub fn squaring(&mut self, before: &mut [T], meter: &mut Meter<'_>) -> Result<()> {
        let (nodes, mut covered, mut changed) = (self.nodes, 1, true);
        while changed && covered < nodes {
            (covered, changed) = (covered.saturating_mul(2), false);
            for row in 0..nodes {
                meter.advance(1)?;
                before.copy_from_slice(self.row(row));
                self.multiply(row..row + 1, 0..nodes, 0..nodes);
                changed |= before != self.row(row);
            }
        }
        Ok(())
    }
}

/// The cells from `own` and those from `others`; the earlier part ends where the later starts.
#[inline(always)]
fn apart<T>(cells: &mut [T], own: usize, others: usize) -> (&mut [T], &[T]) {
    let (low, high) = cells.split_at_mut(own.max(others));
    if own < others { (&mut low[own..], high) } else { (high, &low[others..]) }
}

/// Transposes a square matrix in place, in tiles that stay in cache.
pub(super) fn transpose<T>(cells: &mut [T], nodes: usize, leading: usize) {
    const TILE: usize = 16;
    for top in (0..nodes).step_by(TILE) {
        for left in (top..nodes).step_by(TILE) {
            for row in top..nodes.min(top + TILE) {
                for column in left.max(row + 1)..nodes.min(left + TILE) {
                    cells.swap(row * leading + column, column * leading + row);
                }
            }
        }
    }
}
