//! The basis in the caller's buffer, from which the next solve starts.
//!
//! It holds no flows or potentials, only each node's arc to its parent and where the other arcs rest,
//! so it suits any costs, bounds and supplies. A piecewise arc's resting place is kept as a flow,
//! since its breakpoints may be others next time.

use super::model::is_zero;
use super::simplex::Simplex;
use super::tree::Price;
use super::{Amount, Network};
use crate::number::{Length, Scalar};
use crate::queue::NONE;
use crate::status::{Error, Fault, Report, Result};
use crate::work::{Carver, state};

const KIND: [u8; 4] = *b"flow";

/// Arcs that are passed over at once if none is full.
const RUN: usize = 32;

/// What the basis was left by.
const NOTHING: u32 = 0;
const LOWERING_COST: u32 = 1;
const ROUTING: u32 = 2;

/// An arc follows its bound. If float flows grow by this factor, as when a capacity is lifted to 1e30,
/// they could hide the supplies, and the solve starts cold.
const MOST_GROWTH: f64 = 1e6;

pub(super) struct Basis<'b, T> {
    stage: &'b mut [u32],
    /// One entry: the imbalance that counted as rounding, which measures the flows' size.
    slack: &'b mut [f64],
    parent: &'b mut [u32],
    /// One for each linear arc that rests at its upper bound.
    full: &'b mut [u8],
    rest: &'b mut [T],
}

/// The bytes of a basis for problems of this size.
pub const fn minimum_basis_size<T: Amount>(nodes: usize, arcs: usize, piecewise: bool) -> usize {
    let mut carver = state::measuring();
    Basis::<T>::carve(&mut carver, nodes, arcs, piecewise);
    carver.needed()
}

/// Prepares an empty basis for problems with the tails and heads of `network`. The first solve that
/// is given it starts cold.
pub fn init_basis<T: Amount>(network: &Network<'_, T>, basis: &mut [u8]) -> Result {
    let (seal, mut carver) = state::create(basis);
    let basis = Basis::<T>::carve(&mut carver, network.nodes(), network.arcs(), network.is_piecewise());
    carver.finish("basis")?;
    basis.stage.fill(NOTHING);
    seal.close(KIND, key(network));
    Ok(Report::DONE)
}

fn key<T: Amount>(network: &Network<'_, T>) -> state::Key {
    let (topology, shape) = (network.facts.topology, u32::from(network.is_piecewise()));
    [T::KIND, network.nodes() as u32, network.arcs() as u32, shape, topology, 0]
}

impl<'b, T: Amount> Basis<'b, T> {
    /// There is always room for the spare node and the slack arcs.
    const fn carve(carver: &mut Carver<'b>, nodes: usize, arcs: usize, piecewise: bool) -> Self {
        Self {
            stage: carver.take(1),
            slack: carver.take(1),
            parent: carver.take(nodes.saturating_add(1)),
            full: carver.take(if piecewise { nodes } else { arcs.saturating_add(nodes) }),
            rest: carver.take_if(piecewise, arcs),
        }
    }

    pub fn open(network: &Network<'_, T>, buffer: &'b mut [u8]) -> Result<Self> {
        let mut carver = state::open(buffer, KIND, key(network), "basis")?;
        let basis = Self::carve(&mut carver, network.nodes(), network.arcs(), network.is_piecewise());
        carver.finish("basis")?;
        Ok(basis)
    }

    /// Starts `simplex` from this basis, whatever its bytes.
    #[inline(never)]
    pub fn load<C: Price>(&self, simplex: &mut Simplex<'_, '_, T, C>) -> Result<()> {
        if self.stage[0] == NOTHING {
            simplex.start_cold();
            return Ok(());
        }
        let model = &simplex.model;
        simplex.tree.path[..model.nodes].copy_from_slice(&self.parent[..model.nodes]);
        for (arc, &flow) in self.rest.iter().enumerate() {
            simplex.levels.set(arc, model.nearest_level(arc, flow.cast()), false);
        }
        simplex.levels.narrow.fill(0);
        simplex.levels.wide.iter_mut().skip(self.rest.len()).for_each(|word| *word = 0);
        let linear = self.full[..model.arcs - self.rest.len()].chunks(RUN).zip((self.rest.len()..).step_by(RUN));
        for (run, start) in linear.filter(|(run, _)| !is_zero(run)) {
            for (arc, _) in (start..).zip(run).filter(|&(_, &full)| full == 1) {
                simplex.levels.set(arc, usize::from(model.breakpoint(arc, 1) < C::UNLIMITED), false);
            }
        }
        simplex.model.routing = self.stage[0] == ROUTING;
        if !simplex.start() {
            return Err(Error::invalid("basis", Fault::Unprepared));
        }
        if C::IS_FLOAT && simplex.slack.to_f64() / MOST_GROWTH > self.slack[0] {
            simplex.start_cold();
        }
        Ok(())
    }

    /// Overwrites `simplex.tree.path`.
    pub fn save<C: Price>(&mut self, simplex: &mut Simplex<'_, '_, T, C>) {
        let before = simplex.slack;
        if C::IS_FLOAT {
            simplex.find_excess(|_, _| ());
        }
        self.slack[0] = core::mem::replace(&mut simplex.slack, before).to_f64();
        simplex.record_basis();
        let (model, levels) = (&simplex.model, &simplex.levels);
        self.stage[0] = if model.routing { ROUTING } else { LOWERING_COST };
        self.parent[model.network.nodes()] = NONE;
        self.parent[..model.nodes].copy_from_slice(&simplex.tree.path[..model.nodes]);
        for (arc, flow) in self.rest.iter_mut().enumerate() {
            *flow = Length::narrow(model.breakpoint(arc, levels.level(arc))).unwrap_or(T::ZERO);
        }
        self.full.fill(0);
        self.full.iter_mut().zip(&*levels.narrow).for_each(|(full, &word)| *full = word >> 1);
        self.full
            .iter_mut()
            .zip(levels.wide.iter().skip(self.rest.len()))
            .for_each(|(full, &word)| *full = word as u8 >> 1);
    }

    /// Records that no search for the largest flow is under way.
    pub fn end_routing(&mut self) {
        self.stage[0] = LOWERING_COST;
    }
}
