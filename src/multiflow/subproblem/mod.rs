//! Each commodity's cheapest flow when capacity has a price instead of a limit. Together they give
//! a lower bound, and its proof.

mod flows;
mod paths;

pub(super) use flows::solve_warm;

use super::model::{Tariff, Total};
use super::network::Network;
use super::room::{Room, Shape};
use crate::control::Meter;
use crate::status::{Error, Status};
use crate::work::Carver;
use flows::Flows;
use paths::Paths;

/// Why a method stops short of an answer of its own.
pub(super) enum Halt {
    Stopped(Status),
    /// This commodity has no flow even with the network to itself.
    Stranded(usize),
}

pub(super) type Outcome<T = ()> = Result<T, Halt>;

impl From<Status> for Halt {
    fn from(status: Status) -> Self {
        Self::Stopped(status)
    }
}

/// Another solver's refusal. The data were checked, so a bad argument is a sum that overflowed.
impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Stopped(if error.status() == Status::InvalidArgument { Status::Overflow } else { error.status() })
    }
}

/// A flow of one block: a whole commodity, or the part of one that goes to one destination.
pub(super) struct Extreme<'a> {
    pub block: usize,
    pub commodity: usize,
    /// The sum of the block's positive supplies.
    pub volume: f64,
    /// The arcs that carry flow.
    pub arcs: &'a [u32],
    /// The flow on each; empty for a path, which carries the volume.
    pub amounts: &'a [f64],
    /// Potentials under which those arcs have reduced cost zero; infinite far from a path.
    pub potential: &'a [f64],
    /// Whether this is a cycle, to be added to a flow any number of times.
    pub is_ray: bool,
}

impl Extreme<'_> {
    pub fn entries(&self) -> impl Iterator<Item = (usize, f64)> {
        let amount = |place: usize| self.amounts.get(place).copied().unwrap_or(self.volume);
        self.arcs.iter().enumerate().map(move |(place, &arc)| (arc as usize, amount(place)))
    }
}

/// What the subproblems are asked, and where their answers go.
pub(super) struct Sweep<'s> {
    pub network: &'s Network<'s>,
    pub tariff: Tariff<'s>,
    /// The proof of the bound, a row for each commodity.
    pub potential: Option<&'s mut [f64]>,
    /// Is shown a cheapest flow of each block.
    pub visit: &'s mut dyn FnMut(&Extreme<'_>),
}

impl Sweep<'_> {
    /// The commodity's row of the proof, if one is wanted.
    fn row(&mut self, commodity: usize) -> Option<&mut [f64]> {
        let nodes = self.network.nodes();
        self.potential.as_deref_mut().map(|potential| &mut potential[commodity * nodes..][..nodes])
    }
}

pub(super) enum Subproblems<'a> {
    Paths(Paths<'a>),
    Flows(Flows<'a>),
}

impl<'a> Subproblems<'a> {
    pub const fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        if shape.by_paths {
            Self::Paths(Paths::carve(carver, shape, room))
        } else {
            Self::Flows(Flows::carve(carver, shape, room.bases))
        }
    }

    pub fn prepare(&mut self, network: &Network<'_>) -> Outcome {
        match self {
            Self::Paths(paths) => paths.prepare(network),
            Self::Flows(flows) => flows.prepare(network),
        }
    }

    /// The number of blocks.
    pub fn blocks(&self, network: &Network<'_>) -> usize {
        match self {
            Self::Paths(paths) => paths.count(),
            Self::Flows(_) => network.commodities(),
        }
    }

    /// From now on no commodity takes more of an arc than the whole capacity, so there are no rays.
    pub fn confine(&mut self) {
        if let Self::Flows(flows) = self {
            flows.confined = true;
        }
    }

    /// Solves every subproblem, and returns the lower bound that they give.
    #[inline(always)]
    pub fn sweep(&mut self, sweep: &mut Sweep<'_>, meter: &mut Meter<'_>) -> Outcome<Total> {
        match self {
            Self::Paths(paths) => paths.sweep(sweep, meter),
            Self::Flows(flows) => flows.sweep(sweep, meter),
        }
    }

    /// After `Halt::Stranded`: writes 0 for the nodes whose supply cannot leave, and 1 for the rest.
    pub fn write_cut(&self, network: &Network<'_>, potential: &mut [f64]) {
        match self {
            Self::Paths(paths) => paths.write_cut(potential),
            Self::Flows(flows) => flows.write_cut(network, potential),
        }
    }
}
