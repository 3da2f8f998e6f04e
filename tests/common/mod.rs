//! What the test suites share: seeded randomness, guarded buffers, stars, and a count of allocations.
#![allow(dead_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ops::{Deref, DerefMut};
use std::sync::Mutex;

use netstar::graph::{ArcList, Direction, GraphMut, StarArrays, build_star};
use netstar::{Base, Graph, Number};

/// SplitMix64.
pub struct Rng(pub u64);

impl Rng {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.bits() % count as u64) as usize
    }

    /// Both ends included.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        (i128::from(low) + i128::from(self.bits()) % (i128::from(high) - i128::from(low) + 1)) as i64
    }

    pub fn unit(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn base(&mut self) -> Base {
        self.pick(&[Base::Zero, Base::One])
    }
}

/// An array full of rubbish between two guards, which are checked when it is dropped.
pub struct Guarded<T: Copy + PartialEq> {
    all: Vec<T>,
    start: usize,
    count: usize,
    guard: T,
}

const GUARD: usize = 64;

impl<T: Copy + PartialEq> Guarded<T> {
    fn new(count: usize, shift: usize, guard: T, mut rubbish: impl FnMut() -> T) -> Self {
        let start = GUARD + shift;
        let mut all = vec![guard; start + count + GUARD];
        all[start..start + count].fill_with(&mut rubbish);
        Self { all, start, count, guard }
    }
}

/// A dirty, misaligned workspace of exactly `size` bytes.
pub fn workspace(size: usize, rng: &mut Rng) -> Guarded<u8> {
    let (shift, style) = (rng.below(64), rng.below(4));
    Guarded::new(size, shift, 0xa5, || if style < 2 { [0, 0xff][style] } else { rng.bits() as u8 })
}

/// A dirty output array.
pub fn output<T: Number>(count: usize, rng: &mut Rng) -> Guarded<T> {
    Guarded::new(count, 0, T::from_i64(-77_777), || T::from_i64(rng.between(-999, 999)))
}

impl<T: Copy + PartialEq> Deref for Guarded<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.all[self.start..self.start + self.count]
    }
}

impl<T: Copy + PartialEq> DerefMut for Guarded<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.all[self.start..self.start + self.count]
    }
}

impl<T: Copy + PartialEq> Drop for Guarded<T> {
    fn drop(&mut self) {
        let mut guards = self.all[..self.start].iter().chain(&self.all[self.start + self.count..]);
        assert!(std::thread::panicking() || guards.all(|&value| value == self.guard), "a guard was overwritten");
    }
}

/// A star that owns its arrays.
#[derive(Clone, Debug)]
pub struct Star<T> {
    pub first: Vec<i32>,
    pub head: Vec<i32>,
    pub length: Vec<T>,
    pub permutation: Vec<i32>,
    pub no_transit: Option<Vec<u8>>,
    pub base: Base,
}

impl<T: Number> Star<T> {
    /// From arcs whose nodes count from zero, whatever the base.
    pub fn build(nodes: usize, arcs: &[(usize, usize, T)], base: Base, direction: Direction, sorted: bool) -> Self {
        let tails: Vec<i32> = arcs.iter().map(|arc| base.index(arc.0)).collect();
        let heads: Vec<i32> = arcs.iter().map(|arc| base.index(arc.1)).collect();
        let lengths: Vec<T> = arcs.iter().map(|arc| arc.2).collect();
        let (mut first, mut head, mut length) = (vec![0; nodes + 1], heads.clone(), lengths.clone());
        let mut permutation = heads.clone();
        let arrays = StarArrays::new(&mut first, &mut head, &mut length).with_permutation(&mut permutation);
        build_star(&ArcList::new(nodes, &tails, &heads, &lengths, base).unwrap(), direction, sorted, arrays).unwrap();
        Self { first, head, length, permutation, no_transit: None, base }
    }

    /// The forward star, in base 1, of arcs written as in "1>2:3 2>3:-1".
    pub fn parse(nodes: usize, text: &str) -> Self {
        Self::build(nodes, &parse_arcs(text), Base::One, Direction::Forward, false)
    }

    pub fn graph(&self) -> Graph<'_, T> {
        let graph = Graph::new(&self.first, &self.head, &self.length, self.base).unwrap();
        self.no_transit.as_ref().map_or(graph, |flags| graph.with_no_transit(flags).unwrap())
    }

    pub fn graph_mut(&mut self) -> GraphMut<'_, T> {
        let graph = GraphMut::new(&self.first, &self.head, &mut self.length, self.base).unwrap();
        match &self.no_transit {
            Some(flags) => graph.with_no_transit(flags).unwrap(),
            None => graph,
        }
    }

    /// The arcs in the star's order, with nodes counted from zero.
    pub fn arcs(&self) -> Vec<(usize, usize, T)> {
        let position = |index: i32| self.base.position(index);
        let star =
            |tail: usize| (position(self.first[tail])..position(self.first[tail + 1])).map(move |arc| (tail, arc));
        let arcs = (0..self.first.len() - 1).flat_map(star);
        arcs.map(|(tail, arc)| (tail, position(self.head[arc]), self.length[arc])).collect()
    }
}

/// Arcs written as in "1>2:3 2>3:inf", with nodes counted from zero.
pub fn parse_arcs<T: Number>(text: &str) -> Vec<(usize, usize, T)> {
    let arc = |word: &str| {
        let fields: Vec<&str> = word.split(['>', ':']).collect();
        let node = |field: &str| field.parse::<usize>().unwrap() - 1;
        let length = fields[2].parse().map_or_else(|_| T::from_f64(fields[2].parse().unwrap()), T::from_i64);
        (node(fields[0]), node(fields[1]), length)
    };
    text.split_whitespace().map(arc).collect()
}

/// The seven-node network of Tabatabai (1987).
pub const SEVEN_NODES: &str = "1>2:3 1>3:8 1>5:9 2>3:11 2>4:6 2>5:4 3>6:9 4>5:1 4>7:4 5>3:2 5>6:7 5>7:9 6>7:6";

/// Runs `solve` on the portable path and on the processor's vector path, which must agree.
pub fn on_every_vector_path<R: PartialEq + std::fmt::Debug>(mut solve: impl FnMut() -> R) -> R {
    static SWITCH: Mutex<()> = Mutex::new(());
    let _held = SWITCH.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    netstar::allow_vectors(false);
    let portable = solve();
    netstar::allow_vectors(true);
    assert_eq!(portable, solve(), "the vector paths disagree");
    portable
}

thread_local! {
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every request goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's contract.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Fails if `solve` allocates.
pub fn without_allocation<R>(solve: impl FnOnce() -> R) -> R {
    let before = ALLOCATIONS.get();
    let result = solve();
    assert_eq!(ALLOCATIONS.get(), before, "the kernel allocated");
    result
}
