//! Passes over the lines of a cost matrix, written once over four lanes of `f64`.

use super::cpu::opaque;
use super::{prefetch, vectorised};
use crate::assignment::Choice;
use crate::number::Number;

mod lanes;
pub(crate) use lanes::Lanes;
use lanes::on_lanes;

pub(crate) const LANES: usize = 4;
/// Added to the rank of a slot that is not free.
pub(crate) const TAKEN: f64 = (1u64 << 32) as f64;
/// The low bits of this float plus a slot are the slot.
const FREE: f64 = (1u64 << 52) as f64;
const INF: f64 = f64::INFINITY;

/// The largest absolute finite value, and whether none is NaN or minus infinity.
pub(crate) fn survey<T: Number>(values: &[T]) -> (f64, bool) {
    const WIDTH: usize = 16;
    vectorised(
        #[inline(always)]
        || {
            if !T::IS_FLOAT {
                // Adding one takes `INF` round to the bottom.
                let widen = |(low, above): (T, T), &x: &T| (low.lesser(x), above.greater(x.wrapping_plus(T::ONE)));
                let (low, above) = values.iter().fold((T::ZERO, T::ONE), widen);
                return ((above - T::ONE).to_f64().max(-low.to_f64()), true);
            }
            // NaN and minus infinity leave a NaN in `odd`. Valgrind would get a vector comparison with NaN wrong.
            let add = |high: &mut T, odd: &mut T, value: T| {
                let size = value.greater(-value);
                *high = high.greater(if size < T::INF { size } else { T::ZERO });
                *odd += value.lesser(T::ZERO) * T::ZERO;
            };
            let (mut high, mut odd) = ([T::ZERO; WIDTH], [T::ZERO; WIDTH]);
            let (blocks, rest) = values.as_chunks::<WIDTH>();
            for block in blocks {
                (0..WIDTH).for_each(|lane| add(&mut high[lane], &mut odd[lane], block[lane]));
            }
            let (mut high, mut odd) = (halved(high, T::greater), halved(odd, |left, right| left + right));
            rest.iter().for_each(|&value| add(&mut high, &mut odd, value));
            (high.to_f64(), odd == T::ZERO)
        },
    )
}

/// Joins a power of two of lanes, half with half, which is quicker than one by one.
#[inline(always)]
fn halved<T: Copy, const WIDTH: usize>(mut lanes: [T; WIDTH], join: impl Fn(T, T) -> T) -> T {
    for step in (0..WIDTH.ilog2()).rev().map(|power| 1 << power) {
        (0..step).for_each(|lane| lanes[lane] = join(lanes[lane], lanes[lane + step]));
    }
    lanes[0]
}

/// Fills `out` with every `step`th cost times `factor`, or infinity. Integers are below 2^51.
pub(crate) fn convert<T: Number>(cost: &[T], step: usize, factor: f64, out: &mut [f64]) {
    // AVX2 cannot convert an `i64`, but one added to the bits of this float lands in its mantissa.
    const BIAS: f64 = (3u64 << 51) as f64;
    #[inline(always)]
    fn widen<T: Number>(cost: T) -> f64 {
        if T::IS_FLOAT || size_of::<T>() < 8 {
            return cost.to_f64();
        }
        f64::from_bits(BIAS.to_bits().wrapping_add(cost.to_i64() as u64)) - BIAS
    }
    #[inline(always)]
    fn working<T: Number>(cost: T, factor: f64) -> f64 {
        let value = widen(cost);
        if (if T::IS_FLOAT { value.abs() } else { value }) == widen(T::INF) { INF } else { value * factor }
    }
    vectorised(
        #[inline(always)]
        move || {
            if step == 1 {
                for (out, &cost) in out.iter_mut().zip(cost) {
                    *out = working(cost, factor);
                }
            } else {
                for (slot, out) in out.iter_mut().enumerate() {
                    *out = working(cost[slot * step], factor);
                }
            }
        },
    )
}

/// Work that runs many kernels, compiled as a whole for each kind of lanes.
pub(crate) trait Job {
    type Output;
    /// Must be `#[inline(always)]`.
    fn run<V: Lanes>(self) -> Self::Output;
}

pub(crate) fn run<J: Job>(job: J) -> J::Output {
    on_lanes!(|V| { job.run::<V>() })
}

