//! Computes the basic flows afresh from the problem's data, which ends any drift, and replaces each
//! column that is then outside its bounds by an artificial one. A warm start is the same thing.

use super::Network;
use super::columns::{Columns, Own};
use super::forest::Forest;
use crate::queue::NONE;
use crate::work::Carver;

/// A violation up to this share of the sums behind a flow is forgiven once the problem is known to be feasible.
const FORGIVEN: f64 = 5e-13;
/// The sums behind a flow count for at most this multiple of it, which keeps what is forgiven at a node
/// small beside the node's own flows.
const AMPLIFIED: f64 = 1e3;

/// A sum and the sum of its terms' sizes.
pub(super) type Balance = [f64; 2];

pub(super) struct Refresh<'a> {
    /// Each node's unmet need; once the node is done, the flow of its column.
    pub balance: &'a mut [Balance],
    /// The supplies, less what was forgiven.
    pub supply: &'a mut [f64],
    on_cycle: &'a mut [u8],
    seed: u32,
}

impl<'a> Refresh<'a> {
    pub const fn carve(carver: &mut Carver<'a>, nodes: usize) -> Self {
        let count = nodes.saturating_add(1);
        Self { balance: carver.take(count), supply: carver.take(nodes), on_cycle: carver.take(count), seed: 1 }
    }

    /// Returns the total flow on the artificial columns.
    pub fn run(&mut self, network: &Network<'_>, forest: &mut Forest<'_>, columns: &mut Columns<'_>) -> f64 {
        // A round that opens a cycle leaves that component to the next, which has no cycle there to open.
        while !self.round(network, forest, columns) {}
        forest.rebuild(columns);
        let mut artificial = 0.0;
        for (basic, &[flow, _]) in forest.basic.iter_mut().zip(&self.balance[..network.nodes()]) {
            let (lower, upper) = columns.bounds(network, basic.column as usize);
            basic.flow = flow - lower;
            self.seed = self.seed.wrapping_mul(0x9e37_79b1).wrapping_add(1);
            basic.tie = (1.0 + f64::from(self.seed >> 8) / f64::from(1 << 24)) * if flow < upper { 1.0 } else { -1.0 };
            artificial += if columns.is_artificial(basic.column as usize) { flow } else { 0.0 };
        }
        artificial
    }

    /// Takes the flows that the pivots left on the real columns, in place of a run.
    pub fn adopt(&mut self, network: &Network<'_>, forest: &Forest<'_>, columns: &Columns<'_>) {
        for (balance, basic) in self.balance.iter_mut().zip(&forest.basic[..forest.root()]) {
            let column = basic.column as usize;
            let (lower, upper) = columns.bounds(network, column);
            let flow = columns.resting_flow(network, column) + columns.sign(column) * basic.flow;
            if !columns.is_artificial(column) {
                balance[0] = flow.max(lower).min(upper);
            }
        }
    }

    /// Moves the flow of the artificial columns into the supplies, if all of it is rounding or if
    /// `anyway`. The final check judges the answer by the true supplies.
    pub fn forgive(&mut self, forest: &Forest<'_>, columns: &Columns<'_>, anyway: bool) -> bool {
        let artificial =
            || (0..forest.root()).filter(|&node| columns.is_artificial(forest.basic[node].column as usize));
        if !anyway && artificial().any(|node| self.balance[node][0] > FORGIVEN * self.balance[node][1]) {
            return false;
        }
        artificial().for_each(|node| self.supply[node] -= self.balance[node][0] * forest.basic[node].inverse);
        true
    }

    /// False if a cycle had to be opened.
    fn round(&mut self, network: &Network<'_>, forest: &mut Forest<'_>, columns: &mut Columns<'_>) -> bool {
        let root = forest.root();
        for basic in &forest.basic[..root] {
            if columns.flipped[basic.column as usize] != 0 {
                columns.flip(basic.column as usize);
            }
        }
        forest.rebuild(columns);
        self.gather_needs(network, forest, columns);

        self.on_cycle.fill(0);
        for top in (0..root).filter(|&node| forest.basic[node].closes != NONE) {
            cycle(forest, top).for_each(|node| self.on_cycle[node] = 1);
        }
        let mut node = forest.link[root].previous as usize;
        while node != root {
            if self.on_cycle[node] == 0 {
                self.meet_need(network, forest, columns, node);
            }
            node = forest.link[node].previous as usize;
        }
        let mut whole = true;
        for top in 0..root {
            whole &= forest.basic[top].closes == NONE || self.meet_cycle(network, forest, columns, top);
        }
        whole
    }

    /// What each node needs from the basic columns.
    fn gather_needs(&mut self, network: &Network<'_>, forest: &Forest<'_>, columns: &Columns<'_>) {
        self.balance.fill([0.0; 2]);
        for (balance, &supply) in self.balance.iter_mut().zip(&*self.supply) {
            *balance = [supply, supply.abs()];
        }
        for (column, data) in columns.list[..columns.own(Own::Excess, 0)].iter().enumerate() {
            let flow = columns.sign(column) * columns.resting_flow(network, column);
            let is_basic = || {
                data.ends
                    .iter()
                    .any(|&end| end as usize != forest.root() && forest.basic[end as usize].column == column as u32)
            };
            if flow != 0.0 && !is_basic() {
                for (end, entry) in data.ends.into_iter().zip(data.entries) {
                    add(&mut self.balance[end as usize], [-entry * flow, (entry * flow).abs()]);
                }
            }
        }
    }

