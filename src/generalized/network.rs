//! A checked view of a generalized network.

use crate::graph::Base;
use crate::status::{Error, Fault, Result};

/// A problem in the caller's arrays. An arc may lack its tail or its head, given as "none".
#[derive(Clone, Copy, Debug)]
pub struct Network<'a> {
    pub(crate) supply: &'a [f64],
    pub(crate) tail: &'a [i32],
    pub(crate) head: &'a [i32],
    pub(crate) lower: Option<&'a [f64]>,
    pub(crate) upper: Option<&'a [f64]>,
    pub(crate) cost: &'a [f64],
    pub(crate) gain: &'a [f64],
    pub(crate) draw: Option<&'a [f64]>,
    pub(crate) base: Base,
    pub(crate) surplus: bool,
}

impl<'a> Network<'a> {
    /// Checks the arrays in linear time. `lower` is zero and `upper` has no limit if absent. A unit of
    /// flow brings `gain` to its head, which may have either sign.
    #[allow(clippy::too_many_arguments)]
    pub fn new(
        supply: &'a [f64],
        tail: &'a [i32],
        head: &'a [i32],
        lower: Option<&'a [f64]>,
        upper: Option<&'a [f64]>,
        cost: &'a [f64],
        gain: &'a [f64],
        base: Base,
    ) -> Result<Self> {
        let network = Self { supply, tail, head, lower, upper, cost, gain, draw: None, base, surplus: false };
        Base::check_count("nodes", super::columns::count(supply.len(), tail.len()))?;
        Error::check_size("head", head.len(), tail.len())?;
        network.check_finite("supply", supply, supply.len())?;
        for (name, ends) in [("tail", tail), ("head", head)] {
            for (arc, &end) in ends.iter().enumerate().filter(|&(_, &end)| end != base.none()) {
                base.node(name, end, supply.len()).map_err(|error| error.at(base.index(arc)))?;
            }
        }
        for (name, values) in [("lower", lower), ("cost", Some(cost)), ("gain", Some(gain))] {
            values.map_or(Ok(()), |values| network.check_finite(name, values, tail.len()))?;
        }
        Error::check_size("upper", upper.map_or(tail.len(), <[f64]>::len), tail.len())?;
        for arc in 0..tail.len() {
            let (lower, upper) = network.bounds(arc);
            if upper.is_nan() || upper < lower {
                let fault = if upper.is_nan() { Fault::NotANumber } else { Fault::CrossedBounds };
                return Err(Error::invalid("upper", fault).at(base.index(arc)).found(upper));
            }
        }
        Ok(network)
    }

    /// Sets what a unit of flow takes from its tail, which is otherwise 1. It may have either sign.
    pub fn with_draw(self, draw: &'a [f64]) -> Result<Self> {
        self.check_finite("draw", draw, self.arcs())?;
        Ok(Self { draw: Some(draw), ..self })
    }

    /// Lets a node with a positive supply send anything from zero to that much.
    pub fn with_surplus(self) -> Self {
        Self { surplus: true, ..self }
    }

    /// The number of nodes.
    pub fn nodes(&self) -> usize {
        self.supply.len()
    }

    /// The number of arcs.
    pub fn arcs(&self) -> usize {
        self.tail.len()
    }

    /// The number of the first node and arc.
    pub fn base(&self) -> Base {
        self.base
    }

    fn check_finite(&self, name: &'static str, values: &[f64], count: usize) -> Result<()> {
        Error::check_size(name, values.len(), count)?;
        let Some(place) = values.iter().position(|value| !value.is_finite()) else { return Ok(()) };
        let fault = if values[place].is_nan() { Fault::NotANumber } else { Fault::NotFinite };
        Err(Error::invalid(name, fault).at(self.base.index(place)).found(values[place]))
    }

    #[inline]
    pub(super) fn bounds(&self, arc: usize) -> (f64, f64) {
        (self.lower.map_or(0.0, |lower| lower[arc]), self.upper.map_or(f64::INFINITY, |upper| upper[arc]))
    }

    /// The nodes whose balance `arc` enters, counted from zero, each with its coefficient there.
    #[inline]
    pub(super) fn entries(&self, arc: usize) -> impl Iterator<Item = (usize, f64)> + use<> {
        let tail = (self.base.position(self.tail[arc]), self.draw.map_or(1.0, |draw| draw[arc]));
        let nodes = self.nodes();
        [tail, (self.base.position(self.head[arc]), -self.gain[arc])].into_iter().filter(move |&(node, _)| node < nodes)
    }

    /// How much of its supply `node` may keep.
    #[inline]
    pub(super) fn spare(&self, node: usize) -> f64 {
        if self.surplus { self.supply[node].max(0.0) } else { 0.0 }
    }
}