/// The least `cost - potential`.
pub(crate) fn least(cost: &[f64], potential: &[f64]) -> f64 {
    on_lanes!(|V| {
        let ((costs, cost_rest), (potentials, potential_rest)) = (cost.as_chunks(), potential.as_chunks());
        let mut least = V::partial(cost_rest, INF).minus(V::partial(potential_rest, 0.0));
        for (cost, potential) in costs.iter().zip(potentials) {
            least = least.min(V::load(cost).minus(V::load(potential)));
        }
        least.least().first()
    })
}

/// The labels of a search over whole lines. Each array has a place per slot, padded to whole vectors.
pub(crate) struct Scan<'a> {
    /// Minus infinity once the slot is settled, so that nothing reaches it.
    pub potential: &'a mut [f64],
    /// Infinity once the slot is settled.
    pub label: &'a mut [f64],
    /// As bits: the line from which the slot was reached.
    pub before: &'a mut [f64],
    /// Breaks ties: `FREE` plus the slot's number, plus [`TAKEN`] unless it is free.
    pub rank: &'a mut [f64],
}

impl Scan<'_> {
    pub fn start(&mut self, potential: &[f64], line_at: &[u32]) {
        self.potential.fill(0.0);
        self.potential[..potential.len()].copy_from_slice(potential);
        self.rank.fill(0.0);
        for (slot, (rank, &line)) in self.rank.iter_mut().zip(line_at).enumerate() {
            *rank = f64::from(slot as u32) + if line == u32::MAX { FREE } else { FREE + TAKEN };
        }
    }

    /// Lowers the labels to the costs of `line` less the least of them, which it returns.
    #[inline(always)]
    pub fn reduce<V: Lanes>(&mut self, cost: &[f64], line: usize) -> f64 {
        let ((costs, rest), line) = (cost.as_chunks(), V::splat(f64::from_bits(line as u64)));
        let last = V::partial(rest, INF);
        let (mut even, mut odd) = (last, last);
        for cost in costs {
            (even, odd) = (odd, even.min(V::load(cost)));
        }
        let least = even.min(odd).least();
        let mut slots = self.label.as_chunks_mut().0.iter_mut().zip(self.before.as_chunks_mut().0);
        // A line with no entry gives NaN, which lowers nothing.
        for (cost, (label, before)) in costs.iter().zip(&mut slots) {
            lower(V::load(cost).minus(least), line, false, label, before);
        }
        if let Some((label, before)) = slots.next() {
            lower(last.minus(least), line, false, label, before);
        }
        least.first()
    }

    /// Writes whole vectors, since the next scan would wait for a narrower write.
    #[inline(always)]
    pub fn settle<V: Lanes>(&mut self, slot: usize) {
        const ONLY: [f64; 2 * LANES] = [0.0, 0.0, 0.0, INF, 0.0, 0.0, 0.0, 0.0];
        let only = V::load(&ONLY[LANES - 1 - slot % LANES..].as_chunks().0[0]);
        let potential = &mut self.potential.as_chunks_mut().0[slot / LANES];
        V::load(potential).minus(only).store(potential);
        let label = &mut self.label.as_chunks_mut().0[slot / LANES];
        V::load(label).plus(only).store(label);
    }

    /// Lowers the labels through `line`, forgetting them first if it is the `root`. Returns the least
    /// label and its slot: the first free one, or else the first.
    #[inline(always)]
    pub fn relax<V: Lanes>(&mut self, cost: &[f64], line: usize, offset: f64, root: bool) -> (f64, usize) {
        let (labels, befores) = (self.label.as_chunks_mut().0, self.before.as_chunks_mut().0);
        let (potentials, ranks) = (self.potential.as_chunks().0, self.rank.as_chunks().0);
        let (line, offset, infinity) = (V::splat(f64::from_bits(line as u64)), V::splat(offset), V::splat(INF));
        let (costs, rest) = cost.as_chunks();
        let mut least = infinity;
        let whole = costs.len();
        let (potentials, befores) = (&potentials[..labels.len()], &mut befores[..labels.len()]);
        assert!(whole <= labels.len());
        for place in 0..whole {
            let distance = V::load(&costs[place]).minus(V::load(&potentials[place])).plus(offset);
            least = least.min(lower(distance, line, root, &mut labels[place], &mut befores[place]));
        }
        if whole < labels.len() {
            let distance = V::partial(rest, INF).minus(V::load(&potentials[whole])).plus(offset);
            least = least.min(lower(distance, line, root, &mut labels[whole], &mut befores[whole]));
        }
        let (least, mut first) = (least.least(), infinity);
        for (label, rank) in labels.iter().zip(ranks) {
            first = V::load(rank).or(least.below(V::load(label))).min(first);
        }
        (least.first(), first.least().first().to_bits() as u32 as usize)
    }
}