    /// Sets the flow of a column that is on no cycle, and passes the need on.
    fn meet_need(&mut self, network: &Network<'_>, forest: &mut Forest<'_>, columns: &mut Columns<'_>, node: usize) {
        let (column, inverse) = (forest.basic[node].column as usize, forest.basic[node].inverse);
        let mut need = self.balance[node];
        if !columns.is_artificial(column) {
            let (flow, fits) = confine(scaled(need, inverse), columns.bounds(network, column), columns.care.rounding);
            add(&mut self.balance[forest.parent(node)], scaled(flow, forest.link[node].ratio / inverse));
            if fits {
                self.balance[node] = flow;
                return;
            }
            rest_at(network, columns, column, flow[0]);
            add(&mut need, scaled(flow, -1.0 / inverse));
        }
        let amount = if need[0].abs() > columns.care.rounding * need[1] { need[0].abs() } else { 0.0 };
        if amount == 0.0 {
            // Otherwise the same rounding would drive out the next column that comes in here.
            self.supply[node] -= need[0];
        }
        if amount > 0.0 || !columns.is_artificial(column) {
            forest.basic[node].column =
                columns.own(if need[0] < 0.0 { Own::Deficit } else { Own::Excess }, node) as u32;
        }
        self.balance[node] = [amount, need[1]];
    }

    /// Sets the flows round a cycle. False if one is outside its bounds, and so left the basis.
    fn meet_cycle(
        &mut self,
        network: &Network<'_>,
        forest: &mut Forest<'_>,
        columns: &mut Columns<'_>,
        top: usize,
    ) -> bool {
        let (anchor, mut flow) = self.anchor(network, forest, columns, top);
        let mut node = anchor;
        loop {
            let column = forest.basic[node].column as usize;
            let (confined, fits) = confine(flow, columns.bounds(network, column), columns.care.rounding);
            if !fits {
                rest_at(network, columns, column, confined[0]);
                forest.basic[node].column = columns.own(Own::Excess, node) as u32;
                return false;
            }
            self.balance[node] = confined;
            (node, flow) = self.onward(forest, node, confined);
            if node == anchor {
                return true;
            }
        }
    }

    /// The next node of a cycle and the flow of its column, given the flow of the column of `node`.
    fn onward(&self, forest: &Forest<'_>, node: usize, flow: Balance) -> (usize, Balance) {
        let basic = &forest.basic[node];
        let next = if basic.closes == NONE { forest.parent(node) } else { basic.closes as usize };
        let mut need = scaled(flow, forest.link[node].ratio / basic.inverse);
        add(&mut need, self.balance[next]);
        (next, scaled(need, forest.basic[next].inverse))
    }

    /// The node from which to fill in a cycle, and the flow of its column.
    ///
    /// When the gain is near 1, the flow round the cycle is known far less exactly than the balances
    /// need it. If that doubt explains a broken bound, the bound itself is the better value.
    fn anchor(
        &self,
        network: &Network<'_>,
        forest: &Forest<'_>,
        columns: &Columns<'_>,
        top: usize,
    ) -> (usize, Balance) {
        let step = |&(node, flow): &(usize, Balance)| self.onward(forest, node, flow);
        let lap = |flow| core::iter::successors(Some(step(&(top, flow))), move |at| (at.0 != top).then(|| step(at)));
        let at_top = scaled(lap([0.0; 2]).last().unwrap_or_default().1, forest.basic[top].damping);
        let (mut anchor, mut worst) = ((top, at_top), 0.0);
        for (node, [flow, size]) in lap(at_top) {
            let (lower, upper) = columns.bounds(network, forest.basic[node].column as usize);
            let bounded = flow.max(lower).min(upper);
            let breach = (flow - bounded).abs() / size;
            if breach > worst {
                (anchor, worst) = (
                    (node, if breach <= columns.care.rounding { [bounded, bounded.abs()] } else { [flow, size] }),
                    breach,
                );
            }
        }
        let (node, [flow, size]) = anchor;
        (node, [flow, size.min(flow.abs() * AMPLIFIED)])
    }
}

/// The nodes of a cycle in order, ending with its top.
fn cycle<'a>(forest: &'a Forest<'_>, top: usize) -> impl Iterator<Item = usize> + 'a {
    let first = forest.basic[top].closes as usize;
    core::iter::successors(Some(first), move |&node| (node != top).then(|| forest.parent(node)))
}

fn add(sum: &mut Balance, term: Balance) {
    *sum = [sum[0] + term[0], sum[1] + term[1]];
}

fn scaled(sum: Balance, factor: f64) -> Balance {
    [sum[0] * factor, sum[1] * factor.abs()]
}

/// A flow brought within its bounds, and whether it was there but for rounding. One that is put on a
/// bound is exact from then on.
fn confine([flow, size]: Balance, (lower, upper): (f64, f64), rounding: f64) -> (Balance, bool) {
    let nearest = if flow - lower <= upper - flow || flow.is_nan() { lower } else { upper.min(f64::MAX) };
    let is_near = (flow - nearest).abs() <= rounding * size;
    if !is_near && lower < flow && flow < upper {
        ([flow, size.min(flow.abs() * AMPLIFIED)], true)
    } else {
        ([nearest, nearest.abs()], is_near)
    }
}

/// Leaves a column that is not flipped at the bound `flow`.
fn rest_at(network: &Network<'_>, columns: &mut Columns<'_>, column: usize, flow: f64) {
    let (lower, upper) = columns.bounds(network, column);
    if flow > lower && upper < f64::INFINITY {
        columns.flip(column);
    }
}
