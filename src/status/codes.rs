//! The numbered lists that cross the C interface. A number, once given, never changes.

/// Declares an enum whose variants each have a fixed number and a text.
macro_rules! codes {
    ($(#[$doc:meta])* $list:ident { $($(#[$about:meta])* $name:ident = $code:literal, $text:literal;)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[repr(u8)]
        pub enum $list {
            $(#[doc = concat!("`", $text, "`")] $(#[$about])* $name = $code,)*
        }

        impl $list {
            /// Every variant, by ascending code.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// The value of the C constant.
            pub const fn code(self) -> i32 {
                self as i32
            }

            /// The variant with this C value.
            pub const fn from_code(code: i32) -> Option<Self> {
                match code {
                    $($code => Some(Self::$name),)*
                    _ => None,
                }
            }

            /// The text with a closing NUL, for C.
            pub(crate) const fn terminated(self) -> &'static str {
                match self {
                    $(Self::$name => concat!($text, "\0"),)*
                }
            }

            /// The variant in words.
            pub fn text(self) -> &'static str {
                self.terminated().trim_end_matches('\0')
            }
        }

        impl core::fmt::Display for $list {
            fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                out.pad(self.text())
            }
        }
    };
}

codes! {
    /// What a call came to. Only the first three mean that the outputs hold a solution.
    Status {
        /// is also the status of a successful call that solves nothing.
        Optimal = 0, "optimal";
        Heuristic = 1, "a heuristic answer, with a bound";
        Feasible = 2, "a feasible answer, with a bound";
        NoPath = 3, "no path leads to the target";
        NegativeCycle = 4, "a cycle has negative length";
        Infeasible = 5, "the problem has no feasible solution";
        Unbalanced = 6, "supplies and demands do not balance";
        Unbounded = 7, "the objective is unbounded";
        Overflow = 8, "the answer does not fit its number type";
        LimitReached = 9, "the step limit was reached";
        Cancelled = 10, "cancelled by the progress callback";
        WorkspaceTooSmall = 11, "the workspace is too small";
        InvalidArgument = 12, "an argument is invalid";
        NotAcyclic = 13, "the network has a cycle";
        OutputTooSmall = 14, "an output array is too small for the answer";
        Unsupported = 15, "no second thread: the library was built without std, or the system refused one";
        Inaccurate = 16, "rounding errors are too large to trust the answer";
        /// comes from the checkers alone.
        Refuted = 17, "the answer fails its check";
    }
}

codes! {
    /// What is wrong with an argument. The text is the rule that it breaks; `{low}` and `{high}`
    /// stand for the report's two bounds.
    Fault {
        None = 0, "no fault";
        Null = 1, "must not be NULL";
        Misaligned = 2, "must be aligned for its type";
        WrongSize = 3, "must have {high} entries";
        Reserved = 4, "must have zero in its reserved fields";
        NotANode = 5, "the graph has nodes {low} to {high}";
        NotAnArc = 6, "the graph has arcs {low} to {high}";
        OutOfRange = 7, "must be from {low} to {high}";
        NotEqual = 8, "must be {high}";
        NotAscending = 9, "must be at least {high}, the entry before it";
        NotANumber = 10, "must be a number";
        NotFinite = 11, "must be finite";
        MinusInfinity = 12, "must not be minus infinity";
        Negative = 13, "must not be negative";
        NotPositive = 14, "must be above zero";
        TooLarge = 15, "is too large to address on this machine";
        Unprepared = 16, "must first be prepared by its init call";
        Mismatch = 17, "does not belong to this problem";
        Stale = 18, "was prepared before the lengths last changed";
        UnknownMethod = 19, "this solver has no such method";
        NeedsIntegers = 20, "this method takes integer types only";
        NegativeLength = 21, "this method takes no negative length";
        NotSorted = 22, "this method needs each star sorted by length";
        NotReversed = 23, "must be the forward star reversed";
        Inconsistent = 24, "the lower bounds are not consistent across this arc";
        NotPermutation = 25, "must name each index exactly once";
        Repeated = 26, "is used more than once";
        LeadingDimension = 27, "the leading dimension must be at least {high}";
        CrossedBounds = 28, "the arc's lower bound is above its upper bound";
        NotConvex = 29, "the arc's costs must not fall from one segment to the next";
        BreakpointOrder = 30, "the arc's breakpoints must ascend from its lower bound";
        NoSegment = 31, "each arc needs at least one segment";
        NotBipartite = 32, "this method needs every arc to go from an origin to a destination";
        Conflict = 33, "cannot be combined with the other options given";
        Busy = 34, "is in use by another call";
        NotATree = 35, "does not form a tree of this graph from its sources";
        NotAPath = 36, "does not form a path of this graph";
        NotACycle = 37, "does not form a cycle with the claimed length";
        Improvable = 38, "this arc or pair would improve the answer";
        NotTight = 39, "does not match the arc or pair that leads to it";
        OutsideBounds = 40, "must lie within its bounds";
        NotConserved = 41, "flow is not conserved at this node";
        NotBlocking = 42, "does not prove infeasibility";
        WrongValue = 43, "the problem's data give another value";
        Forbidden = 44, "uses a forbidden pair or a closed arc";
        NeedsNoNegative = 45, "needs a graph with no negative length";
        Missing = 46, "leaves out node {high}";
    }
}

codes! {
    /// A way to solve. Each solver lists those that it has; some names serve several solvers.
    #[derive(Default)]
    Method {
        #[default]
        Auto = 0, "auto";
        Ford = 1, "ford";
        Bellman = 2, "bellman";
        Fifo = 3, "fifo";
        Pape = 4, "pape";
        SubtreeFlags = 5, "subtree-flags";
        SubtreeFifo = 6, "subtree-fifo";
        SubtreeDepth = 7, "subtree-depth";
        Dijkstra = 8, "dijkstra";
        Heap = 9, "heap";
        Dial = 10, "dial";
        Dantzig = 11, "dantzig";
        DantzigRadix = 12, "dantzig-radix";
        DantzigTree = 13, "dantzig-tree";
        Buckets = 14, "buckets";
        TwoDijkstra = 20, "two-dijkstra";
        TwoDial = 21, "two-dial";
        TwoDantzig = 22, "two-dantzig";
        FirstLabel = 23, "first-label";
        FirstMeet = 24, "first-meet";
        BestMeet = 25, "best-meet";
        Guided = 26, "guided";
        Index = 27, "index";
        Nxn = 30, "nxn";
        Ihu = 31, "ihu";
        Floyd = 32, "floyd";
        Squaring = 33, "squaring";
        Trees = 34, "trees";
        SspDijkstra = 40, "ssp-dijkstra";
        SspDantzig = 41, "ssp-dantzig";
        SspPape = 42, "ssp-pape";
        Ssp = 43, "ssp";
        Simplex = 50, "simplex";
        Partition = 51, "partition";
        Price = 52, "price";
        Resource = 53, "resource";
    }
}

impl Status {
    /// Whether the outputs hold a solution, best or not.
    pub const fn is_solved(self) -> bool {
        matches!(self, Self::Optimal | Self::Heuristic | Self::Feasible)
    }
}

impl Method {
    /// The method with this command-line name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|method| method.text() == name)
    }
}