/// One vector of [`Scan::relax`]; returns the new labels.
#[inline(always)]
fn lower<V: Lanes>(distance: V, line: V, root: bool, label: &mut [f64; LANES], before: &mut [f64; LANES]) -> V {
    let (new, from) = if root {
        (distance, line)
    } else {
        let old = V::load(label);
        (distance.min(old), distance.below(old).choose(line, V::load(before)))
    };
    new.store(label);
    from.store(before);
    new
}

/// A line is dealt into this many groups, whose least values show where to cut it.
const GROUPS: usize = 32;
/// Cutting above this many groups' least values lets about 13 entries through.
const CUT: f64 = 11.0;
/// How many blocks ahead a first reading of the matrix asks for memory.
const AHEAD: usize = 32;

/// Offers `choice` the entries with the lowest `cost - potential`, and sets its floor. Of equal
/// entries it takes the first from a place that `start` picks: its high bits a block, its low bits within one.
pub(crate) fn shortlist(cost: &[f64], potential: &[f64], start: u32, choice: &mut Choice) {
    on_lanes!(|V| {
        let (costs, potentials) = (cost.as_chunks::<GROUPS>().0, potential.as_chunks::<GROUPS>().0);
        let mut least = [V::splat(INF); GROUPS / LANES];
        for (cost, potential) in costs.iter().zip(potentials) {
            for (part, least) in least.iter_mut().enumerate() {
                *least = least.min(V::load(&cost.as_chunks().0[part]).minus(V::load(&potential.as_chunks().0[part])));
            }
        }
        let mut groups = [[0.0; LANES]; GROUPS / LANES];
        for (least, group) in least.iter().zip(&mut groups) {
            least.store(group);
        }
        let mut lower = [V::splat(0.0); GROUPS / LANES];
        for &other in groups.as_flattened() {
            for (lower, &least) in lower.iter_mut().zip(&least) {
                *lower = lower.plus(V::splat(other).below(least).and(V::splat(1.0)));
            }
        }
        let mut cut = V::splat(INF);
        for (&lower, &least) in lower.iter().zip(&least) {
            cut = cut.min(lower.below(V::splat(CUT + 1.0)).choose(V::splat(0.0).minus(least), V::splat(INF)));
        }
        choice.floor = -cut.least().first();

        // Entries at the floor are wanted only while there is room.
        let mut bound = choice.floor.next_up();
        let first = ((u64::from(start) * costs.len() as u64) >> 32) as usize;
        for block in (first..costs.len()).chain(0..first) {
            let mut hits = below::<V>(&costs[block], &potentials[block], bound).rotate_right(start);
            while hits != 0 {
                let slot = block * GROUPS + hits.trailing_zeros().wrapping_add(start) as usize % GROUPS;
                choice.offer(slot, cost[slot], cost[slot] - potential[slot]);
                bound = if choice.is_full() { choice.floor } else { bound };
                hits &= hits - 1;
            }
        }
        for slot in costs.len() * GROUPS..cost.len() {
            if cost[slot] - potential[slot] < bound {
                choice.offer(slot, cost[slot], cost[slot] - potential[slot]);
            }
        }
    })
}

