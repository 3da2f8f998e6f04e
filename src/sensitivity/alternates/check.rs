//! Checks alternates against the inequalities that define them.
//!
//! Those speak of each neighbour's distances, which are no part of the answer. So the check has a
//! tree made for each neighbour, has the tree checker prove it, and reads the table against it.

use super::super::given::as_verdict;
use super::super::labels::Labels;
use super::super::{Options, fresh};
use super::{Arrays, DOWNSTREAM, EQUAL_COST, NODE_PROTECTING, Output, Table, on_next_hops};
use crate::graph::Graph;
use crate::number::{Number, Scalar};
use crate::status::{Error, Fault, Result};
use crate::tree;

/// Checks the distances, the next hops, and that `output` holds exactly their alternates, with the
/// right kinds if it has any. It takes the workspace of [`solve`](super::solve) and, like that, a
/// tree for each neighbour. The report counts the fullest row.
///
/// `Refuted` names the destination and the place in its row.
pub fn check<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    distance: &[T],
    hop: &[i32],
    output: &Output<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    check_table(graph, root, distance, hop, output.table(), options, work)
}

/// [`check`] on a table that is only lent for reading.
pub(crate) fn check_table<T: Number>(
    graph: &Graph<'_, T>,
    root: i32,
    distance: &[T],
    hop: &[i32],
    table: Table<'_>,
    options: &Options<'_>,
    work: &mut [u8],
) -> Result {
    let outcome =
        on_next_hops(graph, (root, distance), hop, table.shape(), options, work, |labels, arrays, meter, work| {
            let Arrays { onward, count: confirmed, .. } = arrays;
            let rules = Rules { labels, hop, width: table.width, by_arc: options.by_arc };
            confirmed.fill(0);
            for link in core::iter::successors(rules.link_after(None), |&link| rules.link_after(Some(link))) {
                let start = (rules.far_end(link), None);
                fresh::onward(graph, start, &mut tree::Output::new(onward), (options, meter), work)?;
                fresh::prove_onward(graph, start, onward, work)?;
                for (node, confirmed) in confirmed.iter_mut().enumerate() {
                    let kind = rules.kind(link, onward, node);
                    rules.compare(table, (node, *confirmed as usize), link, kind)?;
                    *confirmed += u32::from(kind.is_some());
                }
            }
            for (node, &confirmed) in confirmed.iter().enumerate() {
                for place in confirmed as usize..table.width {
                    rules.compare(table, (node, place), graph.base().none(), Some(0))?;
                }
            }
            Ok(confirmed.iter().copied().max().unwrap_or(0) as usize)
        });
    outcome.map_err(as_verdict)
}

/// A link is what the tables name: a neighbour, or with `by_arc` an arc out of the root.
struct Rules<'a, T: Number> {
    labels: &'a Labels<'a, T>,
    /// The next hops, which have been verified.
    hop: &'a [i32],
    width: usize,
    by_arc: bool,
}

impl<T: Number> Rules<'_, T> {
    /// The lowest open link above `last`.
    fn link_after(&self, last: Option<i32>) -> Option<i32> {
        let Labels { graph, root, .. } = *self.labels;
        let open = graph.star(root).filter(|&arc| graph.length(arc) < T::INF && graph.head(arc) != root);
        let links = open.map(|arc| graph.base().index(if self.by_arc { arc } else { graph.head(arc) }));
        links.filter(|&link| Some(link) > last).min()
    }

    fn far_end(&self, link: i32) -> usize {
        let position = self.labels.graph.base().position(link);
        if self.by_arc { self.labels.graph.head(position) } else { position }
    }

    /// The kind of alternate that `link` is for `node`, if it is one. `onward` has the distances
    /// from its far end.
    fn kind(&self, link: i32, onward: &[T], node: usize) -> Option<i32> {
        let Labels { graph, root, distance, ties, .. } = *self.labels;
        let (own, theirs) = (distance[node], onward[node]);
        if own == T::INF || theirs == T::INF {
            return None;
        }
        // d(N, D) < d(S, D) + lead, where d(N, V) + d(V, D) has the lead d(N, V) - d(S, V).
        let is_below = |lead: T::Wide| ties.snap(own.widen() - theirs.widen() + lead, own, theirs) > T::Wide::ZERO;
        let avoids = |via: usize| onward[via] == T::INF || is_below(onward[via].widen() - distance[via].widen());

        let mut kind = NODE_PROTECTING | if is_below(T::Wide::ZERO) { DOWNSTREAM } else { 0 };
        let mut stands_in = false;
        for &hop in self.hop[node * self.width..][..self.width].iter().take_while(|&&hop| hop != graph.base().none()) {
            stands_in |= hop != link;
            if hop == link {
                kind |= EQUAL_COST;
            } else if !avoids(self.far_end(hop)) {
                kind &= !NODE_PROTECTING;
            }
        }
        (stands_in && (!graph.is_transit(root) || avoids(root))).then_some(kind)
    }

    /// The entry must be `link` with this kind, or if there is no kind, something else.
    fn compare(&self, table: Table<'_>, (node, place): (usize, usize), link: i32, kind: Option<i32>) -> Result<()> {
        let base = self.labels.graph.base();
        let entry = |array: &[i32]| array[node * self.width..][..self.width].get(place).copied();
        let wrong = |argument, fault, found: i32| {
            Err(Error::refuted(argument, fault).at_entry(base.index(node), base.index(place)).found(found))
        };
        let unequal = |argument, found: i32, right: i32| {
            wrong(argument, Fault::NotEqual, found).map_err(|error| error.bounds(0, right.into()))
        };
        match (entry(table.alternate), kind) {
            (None, Some(_)) => Err(Error::refuted("alternate", Fault::WrongValue).at(base.index(node))),
            (Some(found), None) if found == link => wrong("alternate", Fault::WrongValue, found),
            (_, None) => Ok(()),
            (Some(found), Some(_)) if found != link => unequal("alternate", found, link),
            (_, Some(kind)) => match table.kind.and_then(entry) {
                Some(found) if found != kind => unequal("kind", found, kind),
                _ => Ok(()),
            },
        }
    }
}
