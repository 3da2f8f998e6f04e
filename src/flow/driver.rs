//! The stages of a solve, from the first basis to the status.
//!
//! The pivots first lower the cost, artificial arcs included. If some of those stay in use, the
//! costs are set aside and as much as possible is routed: that either proves the problem infeasible,
//! or gives a feasible flow from which the cost is lowered again.
//!
//! The steps that run once are kept out of line, so that their frames do not lie under those of the
//! pivots: on a device, multicommodity flow calls this solver within 4 KiB of stack.

use super::basis::Basis;
use super::model::{Model, arc_of};
use super::simplex::{End, Simplex};
use super::sum::{FLOW_TOLERANCE, Sum};
use super::tree::Price;
use super::{Amount, Network, Output};
use crate::control::{Control, Meter};
use crate::number::Scalar;
use crate::status::{Error, Method, Result, Status};

/// Pivots between two calls of the progress callback.
const PROGRESS_INTERVAL: u32 = 512;

/// How often float flows may be found to have drifted from those that their basis implies.
const REPAIRS: usize = 12;

/// What counts as rounding depends on the basis, so the stages can disagree on a shortfall of that
/// size. Each time, it is doubled: at most this often, which the checker's lenience covers.
const DOUBLINGS: u8 = 3;

/// Solves in the arithmetic `C`, which [`Model::fits`].
pub(super) fn solve<T: Amount, C: Price>(
    network: &Network<'_, T>,
    mut basis: Option<Basis<'_, T>>,
    output: &mut Output<'_, T>,
    control: &Control<'_>,
    work: &mut [u8],
) -> Result {
    let mut meter = Meter::new(control, PROGRESS_INTERVAL);
    let outcome = left_over(network).and_then(|left_over| {
        let mut simplex = Simplex::<T, C>::new(network, left_over, work);
        match &basis {
            Some(basis) => basis.load(&mut simplex)?,
            None => simplex.start_cold(),
        }
        simplex.run(basis.as_mut(), output, &mut meter, control)
    });
    meter.finish(Method::Simplex, outcome)
}

/// The supply that need not be sent.
#[inline(never)]
fn left_over<T: Amount, F: Scalar>(network: &Network<'_, T>) -> Result<F> {
    let mut sum = Sum::default();
    network.supply.iter().filter(|&&supply| supply != T::ZERO).for_each(|&supply| sum.add(supply));
    if !sum.magnitude.is_finite() {
        return Err(Error::about(Status::Overflow, "supply"));
    }
    let (total, rounding): (F, F) =
        (sum.value(), F::from_f64(if T::IS_FLOAT { FLOW_TOLERANCE * sum.magnitude } else { 0.0 }));
    if total < -rounding || (total > rounding && !network.surplus) {
        let error = Error::from(Status::Unbalanced);
        return Err(sum.total::<T::Total>().map_or_else(|| error.found(total.to_f64()), |total| error.found(total)));
    }
    Ok(if network.surplus { total.greater(F::ZERO) } else { F::ZERO })
}

impl<T: Amount, C: Price> Simplex<'_, '_, T, C> {
    pub fn start_cold(&mut self) {
        self.clear_basis();
        self.start();
    }

    pub fn restart(&mut self) {
        self.record_basis();
        self.start();
    }

    /// Pivots to the end of the present stage.
    fn finish_stage(&mut self, meter: &mut Meter<'_>) -> core::result::Result<End, Status> {
        if self.is_beyond_range() {
            return Err(Status::Overflow);
        }
        let end = self.descend(meter)?;
        if C::IS_FLOAT && !self.model.routing && matches!(end, End::Optimal) && !self.is_short() {
            return self.polish(meter);
        }
        Ok(end)
    }

    fn run(
        &mut self,
        mut basis: Option<&mut Basis<'_, T>>,
        output: &mut Output<'_, T>,
        meter: &mut Meter<'_>,
        control: &Control<'_>,
    ) -> Result<usize> {
        let mut has_routed = false;
        for _ in 0..4 + REPAIRS {
            let end = self.finish_stage(meter);
            let mut count = 0;
            if let Ok(End::Unbounded { length }) = end {
                count = length;
                let cycle = output.cycle.iter_mut().flat_map(|cycle| cycle.iter_mut()).zip(&self.tree.path[..length]);
                cycle.for_each(|(arc, &label)| *arc = self.model.network.base.index(arc_of(label)));
            }
            // A basis that knows the costs is the better start once the caller has mended the problem.
            match &mut basis {
                Some(basis) if self.model.routing && end.is_ok() => basis.end_routing(),
                Some(basis) => basis.save(self),
                None => {}
            }
            let (end, short) = (end?, self.is_short());
            if short != self.model.routing {
                self.model.routing = short;
                if short && !has_routed {
                    self.start_cold();
                } else {
                    self.doublings += u8::from(short && self.doublings < DOUBLINGS);
                    self.restart();
                }
                has_routed = true;
                continue;
            }
            let written = self.write_flows(output.flow);
            if C::IS_FLOAT && !written.fits {
                return Err(Error::about(Status::Overflow, "flow"));
            }
            if written.drifted || short != (written.shortfall > C::Flow::ZERO) || (short && !written.blocks) {
                self.doublings += u8::from(has_routed && self.doublings < DOUBLINGS);
                self.restart();
                continue;
            }
            return match end {
                _ if short => {
                    let count = self.write_blocking(output.blocking_nodes.as_deref_mut());
                    output.shortfall = written.shortfall.lesser(T::Total::TOP.cast()).cast();
                    if !written.fits {
                        self.refit(output.flow, control)?;
                    }
                    Err(Error::from(Status::Infeasible).counted(count))
                }
                End::Unbounded { .. } if written.fits || self.refit(output.flow, control)?.is_some() => {
                    Err(Error::from(Status::Unbounded).counted(count))
                }
                End::Unbounded { .. } => Err(Error::about(Status::Overflow, "flow")),
                End::Optimal => {
                    let objective = written.cost.total().ok_or(Error::about(Status::Overflow, "objective"))?;
                    let priced = output.potential.as_deref_mut().is_none_or(|into| self.write_potentials(into));
                    if !written.fits
                        && self.refit(output.flow, control)?.and_then(|cost| cost.total()) != Some(objective)
                    {
                        return Err(Error::about(Status::Overflow, "flow"));
                    }
                    if let (false, Some(potential)) = (priced, output.potential.as_deref_mut()) {
                        self.squeeze_potentials(output.flow, potential)?;
                    }
                    output.objective = objective;
                    Ok(0)
                }
            };
        }
        Err(Status::Inaccurate.into())
    }

    /// Some flow is beyond the integer type, but another answer may be as good: solves again with
    /// every arc limited to the type's range. Returns the cost, if that is feasible. The basis does not
    /// record this stage, so the step limit does not apply to it.
    #[cold]
    #[inline(never)]
    fn refit(&mut self, flow: &mut [T], control: &Control<'_>) -> Result<Option<Sum>> {
        self.model = Model { ceiling: (T::INF - T::ONE).cast(), ..self.model };
        self.start_cold();
        self.descend(&mut Meter::new(&Control { step_limit: 0, ..*control }, PROGRESS_INTERVAL))?;
        let written = self.write_flows(flow);
        Ok((!self.is_short()).then_some(written.cost))
    }
}
