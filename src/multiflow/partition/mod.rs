//! Primal partitioning (Hartman and Lasdon, 1972; as set out by Helgason and Kennington, 1993,
//! section 5.1): the simplex method on the flows of the arcs.
//!
//! The basis is a spanning forest for each commodity, and a working basis of the further arcs, one
//! for each capacity that binds. A pivot costs a pass over one forest, a block of arcs, and the
//! cycles of the working basis; there is no polynomial bound on their number.

mod forest;
mod trees;

use super::answer::{Ending, Tally};
use super::basis::Simplex;
use super::model::Tariff;
use super::room::{Room, Shape};
use super::subproblem::Outcome;
use super::{Decomposition, Run};
use crate::status::Method;
use crate::work::Carver;
use trees::{Arrays, Trees};

/// The first box is wide, since nothing is known of the prices.
const FIRST_BOX: f64 = 0.125;

pub(super) struct Partition<'a> {
    simplex: Simplex<'a>,
    arrays: Arrays<'a>,
    /// One commodity's first flow.
    flow: &'a mut [f64],
}

impl<'a> Decomposition<'a> for Partition<'a> {
    const METHOD: Method = Method::Partition;

    fn carve(carver: &mut Carver<'a>, shape: &Shape, room: &Room) -> Self {
        let simplex = Simplex::carve(carver, shape.arcs, room);
        Self { simplex, arrays: Arrays::carve(carver, shape), flow: carver.take(shape.arcs) }
    }

    fn solve(&mut self, run: &mut Run<'_, '_>, price: &mut [f64], tally: &mut Tally<'_, '_>) -> Outcome<Ending> {
        let (network, Self { simplex, arrays, flow }) = (run.model.network, self);
        simplex.prepare(&run.model);
        let mut trees = Trees::new(network, arrays);

        // Each commodity starts on its own cheapest flow. Its blocks come one after another.
        let (tariff, mut open) = (Tariff { price: simplex.prices.price, cost_factor: run.model.cost_factor }, None);
        flow.fill(0.0);
        run.sweep(tariff, &mut |extreme| {
            if let Some(finished) = open.replace(extreme.commodity).filter(|&open| open != extreme.commodity) {
                trees.plant(finished, flow);
            }
            trees.suggest(extreme.potential);
            extreme.entries().filter(|_| !extreme.is_ray).for_each(|(arc, amount)| flow[arc] += amount);
        })?;
        for commodity in open.into_iter().chain(0..network.commodities()) {
            if !trees.is_planted(commodity) {
                trees.plant(commodity, flow);
            }
        }

        simplex.start(&mut trees, FIRST_BOX)?;
        let status = loop {
            let settled = simplex.run(&mut trees, &mut run.meter)?;
            if let Some(status) = simplex.advance(&mut trees, settled)? {
                break status;
            }
        };
        simplex.prices.publish(price);
        trees.write(&simplex.slots, tally)?;
        Ok(Ending { status, bound: None })
    }
}
