//! The problem as one run sees it, and the bound that prices and potentials prove.

use super::network::Network;

/// A negative reduced cost counts as zero within this share of the arc's priced cost, plus
/// `POTENTIAL_ROUNDING` of its potentials.
const REDUCED_COST_TOLERANCE: f64 = 1e-9;
const POTENTIAL_ROUNDING: f64 = 1e-12;

#[derive(Clone, Copy)]
pub(super) struct Model<'a> {
    pub network: &'a Network<'a>,
    /// 1, or 0 if any feasible flow will do.
    pub cost_factor: f64,
}

impl Model<'_> {
    /// A typical cost of a unit of capacity, which follows the units of the data. It is 1 if nothing
    /// costs anything.
    pub fn typical_price(&self) -> f64 {
        let weight = self.network.weight.and_then(typical).unwrap_or(1.0);
        (typical(self.network.all_costs()).unwrap_or(1.0) / weight).clamp(1e-290, 1e290)
    }
}

/// About the median of the magnitudes that are not zero, which huge ones do not swamp.
pub(super) fn typical(values: &[f64]) -> Option<f64> {
    let keys = || values.iter().filter(|&&value| value != 0.0).map(|value| value.abs().to_bits() >> 48);
    let count = keys().count();
    // The leading bits of a float order it, so the median's are found one at a time.
    let fewer_than_half_below = |key: u64| 2 * keys().filter(|&other| other < key).count() < count;
    let key =
        (0..15).rev().fold(0, |key, bit| if fewer_than_half_below(key | 1 << bit) { key | 1 << bit } else { key });
    (count > 0).then(|| f64::from_bits(key.max(1) << 48))
}

/// A sum, with the sum of the magnitudes of its terms.
#[derive(Clone, Copy, Default)]
pub(super) struct Total {
    pub value: f64,
    pub magnitude: f64,
}

impl Total {
    #[inline(always)]
    pub fn add(&mut self, term: f64) {
        self.value += term;
        self.magnitude += term.abs();
    }
}

/// What a unit of flow pays on an arc is `cost_factor * cost + weight * price`.
#[derive(Clone, Copy)]
pub(super) struct Tariff<'a> {
    /// None is negative, and an arc with no capacity has none.
    pub price: &'a [f64],
    pub cost_factor: f64,
}

impl Tariff<'_> {
    /// Starts a Lagrangian bound, by paying back the price of all capacity.
    pub fn refund(&self, network: &Network<'_>) -> Total {
        let mut total = Total::default();
        for (arc, &price) in self.price.iter().enumerate().filter(|&(_, &price)| price != 0.0) {
            total.add(-price * network.capacity(arc));
        }
        total
    }

    /// Adds what `potential` proves that the commodity must pay, whatever its flow.
    #[inline(never)]
    pub fn add_least_payment(&self, network: &Network<'_>, commodity: usize, potential: &[f64], total: &mut Total) {
        let mut origin = None;
        network.for_each_supply(commodity, |node, supply| {
            total.add(supply * (*origin.get_or_insert(potential[node]) - potential[node]));
        });
        let own = network.commodity(commodity);
        let parts = |arc: usize| (self.cost_factor * own.cost[arc], own.weight * self.price[arc]);
        // Potentials beyond the cost of any usable path earn no larger tolerance.
        let open = (0..network.arcs()).filter(|&arc| network.capacity(arc) > 0.0);
        let reach: f64 = open.map(parts).map(|(cost, toll)| cost.abs() + toll).sum();
        for arc in 0..network.arcs() {
            let ((tail, head), (cost, toll)) = (network.ends(arc), parts(arc));
            let reduced = (cost + toll) + (potential[tail] - potential[head]);
            let doubt = || {
                let size = (potential[tail].abs() + potential[head].abs()).min(reach);
                REDUCED_COST_TOLERANCE * (cost.abs() + toll) + POTENTIAL_ROUNDING * size
            };
            let flow = if reduced >= 0.0 || reduced >= -doubt() { own.lower(arc) } else { own.most(arc) };
            if flow != 0.0 {
                total.add(reduced * flow);
            }
        }
    }
}
