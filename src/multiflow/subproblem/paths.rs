//! Subproblems by shortest paths. Pairs that have the same origin and pay the same share one search.

use super::{Extreme, Halt, Outcome, Sweep};
use crate::control::Meter;
use crate::graph::{ArcList, Base, Direction, Graph, StarArrays, build_star};
use crate::multiflow::model::Total;
use crate::multiflow::network::Network;
use crate::multiflow::room::{Room, Shape};
use crate::queue::heapsort;
use crate::tree;
use crate::work::Carver;

pub(in crate::multiflow) struct Paths<'a> {
    /// The pairs, with those that share a search side by side: origin and commodity, and so on.
    source: &'a mut [[u32; 2]],
    destination: &'a mut [i32],
    amount: &'a mut [f64],
    count: usize,
    /// The forward star in the network's base, and the network's arc for each of its arcs.
    first: &'a mut [i32],
    head: &'a mut [i32],
    length: &'a mut [f64],
    permutation: &'a mut [i32],
    distance: &'a mut [f64],
    pred_node: &'a mut [i32],
    pred_arc: &'a mut [i32],
    path: &'a mut [u32],
    work: &'a mut [u8],
}

/// Commodities with the same key see the same lengths.
fn lengths_key(network: &Network<'_>, commodity: u32) -> u64 {
    if network.own().cost.is_some() { commodity.into() } else { network.weight(commodity as usize).to_bits() }
}

impl<'a> Paths<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        let Shape { nodes, arcs, pairs, .. } = *shape;
        Self {
            source: carver.take(pairs),
            destination: carver.take(pairs),
            amount: carver.take(pairs),
            count: 0,
            first: carver.take(nodes.saturating_add(1)),
            head: carver.take(arcs),
            length: carver.take(arcs),
            permutation: carver.take(arcs),
            distance: carver.take(nodes),
            pred_node: carver.take(nodes),
            pred_arc: carver.take(nodes),
            path: carver.take(nodes),
            work: carver.take(room.search),
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    #[inline(never)]
    pub fn prepare(&mut self, network: &Network<'_>) -> Outcome {
        let list = ArcList::new(network.nodes(), network.tail, network.head, network.cost, network.base)?;
        let star = StarArrays::new(self.first, self.head, self.length).with_permutation(self.permutation);
        build_star(&list, Direction::Forward, false, star)?;
        for commodity in 0..network.commodities() {
            let (start, mut origin) = (self.count, 0);
            network.for_each_supply(commodity, |node, supply| {
                if supply > 0.0 {
                    origin = node;
                } else {
                    (self.destination[self.count], self.amount[self.count]) = (network.base.index(node), -supply);
                    self.count += 1;
                }
            });
            self.source[start..self.count].fill([origin as u32, commodity as u32]);
        }
        let key = |source: [u32; 2]| (lengths_key(network, source[1]), source);
        heapsort(
            self.count,
            self,
            |paths, a, b| key(paths.source[a]) < key(paths.source[b]),
            |paths, a, b| {
                paths.source.swap(a, b);
                paths.destination.swap(a, b);
                paths.amount.swap(a, b);
            },
        );
        Ok(())
    }

    /// The end of the run of pairs from `start` on that agree in `key`.
    fn run_end<K: PartialEq>(source: &[[u32; 2]], start: usize, key: impl Fn([u32; 2]) -> K) -> usize {
        start + source[start..].iter().take_while(|&&other| key(other) == key(source[start])).count()
    }

    #[inline(never)]
    pub(super) fn sweep(&mut self, sweep: &mut Sweep<'_>, meter: &mut Meter<'_>) -> Outcome<Total> {
        let Sweep { network, tariff, .. } = *sweep;
        let (base, mut bound, mut start) = (network.base, tariff.refund(network), 0);
        while start < self.count {
            let alike = Self::run_end(&self.source[..self.count], start, |source| lengths_key(network, source[1]));
            let own = network.commodity(self.source[start][1] as usize);
            for (length, &arc) in self.length.iter_mut().zip(self.permutation.iter()) {
                let arc = base.position(arc);
                *length = (tariff.cost_factor * own.cost[arc] + own.weight * tariff.price[arc]).min(f64::MAX);
            }
            let graph = Graph::new(self.first, self.head, self.length, base)?;
            while start < alike {
                let end = Self::run_end(&self.source[..alike], start, |source| source[0]);
                meter.advance(1)?;
                let options = tree::Options { targets: &self.destination[start..end], ..Default::default() };
                let mut output =
                    tree::Output::new(self.distance).with_pred_node(self.pred_node).with_pred_arc(self.pred_arc);
                tree::solve(&graph, base.index(self.source[start][0] as usize), &mut output, &options, self.work)?;

                let mut farthest: f64 = 0.0;
                for block in start..end {
                    let (commodity, volume) = (self.source[block][1] as usize, self.amount[block]);
                    let destination = base.position(self.destination[block]);
                    if self.distance[destination] == f64::INFINITY {
                        return Err(Halt::Stranded(commodity));
                    }
                    bound.add(volume * self.distance[destination]);
                    farthest = farthest.max(self.distance[destination]);
                    let count = trace(base, destination, (self.pred_node, self.pred_arc), self.permutation, self.path);
                    (sweep.visit)(&Extreme {
                        block,
                        commodity,
                        volume,
                        arcs: &self.path[..count],
                        amounts: &[],
                        potential: self.distance,
                        is_ray: false,
                    });
                }
                while start < end
                    && let Some(row) = sweep.row(self.source[start][1] as usize)
                {
                    row.iter_mut()
                        .zip(self.distance.iter())
                        .for_each(|(entry, distance)| *entry = distance.min(farthest));
                    start = Self::run_end(&self.source[..end], start, |source| source[1]);
                }
                start = end;
            }
        }
        Ok(bound)
    }

    pub(super) fn write_cut(&self, potential: &mut [f64]) {
        potential
            .iter_mut()
            .zip(self.distance.iter())
            .for_each(|(entry, distance)| *entry = distance.is_infinite().into());
    }
}

/// Lists the network's arcs on the tree's path to `node`, last first, and returns their number.
fn trace(
    base: Base,
    mut node: usize,
    (pred_node, pred_arc): (&[i32], &[i32]),
    permutation: &[i32],
    path: &mut [u32],
) -> usize {
    let mut count = 0;
    while let Some(&arc) = permutation.get(base.position(pred_arc[node])) {
        (path[count], count, node) = (base.position(arc) as u32, count + 1, base.position(pred_node[node]));
    }
    count
}