/// [`shortlist`] for `i32` costs and zero potentials, at twice the lanes and with no conversion.
pub(crate) fn shortlist_integers(cost: &[i32], start: u32, choice: &mut Choice) {
    on_lanes!(|V| {
        let blocks = cost.as_chunks::<GROUPS>().0;
        let mut least = [i32::MAX; GROUPS];
        for (place, block) in blocks.iter().enumerate() {
            prefetch(cost, (place + AHEAD) * GROUPS);
            prefetch(cost, (place + AHEAD) * GROUPS + GROUPS / 2);
            for lane in 0..GROUPS {
                least[lane] = least[lane].min(block[lane]);
            }
        }
        // Otherwise the compiler shuffles the lanes in the loop above, to suit the loops below.
        let (least, mut lower) = (core::hint::black_box(least), [0; GROUPS]);
        for other in least {
            for lane in 0..GROUPS {
                lower[lane] += i32::from(other < least[lane]);
            }
        }
        let (mut lowest, mut cut) = (i32::MAX, i32::MIN);
        for lane in 0..GROUPS {
            lowest = lowest.min(least[lane]);
            cut = cut.max(if lower[lane] <= CUT as i32 { least[lane] } else { i32::MIN });
        }
        choice.floor = if cut == i32::MAX { INF } else { cut.into() };
        let mut bound = cut.saturating_add(1);
        let first = ((u64::from(start) * blocks.len() as u64) >> 32) as usize;
        for block in (first..blocks.len()).chain(0..first) {
            let mut hits = 0_u32;
            for (part, values) in blocks[block].as_chunks().0.iter().enumerate() {
                hits |= V::integers_below(values, bound) << (part * 2 * LANES);
            }
            hits = hits.rotate_right(start);
            while hits != 0 {
                let slot = block * GROUPS + hits.trailing_zeros().wrapping_add(start) as usize % GROUPS;
                choice.offer(slot, cost[slot].into(), cost[slot].into());
                hits &= hits - 1;
            }
            if choice.is_full() {
                bound = choice.floor as i32;
                if bound <= lowest {
                    break;
                }
            }
        }
        for slot in (blocks.len() * GROUPS..cost.len()).filter(|&slot| cost[slot] < bound) {
            choice.offer(slot, cost[slot].into(), cost[slot].into());
        }
    })
}

/// Calls `visit` with each slot and cost for which `cost - potential` is below `bound`.
pub(crate) fn each_below(cost: &[f64], potential: &[f64], bound: f64, visit: &mut impl FnMut(usize, f64)) {
    on_lanes!(|V| {
        let (costs, potentials) = (cost.as_chunks::<GROUPS>().0, potential.as_chunks::<GROUPS>().0);
        for (block, (costs, potentials)) in costs.iter().zip(potentials).enumerate() {
            let mut hits = below::<V>(costs, potentials, bound);
            while hits != 0 {
                let place = hits.trailing_zeros() as usize;
                visit(block * GROUPS + place, costs[place]);
                hits &= hits - 1;
            }
        }
        for slot in (costs.len() * GROUPS..cost.len()).filter(|&slot| cost[slot] - potential[slot] < bound) {
            visit(slot, cost[slot]);
        }
    })
}

/// A bit for each place at which `cost - potential` is below `bound`.
#[inline(always)]
fn below<V: Lanes>(cost: &[f64; GROUPS], potential: &[f64; GROUPS], bound: f64) -> u32 {
    let mut hits = 0;
    for (part, (cost, potential)) in cost.as_chunks().0.iter().zip(potential.as_chunks().0).enumerate() {
        let bits = V::load(cost).minus(V::load(potential)).below(V::splat(bound)).bits();
        // Otherwise the compiler moves the bits back into a vector to join them.
        hits = opaque(hits | (bits as usize) << (part * LANES));
    }
    hits as u32
}

/// Prices a line of a transportation problem: `cost - potential + offset` lowers `best.0` by slot, and
/// there sets `best.1` to `node`. Returns the line's least value and its first slot.
pub(crate) fn price_line(
    cost: &[f64],
    potential: &[f64],
    offset: f64,
    node: usize,
    best: (&mut [f64], &mut [f64]),
) -> (f64, usize) {
    let (lowest, partner) = best;
    on_lanes!(|V| {
        let (from, step, infinity) = (V::splat(node as f64), V::splat(LANES as f64), V::splat(INF));
        let (mut least, mut chosen, mut slots) = (infinity, V::splat(0.0), V::load(&[0.0, 1.0, 2.0, 3.0]));
        let inputs = cost.as_chunks().0.iter().zip(potential.as_chunks().0);
        for ((cost, potential), (lowest, partner)) in
            inputs.zip(lowest.as_chunks_mut().0.iter_mut().zip(partner.as_chunks_mut().0))
        {
            let value = V::load(cost).minus(V::load(potential)).plus(V::splat(offset));
            lower(value, from, false, lowest, partner);
            (chosen, least) = (value.below(least).choose(slots, chosen), value.min(least));
            slots = slots.plus(step);
        }
        let mut found =
            (least.least().first(), chosen.or(least.least().below(least)).min(infinity).least().first() as usize);
        for slot in cost.len() / LANES * LANES..cost.len() {
            let value = cost[slot] - potential[slot] + offset;
            if value < lowest[slot] {
                (lowest[slot], partner[slot]) = (value, node as f64);
            }
            found = if value < found.0 { (value, slot) } else { found };
        }
        found
    })
}
