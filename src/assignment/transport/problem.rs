//! A transportation problem: costs, with what each row has and each column needs.

use crate::assignment::answer::Exact;
use crate::assignment::costs::{Costs, is_allowed};
use crate::flow::Amount;
use crate::number::{Length, Number, Scalar};
use crate::status::{Error, Fault, Result, Status};

/// Float amounts that differ by less than this fraction of the total demand count as equal.
const BALANCE: f64 = 1e-12;

/// Checked amounts for a view of costs. Rows are origins and columns are destinations.
#[derive(Clone, Copy, Debug)]
pub struct Problem<'a, T: Number> {
    pub(crate) costs: Costs<'a, T>,
    amounts: Amounts<'a, T>,
    pub(super) capacity: Option<&'a [T]>,
    pub(super) total_demand: Exact<T>,
    /// The total supply less the total demand.
    pub(super) excess: Exact<T>,
}

#[derive(Clone, Copy, Debug)]
enum Amounts<'a, T> {
    Any {
        supply: &'a [T],
        demand: &'a [T],
    },
    /// Every demand is one.
    Semi {
        supply: &'a [i32],
    },
}

impl<'a, T: Amount> Problem<'a, T> {
    /// Transportation. `capacity` has the shape of the costs' own array, and `INF` in it is no limit.
    pub fn new(costs: &Costs<'a, T>, supply: &'a [T], demand: &'a [T], capacity: Option<&'a [T]>) -> Result<Self> {
        let total_supply = total::<T, T>(costs, "supply", supply, costs.rows)?;
        let total_demand = total::<T, T>(costs, "demand", demand, costs.columns)?;
        if let Some(capacity) = capacity {
            costs.check_shape("capacity", capacity.len())?;
            if T::IS_FLOAT {
                costs.refuse("capacity", capacity, Fault::NotANumber, T::is_not_a_number)?;
            }
            costs.refuse("capacity", capacity, Fault::Negative, |limit| limit < T::ZERO)?;
        }
        let amounts = Amounts::Any { supply, demand };
        Ok(Self { costs: *costs, amounts, capacity, total_demand, excess: total_supply - total_demand })
    }
}

impl<'a, T: Number> Problem<'a, T> {
    /// Semi-assignment: each column takes one row, and row `r` takes `supply[r]` columns.
    pub fn semi(costs: &Costs<'a, T>, supply: &'a [i32]) -> Result<Self> {
        let total_demand = Exact::<T>::from_i64(costs.columns as i64);
        let excess = total::<T, i32>(costs, "supply", supply, costs.rows)? - total_demand;
        Ok(Self { costs: *costs, amounts: Amounts::Semi { supply }, capacity: None, total_demand, excess })
    }

    pub(super) fn is_semi(&self) -> bool {
        matches!(self.amounts, Amounts::Semi { .. })
    }

    pub(super) fn supply(&self, row: usize) -> Exact<T> {
        match self.amounts {
            Amounts::Any { supply, .. } => supply[row].cast(),
            Amounts::Semi { supply } => supply[row].cast(),
        }
    }

    pub(super) fn demand(&self, column: usize) -> Exact<T> {
        match self.amounts {
            Amounts::Any { demand, .. } => demand[column].cast(),
            Amounts::Semi { .. } => Scalar::ONE,
        }
    }

    /// The capacity of an entry, if it has one.
    #[inline(always)]
    pub(super) fn limit(&self, entry: usize) -> Option<T> {
        self.capacity.map(|capacity| capacity[entry]).filter(|&limit| limit < T::INF)
    }

    /// The amount that counts as rounding; zero where amounts are integers.
    pub(super) fn slack(&self) -> Exact<T> {
        Scalar::from_f64(if T::IS_FLOAT && !self.is_semi() { BALANCE * self.total_demand.to_f64() } else { 0.0 })
    }

    pub(super) fn check_balance(&self, surplus: bool) -> Result<()> {
        if surplus || self.excess.magnitude() <= self.slack() {
            return Ok(());
        }
        let error = Error::from(Status::Unbalanced);
        Err(T::Total::narrow(self.excess).map_or(error, |excess| error.found(excess)))
    }
}

/// Checks one amount per row or column, and adds them up.
fn total<T: Number, A: Number>(
    costs: &Costs<'_, T>,
    name: &'static str,
    amounts: &[A],
    count: usize,
) -> Result<Exact<T>> {
    Error::check_size(name, amounts.len(), count)?;
    // Kahan's correction stays zero for integers.
    let (mut sum, mut lost) = (Exact::<T>::ZERO, Exact::<T>::ZERO);
    for (place, &amount) in amounts.iter().enumerate() {
        let term = amount.cast::<Exact<T>>() - lost;
        let next = sum + term;
        let fault = if amount.is_not_a_number() {
            Fault::NotANumber
        } else if amount < A::ZERO {
            Fault::Negative
        } else if A::IS_FLOAT && !is_allowed(amount) {
            Fault::NotFinite
        } else if next == Scalar::TOP {
            return Err(Error::about(Status::Overflow, name).at(costs.base.index(place)));
        } else {
            (sum, lost) = (next, (next - sum) - term);
            continue;
        };
        return Err(Error::invalid(name, fault).at(costs.base.index(place)).found(amount));
    }
    Ok(sum)
}
