/* netstar: shortest paths, assignment and network flows on the caller's arrays, with no allocator.
 *
 * Generated from src/ffi by `make generate`; do not edit. For C99 and C++11 or later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * A call returns its status and fills the optional report. Each parameter is described as
 *
 *     `name` in|out|inout[length], optional, kept
 *
 * where "optional" allows NULL, and "kept" means that netstar goes on pointing at the array after the
 * call. No output may overlap another argument. One comment covers a function's variants for all
 * number types. docs/conventions.md has the rules that every solver shares.
 *
 * No input makes netstar panic. If a defect does, the freestanding static library calls the program's
 * `void netstar_panic(void)`, where one is defined, and then traps; see docs/embedded.md.
 */
#ifndef NETSTAR_H
#define NETSTAR_H

#include <stddef.h>
#include <stdint.h>

/* As a length or assignment cost, no such arc; as a capacity, no limit; as a distance, unreachable. */
#define NETSTAR_INF_I32 INT32_MAX
#define NETSTAR_INF_I64 INT64_MAX
#if defined(__GNUC__) || defined(__clang__)
#define NETSTAR_INF_F32 __builtin_inff()
#define NETSTAR_INF_F64 __builtin_inf()
#else
#include <math.h>
#define NETSTAR_INF_F32 ((float)INFINITY)
#define NETSTAR_INF_F64 ((double)INFINITY)
#endif

/* The version of this header as one number, to compare with netstar_version(). */
#define NETSTAR_VERSION (NETSTAR_VERSION_MAJOR * 10000 + NETSTAR_VERSION_MINOR * 100 + NETSTAR_VERSION_PATCH)

#ifdef __cplusplus
extern "C" {
#endif

/* ==================================================================================================================
 * version: Which release this is.
 * ================================================================================================================== */

#define NETSTAR_VERSION_MAJOR 0                  /* A later release only adds to the interface. */
#define NETSTAR_VERSION_MINOR 1                  /* Rises with additions. */
#define NETSTAR_VERSION_PATCH 0                  /* Rises with repairs. */

// The `NETSTAR_VERSION` of the library that is linked: 10000 * major + 100 * minor + patch.
int32_t netstar_version(void);

// The same as a constant string, such as "0.1.0".
const char *netstar_version_text(void);

/* ==================================================================================================================
 * report: The report that every call fills, and its sentence.
 * ================================================================================================================== */

/* "optimal" is also the status of a successful call that solves nothing. */
#define NETSTAR_OPTIMAL 0
#define NETSTAR_HEURISTIC 1                      /* "a heuristic answer, with a bound" */
#define NETSTAR_FEASIBLE 2                       /* "a feasible answer, with a bound" */
#define NETSTAR_NO_PATH 3                        /* "no path leads to the target" */
#define NETSTAR_NEGATIVE_CYCLE 4                 /* "a cycle has negative length" */
#define NETSTAR_INFEASIBLE 5                     /* "the problem has no feasible solution" */
#define NETSTAR_UNBALANCED 6                     /* "supplies and demands do not balance" */
#define NETSTAR_UNBOUNDED 7                      /* "the objective is unbounded" */
#define NETSTAR_OVERFLOW 8                       /* "the answer does not fit its number type" */
#define NETSTAR_LIMIT_REACHED 9                  /* "the step limit was reached" */
#define NETSTAR_CANCELLED 10                     /* "cancelled by the progress callback" */
#define NETSTAR_WORKSPACE_TOO_SMALL 11           /* "the workspace is too small" */
#define NETSTAR_INVALID_ARGUMENT 12              /* "an argument is invalid" */
#define NETSTAR_NOT_ACYCLIC 13                   /* "the network has a cycle" */
#define NETSTAR_OUTPUT_TOO_SMALL 14              /* "an output array is too small for the answer" */
/* "no second thread: the library was built without std, or the system refused one" */
#define NETSTAR_UNSUPPORTED 15
#define NETSTAR_INACCURATE 16                    /* "rounding errors are too large to trust the answer" */
#define NETSTAR_REFUTED 17                       /* "the answer fails its check" comes from the checkers alone. */
#define NETSTAR_FAULT_NONE 0                     /* "no fault" */
#define NETSTAR_FAULT_NULL 1                     /* "must not be NULL" */
#define NETSTAR_FAULT_MISALIGNED 2               /* "must be aligned for its type" */
#define NETSTAR_FAULT_WRONG_SIZE 3               /* "must have {high} entries" */
#define NETSTAR_FAULT_RESERVED 4                 /* "must have zero in its reserved fields" */
#define NETSTAR_FAULT_NOT_A_NODE 5               /* "the graph has nodes {low} to {high}" */
#define NETSTAR_FAULT_NOT_AN_ARC 6               /* "the graph has arcs {low} to {high}" */
#define NETSTAR_FAULT_OUT_OF_RANGE 7             /* "must be from {low} to {high}" */
#define NETSTAR_FAULT_NOT_EQUAL 8                /* "must be {high}" */
#define NETSTAR_FAULT_NOT_ASCENDING 9            /* "must be at least {high}, the entry before it" */
#define NETSTAR_FAULT_NOT_A_NUMBER 10            /* "must be a number" */
#define NETSTAR_FAULT_NOT_FINITE 11              /* "must be finite" */
#define NETSTAR_FAULT_MINUS_INFINITY 12          /* "must not be minus infinity" */
#define NETSTAR_FAULT_NEGATIVE 13                /* "must not be negative" */
#define NETSTAR_FAULT_NOT_POSITIVE 14            /* "must be above zero" */
#define NETSTAR_FAULT_TOO_LARGE 15               /* "is too large to address on this machine" */
#define NETSTAR_FAULT_UNPREPARED 16              /* "must first be prepared by its init call" */
#define NETSTAR_FAULT_MISMATCH 17                /* "does not belong to this problem" */
#define NETSTAR_FAULT_STALE 18                   /* "was prepared before the lengths last changed" */
#define NETSTAR_FAULT_UNKNOWN_METHOD 19          /* "this solver has no such method" */
#define NETSTAR_FAULT_NEEDS_INTEGERS 20          /* "this method takes integer types only" */
#define NETSTAR_FAULT_NEGATIVE_LENGTH 21         /* "this method takes no negative length" */
#define NETSTAR_FAULT_NOT_SORTED 22              /* "this method needs each star sorted by length" */
#define NETSTAR_FAULT_NOT_REVERSED 23            /* "must be the forward star reversed" */
#define NETSTAR_FAULT_INCONSISTENT 24            /* "the lower bounds are not consistent across this arc" */
#define NETSTAR_FAULT_NOT_PERMUTATION 25         /* "must name each index exactly once" */
#define NETSTAR_FAULT_REPEATED 26                /* "is used more than once" */
#define NETSTAR_FAULT_LEADING_DIMENSION 27       /* "the leading dimension must be at least {high}" */
#define NETSTAR_FAULT_CROSSED_BOUNDS 28          /* "the arc's lower bound is above its upper bound" */
#define NETSTAR_FAULT_NOT_CONVEX 29              /* "the arc's costs must not fall from one segment to the next" */
#define NETSTAR_FAULT_BREAKPOINT_ORDER 30        /* "the arc's breakpoints must ascend from its lower bound" */
#define NETSTAR_FAULT_NO_SEGMENT 31              /* "each arc needs at least one segment" */
/* "this method needs every arc to go from an origin to a destination" */
#define NETSTAR_FAULT_NOT_BIPARTITE 32
#define NETSTAR_FAULT_CONFLICT 33                /* "cannot be combined with the other options given" */
#define NETSTAR_FAULT_BUSY 34                    /* "is in use by another call" */
#define NETSTAR_FAULT_NOT_A_TREE 35              /* "does not form a tree of this graph from its sources" */
#define NETSTAR_FAULT_NOT_A_PATH 36              /* "does not form a path of this graph" */
#define NETSTAR_FAULT_NOT_A_CYCLE 37             /* "does not form a cycle with the claimed length" */
#define NETSTAR_FAULT_IMPROVABLE 38              /* "this arc or pair would improve the answer" */
#define NETSTAR_FAULT_NOT_TIGHT 39               /* "does not match the arc or pair that leads to it" */
#define NETSTAR_FAULT_OUTSIDE_BOUNDS 40          /* "must lie within its bounds" */
#define NETSTAR_FAULT_NOT_CONSERVED 41           /* "flow is not conserved at this node" */
#define NETSTAR_FAULT_NOT_BLOCKING 42            /* "does not prove infeasibility" */
#define NETSTAR_FAULT_WRONG_VALUE 43             /* "the problem's data give another value" */
#define NETSTAR_FAULT_FORBIDDEN 44               /* "uses a forbidden pair or a closed arc" */
#define NETSTAR_FAULT_NEEDS_NO_NEGATIVE 45       /* "needs a graph with no negative length" */
#define NETSTAR_FAULT_MISSING 46                 /* "leaves out node {high}" */
#define NETSTAR_METHOD_AUTO 0                    /* "auto" */
#define NETSTAR_METHOD_FORD 1                    /* "ford" */
#define NETSTAR_METHOD_BELLMAN 2                 /* "bellman" */
#define NETSTAR_METHOD_FIFO 3                    /* "fifo" */
#define NETSTAR_METHOD_PAPE 4                    /* "pape" */
#define NETSTAR_METHOD_SUBTREE_FLAGS 5           /* "subtree-flags" */
#define NETSTAR_METHOD_SUBTREE_FIFO 6            /* "subtree-fifo" */
#define NETSTAR_METHOD_SUBTREE_DEPTH 7           /* "subtree-depth" */
#define NETSTAR_METHOD_DIJKSTRA 8                /* "dijkstra" */
#define NETSTAR_METHOD_HEAP 9                    /* "heap" */
#define NETSTAR_METHOD_DIAL 10                   /* "dial" */
#define NETSTAR_METHOD_DANTZIG 11                /* "dantzig" */
#define NETSTAR_METHOD_DANTZIG_RADIX 12          /* "dantzig-radix" */
#define NETSTAR_METHOD_DANTZIG_TREE 13           /* "dantzig-tree" */
#define NETSTAR_METHOD_BUCKETS 14                /* "buckets" */
#define NETSTAR_METHOD_TWO_DIJKSTRA 20           /* "two-dijkstra" */
#define NETSTAR_METHOD_TWO_DIAL 21               /* "two-dial" */
#define NETSTAR_METHOD_TWO_DANTZIG 22            /* "two-dantzig" */
#define NETSTAR_METHOD_FIRST_LABEL 23            /* "first-label" */
#define NETSTAR_METHOD_FIRST_MEET 24             /* "first-meet" */
#define NETSTAR_METHOD_BEST_MEET 25              /* "best-meet" */
#define NETSTAR_METHOD_GUIDED 26                 /* "guided" */
#define NETSTAR_METHOD_INDEX 27                  /* "index" */
#define NETSTAR_METHOD_NXN 30                    /* "nxn" */
#define NETSTAR_METHOD_IHU 31                    /* "ihu" */
#define NETSTAR_METHOD_FLOYD 32                  /* "floyd" */
#define NETSTAR_METHOD_SQUARING 33               /* "squaring" */
#define NETSTAR_METHOD_TREES 34                  /* "trees" */
#define NETSTAR_METHOD_SSP_DIJKSTRA 40           /* "ssp-dijkstra" */
#define NETSTAR_METHOD_SSP_DANTZIG 41            /* "ssp-dantzig" */
#define NETSTAR_METHOD_SSP_PAPE 42               /* "ssp-pape" */
#define NETSTAR_METHOD_SSP 43                    /* "ssp" */
#define NETSTAR_METHOD_SIMPLEX 50                /* "simplex" */
#define NETSTAR_METHOD_PARTITION 51              /* "partition" */
#define NETSTAR_METHOD_PRICE 52                  /* "price" */
#define NETSTAR_METHOD_RESOURCE 53               /* "resource" */

// What a call came to. Every call overwrites all of it, so it needs no preparation.
typedef struct netstar_report {
  // The status that the call returned.
  int32_t status;
  // The method that ran: a `NETSTAR_METHOD_*`.
  int32_t method;
  // Work done, in the solver's own unit: scans, pivots or augmentations.
  int64_t steps;
  // Entries in the call's list output: the settling order, a path, a cycle, a blocking set.
  int64_t count;
  // What to give next: bytes after `NETSTAR_WORKSPACE_TOO_SMALL`, entries after
  // `NETSTAR_OUTPUT_TOO_SMALL`.
  int64_t needed;
  // The name of the argument at fault, or "".
  char argument[24];
  // The rule that it breaks: a `NETSTAR_FAULT_*`.
  int32_t fault;
  // Its element at fault, or the row in a matrix, counted from the caller's base; -1 for none.
  int32_t element;
  // The column of the matrix entry at fault; -1 for none.
  int32_t column;
  // Which field holds the value found: 0 neither, 1 `value`, 2 `real_value`.
  int32_t value_kind;
  // The integer found.
  int64_t value;
  // The float found.
  double real_value;
  // The lower end of the range that the rule allows.
  int64_t low;
  // The upper end of that range, or the one value allowed.
  int64_t high;
  // Zero.
  int64_t reserved[7];
} netstar_report;

// A status in words, as a constant string.
//
// - `status` in: any value.
const char *netstar_status_text(int32_t status);

// A method's name on the command line, as a constant string.
//
// - `method` in: any value.
const char *netstar_method_text(int32_t method);

// Writes a report as a sentence, such as "head[17] is 9, but the graph has nodes 1 to 8". Like
// `snprintf`, it cuts the text to fit, ends it with NUL, and returns its full length. 256 bytes
// always suffice.
//
// - `report` in: as some call filled it.
// - `text` out[text_size], optional: the sentence.
// - `text_size` in: bytes in `text`.
size_t netstar_report_text(const netstar_report *report, char *text, size_t text_size);

/* ==================================================================================================================
 * control: The step limit and the progress callback, as C gives them.
 * ================================================================================================================== */

// Hears `context` and the steps done so far, at the first step and then at intervals, on the
// calling thread. It returns 0 to go on, and anything else to cancel. It must return normally.
typedef int32_t (*netstar_progress)(void *context, int64_t steps);

// When to stop early; the first member of every options struct. All zero never stops.
typedef struct netstar_control {
  // The most steps to take, or 0 for no limit.
  int64_t step_limit;
  // The callback, or NULL.
  netstar_progress progress;
  // Passed to the callback.
  void *context;
  // Must be zero.
  int64_t reserved[2];
} netstar_control;

/* ==================================================================================================================
 * graph: Graph views and star builders.
 * ================================================================================================================== */

#define NETSTAR_FORWARD 0                        /* The arcs out of each node. */
/* The arcs into each node: a tree on this star gives the distances *to* its root. */
#define NETSTAR_BACKWARD 1
#define NETSTAR_ROW_MAJOR 0                      /* A row is contiguous, as in C. */
#define NETSTAR_COLUMN_MAJOR 1                   /* A column is contiguous, as in Fortran. */

// A checked view of a star in the caller's arrays, filled by `netstar_graph_init_*` or a builder.
// It may be read, copied and shared by threads, but only netstar's calls may change it or the
// arrays that it points to.
typedef struct netstar_graph_i32 {
  // `first[nodes + 1]`: the arcs out of node v are `first[v]` up to `first[v + 1]`.
  const int32_t *first;
  // `head[arcs]`.
  const int32_t *head;
  // `length[arcs]`.
  const int32_t *length;
  // `no_transit[nodes]`, or NULL.
  const uint8_t *no_transit;
  // The number of nodes.
  int32_t nodes;
  // The number of arcs.
  int32_t arcs;
  // 0 or 1.
  int32_t base;
  // Private: marks the view as checked.
  int32_t tag;
  // Private: what the check learned, and room to grow.
  int64_t reserved[10];
} netstar_graph_i32;

typedef struct netstar_graph_i64 {
  const int32_t *first;
  const int32_t *head;
  const int64_t *length;
  const uint8_t *no_transit;
  int32_t nodes;
  int32_t arcs;
  int32_t base;
  int32_t tag;
  int64_t reserved[10];
} netstar_graph_i64;

typedef struct netstar_graph_f32 {
  const int32_t *first;
  const int32_t *head;
  const float *length;
  const uint8_t *no_transit;
  int32_t nodes;
  int32_t arcs;
  int32_t base;
  int32_t tag;
  int64_t reserved[10];
} netstar_graph_f32;

typedef struct netstar_graph_f64 {
  const int32_t *first;
  const int32_t *head;
  const double *length;
  const uint8_t *no_transit;
  int32_t nodes;
  int32_t arcs;
  int32_t base;
  int32_t tag;
  int64_t reserved[10];
} netstar_graph_f64;

// Checks a star in linear time and makes a view of it. Nothing is copied.
//
// - `graph` out: the view; unprepared after an error.
// - `nodes` in: the number of nodes.
// - `first` in[nodes + 1], kept: where each node's arcs start; the last entry is one past the last arc.
// - `head` in[arcs], kept: the node that each arc leads to.
// - `length` in[arcs], kept: `NETSTAR_INF_*` closes an arc.
// - `base` in: 0 or 1, the number of the first node and of the first arc.
// - `report` out, optional: the outcome.
int32_t netstar_graph_init_i32(netstar_graph_i32 *graph, int32_t nodes, const int32_t *first, const int32_t *head,
    const int32_t *length, int32_t base, netstar_report *report);
int32_t netstar_graph_init_i64(netstar_graph_i64 *graph, int32_t nodes, const int32_t *first, const int32_t *head,
    const int64_t *length, int32_t base, netstar_report *report);
int32_t netstar_graph_init_f32(netstar_graph_f32 *graph, int32_t nodes, const int32_t *first, const int32_t *head,
    const float *length, int32_t base, netstar_report *report);
int32_t netstar_graph_init_f64(netstar_graph_f64 *graph, int32_t nodes, const int32_t *first, const int32_t *head,
    const double *length, int32_t base, netstar_report *report);

// Marks nodes where a path may start or end, but which it may not pass through.
//
// - `graph` inout: the view.
// - `no_transit` in[nodes], optional, kept: not zero for each such node; NULL removes the marks.
// - `report` out, optional: the outcome.
int32_t netstar_graph_set_no_transit_i32(netstar_graph_i32 *graph, const uint8_t *no_transit, netstar_report *report);
int32_t netstar_graph_set_no_transit_i64(netstar_graph_i64 *graph, const uint8_t *no_transit, netstar_report *report);
int32_t netstar_graph_set_no_transit_f32(netstar_graph_f32 *graph, const uint8_t *no_transit, netstar_report *report);
int32_t netstar_graph_set_no_transit_f64(netstar_graph_f64 *graph, const uint8_t *no_transit, netstar_report *report);

// Changes some lengths, at the cost of a binary search each. After an error nothing has changed.
// Copies of the view, and other views of the same array, must be filled again before they are used.
//
// - `graph` inout: the view.
// - `length` inout[arcs], kept: the view's own length array.
// - `count` in: the number of changes.
// - `arcs` in[count]: the arcs to change.
// - `values` in[count]: their new lengths; `NETSTAR_INF_*` closes an arc.
// - `report` out, optional: the outcome.
int32_t netstar_graph_set_lengths_i32(netstar_graph_i32 *graph, int32_t *length, int32_t count, const int32_t *arcs,
    const int32_t *values, netstar_report *report);
int32_t netstar_graph_set_lengths_i64(netstar_graph_i64 *graph, int64_t *length, int32_t count, const int32_t *arcs,
    const int64_t *values, netstar_report *report);
int32_t netstar_graph_set_lengths_f32(netstar_graph_f32 *graph, float *length, int32_t count, const int32_t *arcs,
    const float *values, netstar_report *report);
int32_t netstar_graph_set_lengths_f64(netstar_graph_f64 *graph, double *length, int32_t count, const int32_t *arcs,
    const double *values, netstar_report *report);

// Points a view at new lengths, or at its own array after the caller rewrote it, and checks
// them in linear time.
//
// - `graph` inout: the view; unprepared after an error.
// - `length` in[arcs], kept: the lengths, in the star's order.
// - `report` out, optional: the outcome.
int32_t netstar_graph_use_lengths_i32(netstar_graph_i32 *graph, const int32_t *length, netstar_report *report);
int32_t netstar_graph_use_lengths_i64(netstar_graph_i64 *graph, const int64_t *length, netstar_report *report);
int32_t netstar_graph_use_lengths_f32(netstar_graph_f32 *graph, const float *length, netstar_report *report);
int32_t netstar_graph_use_lengths_f64(netstar_graph_f64 *graph, const double *length, netstar_report *report);

// Builds a star from arcs in any order, and makes a view of it.
//
// - `graph` out: the view; unprepared after an error.
// - `nodes` in: the number of nodes.
// - `arcs` in: the number of arcs.
// - `tail` in[arcs]: the node that each arc leaves.
// - `head` in[arcs]: the node that each arc leads to.
// - `length` in[arcs]: the length of each arc.
// - `base` in: 0 or 1.
// - `direction` in: `NETSTAR_FORWARD`, or `NETSTAR_BACKWARD` for the arcs into each node.
// - `sorted` in: 1 sorts each star by length; 0 keeps the list's order.
// - `first` out[nodes + 1], kept: the star.
// - `star_head` out[arcs], kept: the star.
// - `star_length` out[arcs], kept: the star.
// - `permutation` out[arcs], optional: for each arc of the star, its arc in the list.
// - `report` out, optional: the outcome.
int32_t netstar_graph_build_i32(netstar_graph_i32 *graph, int32_t nodes, int32_t arcs, const int32_t *tail,
    const int32_t *head, const int32_t *length, int32_t base, int32_t direction, int32_t sorted, int32_t *first,
    int32_t *star_head, int32_t *star_length, int32_t *permutation, netstar_report *report);
int32_t netstar_graph_build_i64(netstar_graph_i64 *graph, int32_t nodes, int32_t arcs, const int32_t *tail,
    const int32_t *head, const int64_t *length, int32_t base, int32_t direction, int32_t sorted, int32_t *first,
    int32_t *star_head, int64_t *star_length, int32_t *permutation, netstar_report *report);
int32_t netstar_graph_build_f32(netstar_graph_f32 *graph, int32_t nodes, int32_t arcs, const int32_t *tail,
    const int32_t *head, const float *length, int32_t base, int32_t direction, int32_t sorted, int32_t *first,
    int32_t *star_head, float *star_length, int32_t *permutation, netstar_report *report);
int32_t netstar_graph_build_f64(netstar_graph_f64 *graph, int32_t nodes, int32_t arcs, const int32_t *tail,
    const int32_t *head, const double *length, int32_t base, int32_t direction, int32_t sorted, int32_t *first,
    int32_t *star_head, double *star_length, int32_t *permutation, netstar_report *report);

// Builds a copy or the reverse of another star, with the same `no_transit` flags.
//
// - `graph` out: the new view; unprepared after an error.
// - `original` in: the star to copy.
// - `direction` in: `NETSTAR_FORWARD` for a copy, `NETSTAR_BACKWARD` for the reverse.
// - `sorted` in: 1 sorts each star by length; 0 keeps the original's order.
// - `first` out[nodes + 1], kept: the new star.
// - `star_head` out[arcs], kept: the new star.
// - `star_length` out[arcs], kept: the new star.
// - `permutation` out[arcs], optional: for each new arc, its arc in `original`.
// - `report` out, optional: the outcome.
int32_t netstar_graph_rebuild_i32(netstar_graph_i32 *graph, const netstar_graph_i32 *original, int32_t direction,
    int32_t sorted, int32_t *first, int32_t *star_head, int32_t *star_length, int32_t *permutation,
    netstar_report *report);
int32_t netstar_graph_rebuild_i64(netstar_graph_i64 *graph, const netstar_graph_i64 *original, int32_t direction,
    int32_t sorted, int32_t *first, int32_t *star_head, int64_t *star_length, int32_t *permutation,
    netstar_report *report);
int32_t netstar_graph_rebuild_f32(netstar_graph_f32 *graph, const netstar_graph_f32 *original, int32_t direction,
    int32_t sorted, int32_t *first, int32_t *star_head, float *star_length, int32_t *permutation,
    netstar_report *report);
int32_t netstar_graph_rebuild_f64(netstar_graph_f64 *graph, const netstar_graph_f64 *original, int32_t direction,
    int32_t sorted, int32_t *first, int32_t *star_head, double *star_length, int32_t *permutation,
    netstar_report *report);

// Puts lengths that are in the list's order into the order of a star built from it. Follow it
// with `netstar_graph_use_lengths_*`.
//
// - `arcs` in: the number of arcs.
// - `permutation` in[arcs]: as the builder returned it.
// - `length` in[arcs]: lengths in the list's order.
// - `base` in: 0 or 1.
// - `star_length` out[arcs]: the same in the star's order.
// - `report` out, optional: the outcome.
int32_t netstar_gather_lengths_i32(int32_t arcs, const int32_t *permutation, const int32_t *length, int32_t base,
    int32_t *star_length, netstar_report *report);
int32_t netstar_gather_lengths_i64(int32_t arcs, const int32_t *permutation, const int64_t *length, int32_t base,
    int64_t *star_length, netstar_report *report);
int32_t netstar_gather_lengths_f32(int32_t arcs, const int32_t *permutation, const float *length, int32_t base,
    float *star_length, netstar_report *report);
int32_t netstar_gather_lengths_f64(int32_t arcs, const int32_t *permutation, const double *length, int32_t base,
    double *star_length, netstar_report *report);

/* ==================================================================================================================
 * tree: Shortest-path trees.
 * ================================================================================================================== */

// Options of a tree. All zero, or NULL in its place, asks for the whole tree from the root.
typedef struct netstar_tree_options_i32 {
  // When to stop early; a step is the scan of a node.
  netstar_control control;
  // in[source_count], optional: sources besides the root, which may then be none (`base - 1`).
  const int32_t *sources;
  // in[source_count], optional: the distance at which each of `sources` starts.
  const int32_t *offsets;
  // in[target_count], optional: leaves out the nodes that are farther than all of these.
  const int32_t *targets;
  // out[nodes], optional: the `report.count` nodes reached, each after its predecessor.
  int32_t *order;
  // out[nodes], optional: the `report.count` arcs of the cycle that was found, in order.
  int32_t *cycle;
  // Entries in `sources`.
  int32_t source_count;
  // Entries in `targets`.
  int32_t target_count;
  // 1 makes every node a source at zero.
  int32_t all_sources;
  // 1 makes `limit` count even when it is zero.
  int32_t limit_is_set;
  // Leaves out the nodes that are farther than this; zero means no limit.
  int32_t limit;
  // Must be zero.
  int64_t reserved[8];
} netstar_tree_options_i32;

typedef struct netstar_tree_options_i64 {
  netstar_control control;
  const int32_t *sources;
  const int64_t *offsets;
  const int32_t *targets;
  int32_t *order;
  int32_t *cycle;
  int32_t source_count;
  int32_t target_count;
  int32_t all_sources;
  int32_t limit_is_set;
  int64_t limit;
  int64_t reserved[8];
} netstar_tree_options_i64;

typedef struct netstar_tree_options_f32 {
  netstar_control control;
  const int32_t *sources;
  const float *offsets;
  const int32_t *targets;
  int32_t *order;
  int32_t *cycle;
  int32_t source_count;
  int32_t target_count;
  int32_t all_sources;
  int32_t limit_is_set;
  float limit;
  int64_t reserved[8];
} netstar_tree_options_f32;

typedef struct netstar_tree_options_f64 {
  netstar_control control;
  const int32_t *sources;
  const double *offsets;
  const int32_t *targets;
  int32_t *order;
  int32_t *cycle;
  int32_t source_count;
  int32_t target_count;
  int32_t all_sources;
  int32_t limit_is_set;
  double limit;
  int64_t reserved[8];
} netstar_tree_options_f64;

// Lists the path from its source to a node. Arcs need `pred_arc`; nodes need either array.
//
// - `graph` in: the network.
// - `distance` in[nodes]: as the solver gave it.
// - `pred_node` in[nodes], optional: as the solver gave it.
// - `pred_arc` in[nodes], optional: as the solver gave it.
// - `target` in: the last node of the path.
// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
// - `path_arcs` out[path_size], optional: its `report.count` arcs.
// - `path_size` in: entries in each; the number of nodes always suffices.
// - `report` out, optional: the outcome.
int32_t netstar_tree_path_i32(const netstar_graph_i32 *graph, const int32_t *distance, const int32_t *pred_node,
    const int32_t *pred_arc, int32_t target, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    netstar_report *report);
int32_t netstar_tree_path_i64(const netstar_graph_i64 *graph, const int64_t *distance, const int32_t *pred_node,
    const int32_t *pred_arc, int32_t target, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    netstar_report *report);
int32_t netstar_tree_path_f32(const netstar_graph_f32 *graph, const float *distance, const int32_t *pred_node,
    const int32_t *pred_arc, int32_t target, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    netstar_report *report);
int32_t netstar_tree_path_f64(const netstar_graph_f64 *graph, const double *distance, const int32_t *pred_node,
    const int32_t *pred_arc, int32_t target, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    netstar_report *report);

// Proves a tree right for this root and these options, or gives `NETSTAR_REFUTED`.
//
// - `graph` in: the network.
// - `root` in: the source; none (`base - 1`) if the options name the sources.
// - `distance` in[nodes]: as the solver gave it.
// - `pred_node` in[nodes], optional: as the solver gave it.
// - `pred_arc` in[nodes], optional: as the solver gave it.
// - `options` in, optional: sources, bounds and further outputs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_tree_check_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_i32 *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_tree_check_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_i64 *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_tree_check_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_f32 *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_tree_check_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_f64 *options, void *work,
    size_t work_size, netstar_report *report);

// `netstar_tree_check_*` for longest paths.
//
// - `graph` in: the network.
// - `root` in: the source; none (`base - 1`) if the options name the sources.
// - `distance` in[nodes]: as the solver gave it.
// - `pred_node` in[nodes], optional: as the solver gave it.
// - `pred_arc` in[nodes], optional: as the solver gave it.
// - `options` in, optional: sources, bounds and further outputs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_tree_longest_check_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_i32 *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_tree_longest_check_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_i64 *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_tree_longest_check_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_f32 *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_tree_longest_check_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_node, const int32_t *pred_arc, const netstar_tree_options_f64 *options, void *work,
    size_t work_size, netstar_report *report);

// The workspace of `netstar_tree_check_*` and `netstar_tree_longest_check_*`.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_tree_check_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_check_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_check_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_check_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Proves that arcs form a cycle, or gives `NETSTAR_REFUTED`.
//
// - `graph` in: the network.
// - `count` in: the number of arcs.
// - `cycle` in[count]: the arcs, in order.
// - `negative` in: 1 if their lengths must also sum to less than zero.
// - `report` out, optional: the outcome.
int32_t netstar_tree_cycle_check_i32(const netstar_graph_i32 *graph, int32_t count, const int32_t *cycle,
    int32_t negative, netstar_report *report);
int32_t netstar_tree_cycle_check_i64(const netstar_graph_i64 *graph, int32_t count, const int32_t *cycle,
    int32_t negative, netstar_report *report);
int32_t netstar_tree_cycle_check_f32(const netstar_graph_f32 *graph, int32_t count, const int32_t *cycle,
    int32_t negative, netstar_report *report);
int32_t netstar_tree_cycle_check_f64(const netstar_graph_f64 *graph, int32_t count, const int32_t *cycle,
    int32_t negative, netstar_report *report);

// Shortest paths from a root by the default method, which takes negative lengths too. On a
// backward star the paths lead to the root. A refused argument leaves the outputs untouched;
// after any other failure no node is reached.
//
// - `graph` in: the network.
// - `root` in: the source; none (`base - 1`) if the options name the sources.
// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
// - `options` in, optional: sources, bounds and further outputs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
int32_t netstar_tree_i32(const netstar_graph_i32 *graph, int32_t root, int32_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_i32 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_i64(const netstar_graph_i64 *graph, int32_t root, int64_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_i64 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_f32(const netstar_graph_f32 *graph, int32_t root, float *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_f32 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_f64(const netstar_graph_f64 *graph, int32_t root, double *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_f64 *options, void *work, size_t work_size, netstar_report *report);

// The least code that grows a tree: a heap, from one root, for lengths that are not negative.
// A firmware that calls nothing else links nothing else. For the same method with all the
// options, give `NETSTAR_METHOD_HEAP` to `netstar_tree_method_*`.
//
// - `graph` in: the network.
// - `root` in: the source.
// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
// - `control` in, optional: when to stop early.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
int32_t netstar_tree_heap_i32(const netstar_graph_i32 *graph, int32_t root, int32_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_control *control, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_heap_i64(const netstar_graph_i64 *graph, int32_t root, int64_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_control *control, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_heap_f32(const netstar_graph_f32 *graph, int32_t root, float *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_control *control, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_heap_f64(const netstar_graph_f64 *graph, int32_t root, double *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_control *control, void *work, size_t work_size, netstar_report *report);

// `netstar_tree_*` by a named method.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `graph` in: the network.
// - `root` in: the source; none (`base - 1`) if the options name the sources.
// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
// - `options` in, optional: sources, bounds and further outputs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
int32_t netstar_tree_method_i32(int32_t method, const netstar_graph_i32 *graph, int32_t root, int32_t *distance,
    int32_t *pred_node, int32_t *pred_arc, const netstar_tree_options_i32 *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_tree_method_i64(int32_t method, const netstar_graph_i64 *graph, int32_t root, int64_t *distance,
    int32_t *pred_node, int32_t *pred_arc, const netstar_tree_options_i64 *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_tree_method_f32(int32_t method, const netstar_graph_f32 *graph, int32_t root, float *distance,
    int32_t *pred_node, int32_t *pred_arc, const netstar_tree_options_f32 *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_tree_method_f64(int32_t method, const netstar_graph_f64 *graph, int32_t root, double *distance,
    int32_t *pred_node, int32_t *pred_arc, const netstar_tree_options_f64 *options, void *work, size_t work_size,
    netstar_report *report);

// The workspace of a tree by one method. The default's preferred size does not depend on the
// lengths, and also covers negative offsets and the checker.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_tree_workspace_i32(int32_t method, const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_workspace_i64(int32_t method, const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_workspace_f32(int32_t method, const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_workspace_f64(int32_t method, const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Longest paths on an acyclic network. A cycle that the sources can reach gives
// `NETSTAR_NOT_ACYCLIC` and its arcs. The options may set no limit and no targets.
//
// - `graph` in: the network.
// - `root` in: the source; none (`base - 1`) if the options name the sources.
// - `distance` out[nodes]: `NETSTAR_INF_*` for a node that is not reached.
// - `pred_node` out[nodes], optional: the node before each node on its path, or none.
// - `pred_arc` out[nodes], optional: the arc by which each node is reached, or none.
// - `options` in, optional: sources, bounds and further outputs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
int32_t netstar_tree_longest_i32(const netstar_graph_i32 *graph, int32_t root, int32_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_i32 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_longest_i64(const netstar_graph_i64 *graph, int32_t root, int64_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_i64 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_longest_f32(const netstar_graph_f32 *graph, int32_t root, float *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_f32 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_tree_longest_f64(const netstar_graph_f64 *graph, int32_t root, double *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_f64 *options, void *work, size_t work_size, netstar_report *report);

// The workspace of `netstar_tree_longest_*`.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_tree_longest_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_longest_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_longest_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_longest_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// The size of a query object.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_tree_query_size_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_query_size_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_query_size_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_tree_query_size_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Prepares a query object for many searches into the same arrays, and clears them once.
//
// - `graph` in: the network.
// - `distance` out[nodes], kept: the distances; only queries may write it.
// - `pred_node` out[nodes], optional, kept: the predecessor nodes, likewise.
// - `pred_arc` out[nodes], optional, kept: the predecessor arcs, likewise.
// - `query` out[query_size]: the query object.
// - `query_size` in: bytes in `query`.
// - `report` out, optional: the outcome.
int32_t netstar_tree_query_init_i32(const netstar_graph_i32 *graph, int32_t *distance, int32_t *pred_node,
    int32_t *pred_arc, void *query, size_t query_size, netstar_report *report);
int32_t netstar_tree_query_init_i64(const netstar_graph_i64 *graph, int64_t *distance, int32_t *pred_node,
    int32_t *pred_arc, void *query, size_t query_size, netstar_report *report);
int32_t netstar_tree_query_init_f32(const netstar_graph_f32 *graph, float *distance, int32_t *pred_node,
    int32_t *pred_arc, void *query, size_t query_size, netstar_report *report);
int32_t netstar_tree_query_init_f64(const netstar_graph_f64 *graph, double *distance, int32_t *pred_node,
    int32_t *pred_arc, void *query, size_t query_size, netstar_report *report);

// `netstar_tree_*` at the cost of what this search and the last one touch. The arrays are those
// given to `netstar_tree_query_init_*`.
//
// - `graph` in: the network.
// - `root` in: the source; none (`base - 1`) if the options name the sources.
// - `distance` inout[nodes], kept: the distances; only queries may write it.
// - `pred_node` inout[nodes], optional, kept: the predecessor nodes, likewise.
// - `pred_arc` inout[nodes], optional, kept: the predecessor arcs, likewise.
// - `options` in, optional: sources, bounds and further outputs.
// - `query` inout[query_size]: the query object.
// - `query_size` in: bytes in `query`.
// - `report` out, optional: `steps` counts scans, and `count` the nodes reached.
int32_t netstar_tree_query_i32(const netstar_graph_i32 *graph, int32_t root, int32_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_i32 *options, void *query, size_t query_size,
    netstar_report *report);
int32_t netstar_tree_query_i64(const netstar_graph_i64 *graph, int32_t root, int64_t *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_i64 *options, void *query, size_t query_size,
    netstar_report *report);
int32_t netstar_tree_query_f32(const netstar_graph_f32 *graph, int32_t root, float *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_f32 *options, void *query, size_t query_size,
    netstar_report *report);
int32_t netstar_tree_query_f64(const netstar_graph_f64 *graph, int32_t root, double *distance, int32_t *pred_node,
    int32_t *pred_arc, const netstar_tree_options_f64 *options, void *query, size_t query_size,
    netstar_report *report);

/* Bytes of workspace for netstar_tree_* and netstar_tree_heap_* when no length or offset is negative. */
#define NETSTAR_TREE_WORKSPACE_I32(nodes) (8 * (size_t)(nodes) + 64)
#define NETSTAR_TREE_WORKSPACE_I64(nodes) NETSTAR_TREE_WORKSPACE_I32(nodes)
#define NETSTAR_TREE_WORKSPACE_F32(nodes) NETSTAR_TREE_WORKSPACE_I32(nodes)
#define NETSTAR_TREE_WORKSPACE_F64(nodes) NETSTAR_TREE_WORKSPACE_I32(nodes)

/* The same for any lengths and offsets. It also serves longest paths and the checkers. */
#define NETSTAR_TREE_NEGATIVE_WORKSPACE_I32(nodes) (33 * (size_t)(nodes) + 192)
#define NETSTAR_TREE_NEGATIVE_WORKSPACE_I64(nodes) (41 * (size_t)(nodes) + 192)
#define NETSTAR_TREE_NEGATIVE_WORKSPACE_F32(nodes) NETSTAR_TREE_NEGATIVE_WORKSPACE_I32(nodes)
#define NETSTAR_TREE_NEGATIVE_WORKSPACE_F64(nodes) NETSTAR_TREE_NEGATIVE_WORKSPACE_I32(nodes)

/* Bytes of workspace for netstar_tree_check_* and netstar_tree_longest_check_*. */
#define NETSTAR_TREE_CHECK_WORKSPACE_I32(nodes) (5 * (size_t)(nodes) + 64)
#define NETSTAR_TREE_CHECK_WORKSPACE_I64(nodes) NETSTAR_TREE_CHECK_WORKSPACE_I32(nodes)
#define NETSTAR_TREE_CHECK_WORKSPACE_F32(nodes) (13 * (size_t)(nodes) + 64)
#define NETSTAR_TREE_CHECK_WORKSPACE_F64(nodes) NETSTAR_TREE_CHECK_WORKSPACE_F32(nodes)

/* Bytes for a tree query object when no length or offset is negative. */
#define NETSTAR_TREE_QUERY_SIZE_I32(nodes) (12 * (size_t)(nodes) + 192)
#define NETSTAR_TREE_QUERY_SIZE_I64(nodes) NETSTAR_TREE_QUERY_SIZE_I32(nodes)
#define NETSTAR_TREE_QUERY_SIZE_F32(nodes) NETSTAR_TREE_QUERY_SIZE_I32(nodes)
#define NETSTAR_TREE_QUERY_SIZE_F64(nodes) NETSTAR_TREE_QUERY_SIZE_I32(nodes)

/* ==================================================================================================================
 * worker: The second thread. A library built without `std` has these functions too, and they answer
 * ================================================================================================================== */

// A second thread, started by `netstar_worker_init` and lent to calls through their options, one
// call at a time. It sleeps when idle. Do not copy it.
typedef struct netstar_worker {
  // Private: the thread.
  void *thread;
  // Private: marks the worker as started.
  int64_t tag;
  // Private: room to grow.
  int64_t reserved[2];
} netstar_worker;

// Starts a thread for the solvers that can use a second one. No other call allocates. The status
// is `NETSTAR_UNSUPPORTED` in a library built without `std`, or if the system refuses a thread.
//
// - `worker` out: the thread; stopped after an error.
// - `report` out, optional: the outcome.
int32_t netstar_worker_init(netstar_worker *worker, netstar_report *report);

// Ends a worker's thread and frees its memory. A worker that is stopped, or all zero, stays so.
//
// - `worker` inout: the thread, which no call may be using.
// - `report` out, optional: the outcome.
int32_t netstar_worker_free(netstar_worker *worker, netstar_report *report);

/* ==================================================================================================================
 * route: Routes from one node to another.
 * ================================================================================================================== */

// A checked view of lower bounds on the distances to a target, filled by `netstar_route_guide_init_*`.
// It may be read, copied and shared by threads.
typedef struct netstar_route_guide_i32 {
  // `bounds[nodes]`.
  const int32_t *bounds;
  // The number of nodes.
  int32_t nodes;
  // Private: marks the view as checked.
  int32_t tag;
  // Private: what it was checked against, and room to grow.
  int64_t reserved[6];
} netstar_route_guide_i32;

typedef struct netstar_route_guide_i64 {
  const int64_t *bounds;
  int32_t nodes;
  int32_t tag;
  int64_t reserved[6];
} netstar_route_guide_i64;

typedef struct netstar_route_guide_f32 {
  const float *bounds;
  int32_t nodes;
  int32_t tag;
  int64_t reserved[6];
} netstar_route_guide_f32;

typedef struct netstar_route_guide_f64 {
  const double *bounds;
  int32_t nodes;
  int32_t tag;
  int64_t reserved[6];
} netstar_route_guide_f64;

// Options of a route. All zero, or NULL in its place, asks for one thread and no proof.
typedef struct netstar_route_options_i32 {
  // When to stop early; a step is the scan of a node.
  netstar_control control;
  // in, optional: grows the backward tree on a second thread; for the exact two-tree methods.
  const netstar_worker *worker;
  // out[nodes], optional: proves the answer to `netstar_route_check_*`, at the cost of a further search.
  int32_t *potential;
  // out, optional: no route is shorter; below the distance only for a heuristic, and zero if there is no answer.
  int32_t *lower_bound;
  // Must be zero.
  int64_t reserved[8];
} netstar_route_options_i32;

typedef struct netstar_route_options_i64 {
  netstar_control control;
  const netstar_worker *worker;
  int64_t *potential;
  int64_t *lower_bound;
  int64_t reserved[8];
} netstar_route_options_i64;

typedef struct netstar_route_options_f32 {
  netstar_control control;
  const netstar_worker *worker;
  float *potential;
  float *lower_bound;
  int64_t reserved[8];
} netstar_route_options_f32;

typedef struct netstar_route_options_f64 {
  netstar_control control;
  const netstar_worker *worker;
  double *potential;
  double *lower_bound;
  int64_t reserved[8];
} netstar_route_options_f64;

// The size of a query object for a method. It also serves every method that needs no more.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `forward` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_route_query_size_i32(int32_t method, const netstar_graph_i32 *forward, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_route_query_size_i64(int32_t method, const netstar_graph_i64 *forward, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_route_query_size_f32(int32_t method, const netstar_graph_f32 *forward, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_route_query_size_f64(int32_t method, const netstar_graph_f64 *forward, size_t *minimum,
    size_t *preferred, netstar_report *report);

// Prepares a query object in linear time, and checks that one star is the other reversed. It serves
// one call at a time. Lengths may change between calls, in both stars alike.
//
// - `forward` in: the network.
// - `backward` in, optional: `forward` reversed; the methods that grow one tree need none.
// - `query` out[query_size]: the query object; unprepared after an error.
// - `query_size` in: bytes in `query`.
// - `report` out, optional: the outcome.
int32_t netstar_route_query_init_i32(const netstar_graph_i32 *forward, const netstar_graph_i32 *backward, void *query,
    size_t query_size, netstar_report *report);
int32_t netstar_route_query_init_i64(const netstar_graph_i64 *forward, const netstar_graph_i64 *backward, void *query,
    size_t query_size, netstar_report *report);
int32_t netstar_route_query_init_f32(const netstar_graph_f32 *forward, const netstar_graph_f32 *backward, void *query,
    size_t query_size, netstar_report *report);
int32_t netstar_route_query_init_f64(const netstar_graph_f64 *forward, const netstar_graph_f64 *backward, void *query,
    size_t query_size, netstar_report *report);

// Checks in linear time that lower bounds are consistent: none is negative, or more than an arc's
// length above the bound at the arc's head. The view serves every target whose bound is zero, until
// a length or a `no_transit` flag changes.
//
// - `guide` out: the view; unprepared after an error.
// - `forward` in: the network.
// - `bounds` in[nodes], kept: no node is nearer to the target; `NETSTAR_INF_*` if it cannot reach it.
// - `report` out, optional: the outcome.
int32_t netstar_route_guide_init_i32(netstar_route_guide_i32 *guide, const netstar_graph_i32 *forward,
    const int32_t *bounds, netstar_report *report);
int32_t netstar_route_guide_init_i64(netstar_route_guide_i64 *guide, const netstar_graph_i64 *forward,
    const int64_t *bounds, netstar_report *report);
int32_t netstar_route_guide_init_f32(netstar_route_guide_f32 *guide, const netstar_graph_f32 *forward,
    const float *bounds, netstar_report *report);
int32_t netstar_route_guide_init_f64(netstar_route_guide_f64 *guide, const netstar_graph_f64 *forward,
    const double *bounds, netstar_report *report);

// Proves that a route exists, and with `potential` that none is shorter, or gives `NETSTAR_REFUTED`.
//
// - `forward` in: the network.
// - `source` in: the first node of the route.
// - `target` in: its last node.
// - `distance` in: the route's length; `NETSTAR_INF_*` claims that there is none, and needs `potential`.
// - `count` in: the number of its arcs.
// - `path_arcs` in[count]: its arcs, in order.
// - `potential` in[nodes], optional: from the options of a route, or the distances of a tree from `source`.
// - `report` out, optional: the outcome.
int32_t netstar_route_check_i32(const netstar_graph_i32 *forward, int32_t source, int32_t target, int32_t distance,
    int32_t count, const int32_t *path_arcs, const int32_t *potential, netstar_report *report);
int32_t netstar_route_check_i64(const netstar_graph_i64 *forward, int32_t source, int32_t target, int64_t distance,
    int32_t count, const int32_t *path_arcs, const int64_t *potential, netstar_report *report);
int32_t netstar_route_check_f32(const netstar_graph_f32 *forward, int32_t source, int32_t target, float distance,
    int32_t count, const int32_t *path_arcs, const float *potential, netstar_report *report);
int32_t netstar_route_check_f64(const netstar_graph_f64 *forward, int32_t source, int32_t target, double distance,
    int32_t count, const int32_t *path_arcs, const double *potential, netstar_report *report);

// Finds a shortest route by the default method, at the cost of what its search touches. It is
// fastest when both stars are sorted.
//
// - `forward` in: the network.
// - `backward` in: `forward` reversed; for an undirected network, `forward` itself.
// - `source` in: the first node of the route.
// - `target` in: its last node.
// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
// - `path_arcs` out[path_size], optional: its `report.count` arcs, in `forward`.
// - `path_size` in: entries in each; the number of nodes always suffices.
// - `options` in, optional: a step limit, a second thread, a proof, a bound.
// - `query` inout[query_size]: the query object.
// - `query_size` in: bytes in `query`.
// - `report` out, optional: `steps` counts scans, and `count` the arcs of the route.
int32_t netstar_route_i32(const netstar_graph_i32 *forward, const netstar_graph_i32 *backward, int32_t source,
    int32_t target, int32_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_i32 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_i64(const netstar_graph_i64 *forward, const netstar_graph_i64 *backward, int32_t source,
    int32_t target, int64_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_i64 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_f32(const netstar_graph_f32 *forward, const netstar_graph_f32 *backward, int32_t source,
    int32_t target, float *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_f32 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_f64(const netstar_graph_f64 *forward, const netstar_graph_f64 *backward, int32_t source,
    int32_t target, double *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_f64 *options, void *query, size_t query_size, netstar_report *report);

// Finds a route by a named method. The three heuristics return `NETSTAR_HEURISTIC`, and their bound
// through the options.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `forward` in: the network.
// - `backward` in, optional: `forward` reversed; the methods that grow one tree need none.
// - `source` in: the first node of the route.
// - `target` in: its last node.
// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
// - `path_arcs` out[path_size], optional: its `report.count` arcs, in `forward`.
// - `path_size` in: entries in each; the number of nodes always suffices.
// - `options` in, optional: a step limit, a second thread, a proof, a bound.
// - `query` inout[query_size]: the query object.
// - `query_size` in: bytes in `query`.
// - `report` out, optional: `steps` counts scans, and `count` the arcs of the route.
int32_t netstar_route_method_i32(int32_t method, const netstar_graph_i32 *forward, const netstar_graph_i32 *backward,
    int32_t source, int32_t target, int32_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_i32 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_method_i64(int32_t method, const netstar_graph_i64 *forward, const netstar_graph_i64 *backward,
    int32_t source, int32_t target, int64_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_i64 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_method_f32(int32_t method, const netstar_graph_f32 *forward, const netstar_graph_f32 *backward,
    int32_t source, int32_t target, float *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_f32 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_method_f64(int32_t method, const netstar_graph_f64 *forward, const netstar_graph_f64 *backward,
    int32_t source, int32_t target, double *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_f64 *options, void *query, size_t query_size, netstar_report *report);

// Finds a shortest route by one tree that the caller's lower bounds draw towards the target (A*).
//
// - `forward` in: the network.
// - `guide` in: the bounds; the target's must be zero.
// - `source` in: the first node of the route.
// - `target` in: its last node.
// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
// - `path_arcs` out[path_size], optional: its `report.count` arcs, in `forward`.
// - `path_size` in: entries in each; the number of nodes always suffices.
// - `options` in, optional: a step limit, a second thread, a proof, a bound.
// - `query` inout[query_size]: the query object.
// - `query_size` in: bytes in `query`.
// - `report` out, optional: `steps` counts scans, and `count` the arcs of the route.
int32_t netstar_route_guided_i32(const netstar_graph_i32 *forward, const netstar_route_guide_i32 *guide, int32_t source,
    int32_t target, int32_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_i32 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_guided_i64(const netstar_graph_i64 *forward, const netstar_route_guide_i64 *guide, int32_t source,
    int32_t target, int64_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_i64 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_guided_f32(const netstar_graph_f32 *forward, const netstar_route_guide_f32 *guide, int32_t source,
    int32_t target, float *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_f32 *options, void *query, size_t query_size, netstar_report *report);
int32_t netstar_route_guided_f64(const netstar_graph_f64 *forward, const netstar_route_guide_f64 *guide, int32_t source,
    int32_t target, double *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_route_options_f64 *options, void *query, size_t query_size, netstar_report *report);

/* Bytes for a route query object that serves netstar_route_* and netstar_route_guided_*. */
#define NETSTAR_ROUTE_QUERY_SIZE_I32(nodes) (NETSTAR_ROUTE_SIZE_(nodes, 40, 56) + 1024)
#define NETSTAR_ROUTE_QUERY_SIZE_I64(nodes) (NETSTAR_ROUTE_SIZE_(nodes, 60, 80) + 1280)
#define NETSTAR_ROUTE_QUERY_SIZE_F32(nodes) NETSTAR_ROUTE_QUERY_SIZE_I32(nodes)
#define NETSTAR_ROUTE_QUERY_SIZE_F64(nodes) NETSTAR_ROUTE_QUERY_SIZE_I64(nodes)
#define NETSTAR_ROUTE_SIZE_(nodes, each, chunk) \
    ((each) * (size_t)(nodes) + (chunk) * ((nodes) < 1024 ? (size_t)(nodes) / 4 : (size_t)256))

/* ==================================================================================================================
 * matrix: All pairs, tables and the route index.
 * ================================================================================================================== */

// Options of a matrix, a table, a plan or an index. All zero, or NULL in its place, is the default.
typedef struct netstar_matrix_options {
  // When to stop early; a step is one node's share of one pass.
  netstar_control control;
  // in, optional: a second thread, which tables use.
  const netstar_worker *worker;
  // out[nodes], optional: the `report.count` arcs of a negative cycle, in order.
  int32_t *cycle;
  // Must be zero.
  int64_t reserved[8];
} netstar_matrix_options;

// What the analysis of a topology found. The call overwrites all of it.
typedef struct netstar_matrix_analysis {
  // The bytes of the plan or the index.
  size_t size;
  // The bytes of workspace that the calls which use it need.
  size_t minimum;
  // The bytes of workspace with which they are fastest.
  size_t preferred;
  // The height of the elimination tree, or the number of IHU's layers.
  size_t height;
  // The members of all connection sets; zero for IHU.
  int64_t connections;
  // The most additions and comparisons in one solve of a plan, or one numeric pass of an index.
  int64_t operations;
  // Zero.
  int64_t reserved[4];
} netstar_matrix_analysis;

// Finds the distances between all pairs of nodes, by whichever of NXN, Floyd's method and trees it
// expects to be fastest. Unless an argument is refused, a failure leaves no pair reached.
//
// - `graph` in: the network.
// - `distance` out[leading, *]: row s and column t hold the distance from s to t.
// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `options` in, optional: when to stop, and where a negative cycle goes.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_i32(const netstar_graph_i32 *graph, int32_t *distance, int32_t *next_node, int32_t leading,
    int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_i64(const netstar_graph_i64 *graph, int64_t *distance, int32_t *next_node, int32_t leading,
    int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_f32(const netstar_graph_f32 *graph, float *distance, int32_t *next_node, int32_t leading,
    int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_f64(const netstar_graph_f64 *graph, double *distance, int32_t *next_node, int32_t leading,
    int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);

// `netstar_matrix_*` by a named method.
//
// - `method` in: `NETSTAR_METHOD_AUTO`, `NXN`, `IHU`, `FLOYD`, `DANTZIG`, `SQUARING` or `TREES`.
// - `graph` in: the network.
// - `distance` out[leading, *]: row s and column t hold the distance from s to t.
// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `options` in, optional: when to stop, and where a negative cycle goes.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_method_i32(int32_t method, const netstar_graph_i32 *graph, int32_t *distance, int32_t *next_node,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_method_i64(int32_t method, const netstar_graph_i64 *graph, int64_t *distance, int32_t *next_node,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_method_f32(int32_t method, const netstar_graph_f32 *graph, float *distance, int32_t *next_node,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_method_f64(int32_t method, const netstar_graph_f64 *graph, double *distance, int32_t *next_node,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);

// The workspace for all pairs. NXN's need depends on the topology, so it may answer either size
// with a larger one; the default then uses another method.
//
// - `method` in: `NETSTAR_METHOD_AUTO`, `NXN`, `IHU`, `FLOYD`, `DANTZIG`, `SQUARING` or `TREES`.
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_workspace_i32(int32_t method, const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_workspace_i64(int32_t method, const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_workspace_f32(int32_t method, const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_workspace_f64(int32_t method, const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Checks the distances between all pairs, and the next nodes if given, in linear time for each row.
// A wrong answer gives `NETSTAR_REFUTED`.
//
// - `graph` in: the network.
// - `distance` in[leading, *]: the distances.
// - `next_node` in[leading, *], optional: the next nodes.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_check_i32(const netstar_graph_i32 *graph, const int32_t *distance, const int32_t *next_node,
    int32_t leading, int32_t layout, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_check_i64(const netstar_graph_i64 *graph, const int64_t *distance, const int32_t *next_node,
    int32_t leading, int32_t layout, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_check_f32(const netstar_graph_f32 *graph, const float *distance, const int32_t *next_node,
    int32_t leading, int32_t layout, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_check_f64(const netstar_graph_f64 *graph, const double *distance, const int32_t *next_node,
    int32_t leading, int32_t layout, void *work, size_t work_size, netstar_report *report);

// The workspace for `netstar_matrix_check_*`.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_check_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_check_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_check_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_check_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Floyd's method on a dense matrix, in place. A negative cycle leaves the lengths as they were, and
// is given as a list of nodes.
//
// - `nodes` in: the number of nodes.
// - `distance` inout[leading, *]: the lengths, with `NETSTAR_INF_*` for no arc; then the distances.
// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `no_transit` in[nodes], optional: not zero for each node that paths may not pass through.
// - `base` in: 0 or 1, the number of the first node.
// - `options` in, optional: when to stop, and where a negative cycle goes.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_floyd_i32(int32_t nodes, int32_t *distance, int32_t *next_node, int32_t leading, int32_t layout,
    const uint8_t *no_transit, int32_t base, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_floyd_i64(int32_t nodes, int64_t *distance, int32_t *next_node, int32_t leading, int32_t layout,
    const uint8_t *no_transit, int32_t base, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_floyd_f32(int32_t nodes, float *distance, int32_t *next_node, int32_t leading, int32_t layout,
    const uint8_t *no_transit, int32_t base, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_floyd_f64(int32_t nodes, double *distance, int32_t *next_node, int32_t leading, int32_t layout,
    const uint8_t *no_transit, int32_t base, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);

// The workspace for `netstar_matrix_floyd_*`.
//
// - `nodes` in: the number of nodes.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_floyd_workspace_i32(int32_t nodes, size_t *minimum, size_t *preferred, netstar_report *report);
int32_t netstar_matrix_floyd_workspace_i64(int32_t nodes, size_t *minimum, size_t *preferred, netstar_report *report);
int32_t netstar_matrix_floyd_workspace_f32(int32_t nodes, size_t *minimum, size_t *preferred, netstar_report *report);
int32_t netstar_matrix_floyd_workspace_f64(int32_t nodes, size_t *minimum, size_t *preferred, netstar_report *report);

// The workspace for `netstar_index_order_*`.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_index_order_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_index_order_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_index_order_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_index_order_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Lists the nodes in a nested-dissection order, from the topology alone. The list is plain data,
// which may be stored or sent to another machine.
//
// - `graph` in: the network.
// - `order` out[nodes]: the order; all none after a stop.
// - `options` in, optional: when to stop.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_index_order_i32(const netstar_graph_i32 *graph, int32_t *order, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_order_i64(const netstar_graph_i64 *graph, int32_t *order, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_order_f32(const netstar_graph_f32 *graph, int32_t *order, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_order_f64(const netstar_graph_f64 *graph, int32_t *order, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);

// The workspace for `netstar_index_size_*` and `netstar_index_init_*`.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_index_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_index_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_index_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_index_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Tells, in near-linear time, the size of an index on this order and the workspace of its queries
// and numeric passes. That covers tables with no more sources or targets than there are nodes.
//
// - `graph` in: the network.
// - `order` in[nodes]: each node once, as from `netstar_index_order_*`.
// - `analysis` out: the sizes and the operation count.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_index_size_i32(const netstar_graph_i32 *graph, const int32_t *order, netstar_matrix_analysis *analysis,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_size_i64(const netstar_graph_i64 *graph, const int32_t *order, netstar_matrix_analysis *analysis,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_size_f32(const netstar_graph_f32 *graph, const int32_t *order, netstar_matrix_analysis *analysis,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_size_f64(const netstar_graph_f64 *graph, const int32_t *order, netstar_matrix_analysis *analysis,
    void *work, size_t work_size, netstar_report *report);

// Builds an index for the topology, with its `no_transit` nodes, and runs the numeric pass.
//
// - `graph` in: the network.
// - `order` in[nodes]: each node once, as from `netstar_index_order_*`.
// - `index` out[index_size]: the index.
// - `index_size` in: bytes in `index`.
// - `options` in, optional: when to stop, and where a negative cycle goes.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_index_init_i32(const netstar_graph_i32 *graph, const int32_t *order, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_init_i64(const netstar_graph_i64 *graph, const int32_t *order, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_init_f32(const netstar_graph_f32 *graph, const int32_t *order, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_init_f64(const netstar_graph_f64 *graph, const int32_t *order, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);

// Runs the numeric pass for the lengths that `graph` now has. If it ends in a negative cycle, an
// overflow or a stop, queries are refused until a later pass succeeds.
//
// - `graph` in: the network.
// - `index` inout[index_size]: the index.
// - `index_size` in: bytes in `index`.
// - `options` in, optional: when to stop, and where a negative cycle goes.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_index_customize_i32(const netstar_graph_i32 *graph, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_customize_i64(const netstar_graph_i64 *graph, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_customize_f32(const netstar_graph_f32 *graph, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_customize_f64(const netstar_graph_f64 *graph, void *index, size_t index_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);

// Finds a shortest route. Like the other queries it only reads the index, which threads may share.
//
// - `graph` in: the network.
// - `index` in[index_size]: the index, with the lengths of `graph`.
// - `index_size` in: bytes in `index`.
// - `source` in: the first node of the route.
// - `target` in: its last node.
// - `distance` out, optional: the route's length; `NETSTAR_INF_*` if there is no answer.
// - `path_nodes` out[path_size], optional: its `report.count + 1` nodes.
// - `path_arcs` out[path_size], optional: its `report.count` arcs.
// - `path_size` in: entries in each; the number of nodes always suffices.
// - `options` in, optional: when to stop.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `count` is the route's number of arcs, if a path was asked for.
int32_t netstar_index_route_i32(const netstar_graph_i32 *graph, const void *index, size_t index_size, int32_t source,
    int32_t target, int32_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_route_i64(const netstar_graph_i64 *graph, const void *index, size_t index_size, int32_t source,
    int32_t target, int64_t *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_route_f32(const netstar_graph_f32 *graph, const void *index, size_t index_size, int32_t source,
    int32_t target, float *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_route_f64(const netstar_graph_f64 *graph, const void *index, size_t index_size, int32_t source,
    int32_t target, double *distance, int32_t *path_nodes, int32_t *path_arcs, int32_t path_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);

// Finds the distance from one node to all.
//
// - `graph` in: the network.
// - `index` in[index_size]: the index, with the lengths of `graph`.
// - `index_size` in: bytes in `index`.
// - `root` in: where the paths start.
// - `distance` out[nodes]: the distances.
// - `options` in, optional: when to stop.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_index_distances_i32(const netstar_graph_i32 *graph, const void *index, size_t index_size, int32_t root,
    int32_t *distance, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_distances_i64(const netstar_graph_i64 *graph, const void *index, size_t index_size, int32_t root,
    int64_t *distance, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_distances_f32(const netstar_graph_f32 *graph, const void *index, size_t index_size, int32_t root,
    float *distance, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_index_distances_f64(const netstar_graph_f64 *graph, const void *index, size_t index_size, int32_t root,
    double *distance, const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);

// `netstar_table_*` from the index.
//
// - `graph` in: the network.
// - `index` in[index_size]: the index, with the lengths of `graph`.
// - `index_size` in: bytes in `index`.
// - `source_count` in: the number of rows.
// - `sources` in[source_count], optional: the node of each row; NULL for all nodes.
// - `target_count` in: the number of columns.
// - `targets` in[target_count], optional: the node of each column; NULL for all nodes.
// - `distance` out[leading, *]: a row for each source and a column for each target.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `options` in, optional: when to stop, and a second thread.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_index_table_i32(const netstar_graph_i32 *graph, const void *index, size_t index_size,
    int32_t source_count, const int32_t *sources, int32_t target_count, const int32_t *targets, int32_t *distance,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_index_table_i64(const netstar_graph_i64 *graph, const void *index, size_t index_size,
    int32_t source_count, const int32_t *sources, int32_t target_count, const int32_t *targets, int64_t *distance,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_index_table_f32(const netstar_graph_f32 *graph, const void *index, size_t index_size,
    int32_t source_count, const int32_t *sources, int32_t target_count, const int32_t *targets, float *distance,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_index_table_f64(const netstar_graph_f64 *graph, const void *index, size_t index_size,
    int32_t source_count, const int32_t *sources, int32_t target_count, const int32_t *targets, double *distance,
    int32_t leading, int32_t layout, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);

// The workspace for `netstar_matrix_plan_size_*` and `netstar_matrix_plan_init_*`.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_plan_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_plan_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_plan_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_matrix_plan_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Analyses the topology for NXN or IHU, and tells what a plan and each solve with it will take.
//
// - `method` in: `NETSTAR_METHOD_NXN` or `NETSTAR_METHOD_IHU`.
// - `graph` in: the network.
// - `order` out[nodes], optional: the nodes in the order of elimination, or layer by layer.
// - `analysis` out: the sizes and the operation count.
// - `options` in, optional: when to stop.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_plan_size_i32(int32_t method, const netstar_graph_i32 *graph, int32_t *order,
    netstar_matrix_analysis *analysis, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_plan_size_i64(int32_t method, const netstar_graph_i64 *graph, int32_t *order,
    netstar_matrix_analysis *analysis, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_plan_size_f32(int32_t method, const netstar_graph_f32 *graph, int32_t *order,
    netstar_matrix_analysis *analysis, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_matrix_plan_size_f64(int32_t method, const netstar_graph_f64 *graph, int32_t *order,
    netstar_matrix_analysis *analysis, const netstar_matrix_options *options, void *work, size_t work_size,
    netstar_report *report);

// Analyses the topology, with its `no_transit` nodes, into a plan that serves any lengths.
//
// - `method` in: `NETSTAR_METHOD_NXN` or `NETSTAR_METHOD_IHU`.
// - `graph` in: the network.
// - `plan` out[plan_size]: the plan.
// - `plan_size` in: bytes in `plan`.
// - `options` in, optional: when to stop.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_plan_init_i32(int32_t method, const netstar_graph_i32 *graph, void *plan, size_t plan_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_plan_init_i64(int32_t method, const netstar_graph_i64 *graph, void *plan, size_t plan_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_plan_init_f32(int32_t method, const netstar_graph_f32 *graph, void *plan, size_t plan_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_plan_init_f64(int32_t method, const netstar_graph_f64 *graph, void *plan, size_t plan_size,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);

// `netstar_matrix_*` by a plan, which threads may share. The analysis gives the workspace.
//
// - `graph` in: the network.
// - `plan` in[plan_size]: a plan for the topology of `graph`.
// - `plan_size` in: bytes in `plan`.
// - `distance` out[leading, *]: row s and column t hold the distance from s to t.
// - `next_node` out[leading, *], optional: the node after s on the way to t; s if t is s, none if there is no way.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `options` in, optional: when to stop, and where a negative cycle goes.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_matrix_plan_solve_i32(const netstar_graph_i32 *graph, const void *plan, size_t plan_size,
    int32_t *distance, int32_t *next_node, int32_t leading, int32_t layout, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_plan_solve_i64(const netstar_graph_i64 *graph, const void *plan, size_t plan_size,
    int64_t *distance, int32_t *next_node, int32_t leading, int32_t layout, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_plan_solve_f32(const netstar_graph_f32 *graph, const void *plan, size_t plan_size,
    float *distance, int32_t *next_node, int32_t leading, int32_t layout, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_matrix_plan_solve_f64(const netstar_graph_f64 *graph, const void *plan, size_t plan_size,
    double *distance, int32_t *next_node, int32_t leading, int32_t layout, const netstar_matrix_options *options,
    void *work, size_t work_size, netstar_report *report);

// Finds the distance from each source to each target, with no n by n matrix.
//
// - `graph` in: the network.
// - `source_count` in: the number of rows.
// - `sources` in[source_count], optional: the node of each row; NULL for all nodes.
// - `target_count` in: the number of columns.
// - `targets` in[target_count], optional: the node of each column; NULL for all nodes.
// - `distance` out[leading, *]: a row for each source and a column for each target.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `options` in, optional: when to stop, a second thread, and where a negative cycle goes.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_table_i32(const netstar_graph_i32 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, int32_t *distance, int32_t leading, int32_t layout,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_table_i64(const netstar_graph_i64 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, int64_t *distance, int32_t leading, int32_t layout,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_table_f32(const netstar_graph_f32 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, float *distance, int32_t leading, int32_t layout,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_table_f64(const netstar_graph_f64 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, double *distance, int32_t leading, int32_t layout,
    const netstar_matrix_options *options, void *work, size_t work_size, netstar_report *report);

// The workspace for `netstar_table_*`, on one thread or two.
//
// - `graph` in: the network.
// - `source_count` in: the number of rows.
// - `target_count` in: the number of columns.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_table_workspace_i32(const netstar_graph_i32 *graph, int32_t source_count, int32_t target_count,
    size_t *minimum, size_t *preferred, netstar_report *report);
int32_t netstar_table_workspace_i64(const netstar_graph_i64 *graph, int32_t source_count, int32_t target_count,
    size_t *minimum, size_t *preferred, netstar_report *report);
int32_t netstar_table_workspace_f32(const netstar_graph_f32 *graph, int32_t source_count, int32_t target_count,
    size_t *minimum, size_t *preferred, netstar_report *report);
int32_t netstar_table_workspace_f64(const netstar_graph_f64 *graph, int32_t source_count, int32_t target_count,
    size_t *minimum, size_t *preferred, netstar_report *report);

// Checks the answer of `netstar_table_*` or `netstar_index_table_*`, or that of
// `netstar_index_distances_*` as a table of one row. It takes about a tree for each row. A wrong
// entry gives `NETSTAR_REFUTED`.
//
// - `graph` in: the network.
// - `source_count` in: the number of rows.
// - `sources` in[source_count], optional: the node of each row; NULL for all nodes.
// - `target_count` in: the number of columns.
// - `targets` in[target_count], optional: the node of each column; NULL for all nodes.
// - `distance` in[leading, *]: a row for each source and a column for each target.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `work` out[work_size]: the workspace.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_table_check_i32(const netstar_graph_i32 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, const int32_t *distance, int32_t leading, int32_t layout, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_table_check_i64(const netstar_graph_i64 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, const int64_t *distance, int32_t leading, int32_t layout, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_table_check_f32(const netstar_graph_f32 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, const float *distance, int32_t leading, int32_t layout, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_table_check_f64(const netstar_graph_f64 *graph, int32_t source_count, const int32_t *sources,
    int32_t target_count, const int32_t *targets, const double *distance, int32_t leading, int32_t layout, void *work,
    size_t work_size, netstar_report *report);

// The workspace for `netstar_table_check_*`.
//
// - `graph` in: the network.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_table_check_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_table_check_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_table_check_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_table_check_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

/* Bytes of workspace for netstar_matrix_*: the minimum, with which it grows trees or runs Floyd's method. */
#define NETSTAR_MATRIX_WORKSPACE_I32(nodes, arcs) (36 * (size_t)(nodes) + 8 * (size_t)(arcs) + 256)
#define NETSTAR_MATRIX_WORKSPACE_I64(nodes, arcs) (48 * (size_t)(nodes) + 12 * (size_t)(arcs) + 256)
#define NETSTAR_MATRIX_WORKSPACE_F32(nodes, arcs) (44 * (size_t)(nodes) + 8 * (size_t)(arcs) + 256)
#define NETSTAR_MATRIX_WORKSPACE_F64(nodes, arcs) NETSTAR_MATRIX_WORKSPACE_I64(nodes, arcs)

/* Bytes of workspace for netstar_matrix_floyd_*. */
#define NETSTAR_MATRIX_FLOYD_WORKSPACE_I32(nodes) (48 * (size_t)(nodes) + 256)
#define NETSTAR_MATRIX_FLOYD_WORKSPACE_I64(nodes) (60 * (size_t)(nodes) + 256)
#define NETSTAR_MATRIX_FLOYD_WORKSPACE_F32(nodes) NETSTAR_MATRIX_FLOYD_WORKSPACE_I32(nodes)
#define NETSTAR_MATRIX_FLOYD_WORKSPACE_F64(nodes) NETSTAR_MATRIX_FLOYD_WORKSPACE_I64(nodes)

/* Bytes of workspace for netstar_matrix_check_*. */
#define NETSTAR_MATRIX_CHECK_WORKSPACE_I32(nodes) (12 * (size_t)(nodes) + 128)
#define NETSTAR_MATRIX_CHECK_WORKSPACE_I64(nodes) NETSTAR_MATRIX_CHECK_WORKSPACE_I32(nodes)
#define NETSTAR_MATRIX_CHECK_WORKSPACE_F32(nodes) (20 * (size_t)(nodes) + 128)
#define NETSTAR_MATRIX_CHECK_WORKSPACE_F64(nodes) NETSTAR_MATRIX_CHECK_WORKSPACE_F32(nodes)

/* Bytes of workspace for netstar_table_*: the minimum, with which it grows trees. */
#define NETSTAR_TABLE_WORKSPACE_I32(nodes) (40 * (size_t)(nodes) + 320)
#define NETSTAR_TABLE_WORKSPACE_I64(nodes) (52 * (size_t)(nodes) + 320)
#define NETSTAR_TABLE_WORKSPACE_F32(nodes) NETSTAR_TABLE_WORKSPACE_I32(nodes)
#define NETSTAR_TABLE_WORKSPACE_F64(nodes) NETSTAR_TABLE_WORKSPACE_I64(nodes)

/* Bytes of workspace for netstar_table_check_*: the minimum. */
#define NETSTAR_TABLE_CHECK_WORKSPACE_I32(nodes) (52 * (size_t)(nodes) + 320)
#define NETSTAR_TABLE_CHECK_WORKSPACE_I64(nodes) (72 * (size_t)(nodes) + 320)
#define NETSTAR_TABLE_CHECK_WORKSPACE_F32(nodes) NETSTAR_TABLE_CHECK_WORKSPACE_I32(nodes)
#define NETSTAR_TABLE_CHECK_WORKSPACE_F64(nodes) NETSTAR_TABLE_CHECK_WORKSPACE_I64(nodes)

/* Bytes of workspace for netstar_index_size_* and netstar_index_init_*. */
#define NETSTAR_INDEX_WORKSPACE_I32(nodes, arcs) (40 * (size_t)(nodes) + 8 * (size_t)(arcs) + 256)
#define NETSTAR_INDEX_WORKSPACE_I64(nodes, arcs) NETSTAR_INDEX_WORKSPACE_I32(nodes, arcs)
#define NETSTAR_INDEX_WORKSPACE_F32(nodes, arcs) NETSTAR_INDEX_WORKSPACE_I32(nodes, arcs)
#define NETSTAR_INDEX_WORKSPACE_F64(nodes, arcs) NETSTAR_INDEX_WORKSPACE_I64(nodes, arcs)

/* ==================================================================================================================
 * sensitivity: Next hops, alternates, repair, ranges and what-if.
 * ================================================================================================================== */

/* A bit of an alternate's kind: it avoids the nodes of the destination's other next hops. */
#define NETSTAR_ALTERNATE_NODE_PROTECTING 1
/* A bit of an alternate's kind: it is nearer to the destination than the root is. */
#define NETSTAR_ALTERNATE_DOWNSTREAM 2
/* A bit of an alternate's kind: it is itself one of several next hops. */
#define NETSTAR_ALTERNATE_EQUAL_COST 4

// The options of next hops, alternates, repair, ranges and what-if. All zero gives the defaults.
typedef struct netstar_sensitivity_options {
  // When to stop early. A step is a node visited.
  netstar_control control;
  // Two float path lengths tie if they differ by at most this share of the larger. Zero means
  // 2^-21 for `f32` and 2^-43 for `f64`. Integers ignore it.
  double tolerance;
  // 1: next hops and alternates name arcs out of the root, not neighbours.
  int32_t by_arc;
  // 1: ranges and critical values go below zero even if the graph has no negative length.
  int32_t below_zero;
  // Must be zero.
  int64_t reserved[6];
} netstar_sensitivity_options;

// Finds the loop-free alternates of RFC 5286 for each node, at the cost of a tree for each
// neighbour. After `NETSTAR_OUTPUT_TOO_SMALL`, `report.needed` is the width that holds them all.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `width` in: the entries for each node. The number of arcs out of `root` is always enough.
// - `hop` in[width, nodes]: the table that `netstar_hops_*` made with the same options.
// - `alternate` out[width, nodes]: for each node its alternates, ascending, then `base - 1`.
// - `kind` out[width, nodes], optional: for each alternate, its `NETSTAR_ALTERNATE_*` bits.
// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome; `count` is the most alternates of any node.
int32_t netstar_alternates_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance, int32_t width,
    const int32_t *hop, int32_t *alternate, int32_t *kind, const netstar_sensitivity_options *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_alternates_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance, int32_t width,
    const int32_t *hop, int32_t *alternate, int32_t *kind, const netstar_sensitivity_options *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_alternates_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance, int32_t width,
    const int32_t *hop, int32_t *alternate, int32_t *kind, const netstar_sensitivity_options *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_alternates_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance, int32_t width,
    const int32_t *hop, int32_t *alternate, int32_t *kind, const netstar_sensitivity_options *options, void *work,
    size_t work_size, netstar_report *report);

// Checks the distances, the next hops, and that `alternate` holds exactly their alternates, or gives
// `NETSTAR_REFUTED` with the node as `element` and the place in its row as `column`. It makes and
// proves a tree for each neighbour.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `width` in: the entries for each node.
// - `hop` in[width, nodes]: the next hops.
// - `alternate` in[width, nodes]: the alternates.
// - `kind` in[width, nodes], optional: their `NETSTAR_ALTERNATE_*` bits.
// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome; `count` is the most alternates of any node.
int32_t netstar_alternates_check_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    int32_t width, const int32_t *hop, const int32_t *alternate, const int32_t *kind,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_alternates_check_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    int32_t width, const int32_t *hop, const int32_t *alternate, const int32_t *kind,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_alternates_check_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance, int32_t width,
    const int32_t *hop, const int32_t *alternate, const int32_t *kind, const netstar_sensitivity_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_alternates_check_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    int32_t width, const int32_t *hop, const int32_t *alternate, const int32_t *kind,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);

// The workspace for `netstar_alternates_*` and its check.
//
// - `graph` in: the view.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_alternates_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_alternates_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_alternates_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_alternates_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Finds every first hop of a shortest path to each node, from the distances alone. After
// `NETSTAR_OUTPUT_TOO_SMALL`, `report.needed` is the width that holds them all.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `width` in: the entries for each node. The number of arcs out of `root` is always enough.
// - `hop` out[width, nodes]: for each node its next hops, ascending, then `base - 1`.
// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome; `count` is the most hops of any node.
int32_t netstar_hops_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance, int32_t width,
    int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_hops_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance, int32_t width,
    int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_hops_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance, int32_t width,
    int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_hops_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance, int32_t width,
    int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);

// Checks that the distances are shortest and that `hop` holds exactly their next hops.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `width` in: the entries for each node.
// - `hop` in[width, nodes]: the table.
// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_hops_check_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance, int32_t width,
    const int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_hops_check_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance, int32_t width,
    const int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_hops_check_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance, int32_t width,
    const int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_hops_check_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance, int32_t width,
    const int32_t *hop, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);

// The workspace for `netstar_hops_*` and its check.
//
// - `graph` in: the view.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_hops_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_hops_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_hops_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_hops_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Finds, for every arc, the lengths at which the tree is still a shortest-path tree.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
// - `lower` out[arcs]: the least such length; the type's least value or minus infinity for no limit.
// - `upper` out[arcs]: the greatest; `NETSTAR_INF_*` for no limit.
// - `lower_arc` out[arcs], optional: the arc that enters the tree below `lower`, or `base - 1`.
// - `upper_arc` out[arcs], optional: the arc that enters the tree above `upper`, or `base - 1`.
// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_ranges_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_arc, int32_t *lower, int32_t *upper, int32_t *lower_arc, int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_ranges_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_arc, int64_t *lower, int64_t *upper, int32_t *lower_arc, int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_ranges_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance, const int32_t *pred_arc,
    float *lower, float *upper, int32_t *lower_arc, int32_t *upper_arc, const netstar_sensitivity_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_ranges_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_arc, double *lower, double *upper, int32_t *lower_arc, int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);

// Finds the range of one arc, as `netstar_ranges_*` would, in one sweep of the graph.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
// - `arc` in: the arc.
// - `lower` out, optional: its least length.
// - `upper` out, optional: its greatest length.
// - `lower_arc` out, optional: the arc that enters the tree below `lower`, or `base - 1`.
// - `upper_arc` out, optional: the arc that enters the tree above `upper`, or `base - 1`.
// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_ranges_arc_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_arc, int32_t arc, int32_t *lower, int32_t *upper, int32_t *lower_arc, int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_ranges_arc_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_arc, int32_t arc, int64_t *lower, int64_t *upper, int32_t *lower_arc, int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_ranges_arc_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance,
    const int32_t *pred_arc, int32_t arc, float *lower, float *upper, int32_t *lower_arc, int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_ranges_arc_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_arc, int32_t arc, double *lower, double *upper, int32_t *lower_arc, int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);

// Checks the tree and the range of every arc, by another method than the one that finds them.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
// - `lower` in[arcs]: the lower limits.
// - `upper` in[arcs]: the upper limits.
// - `lower_arc` in[arcs]: the arcs that enter at the lower limits.
// - `upper_arc` in[arcs]: the arcs that enter at the upper limits.
// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_ranges_check_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_arc, const int32_t *lower, const int32_t *upper, const int32_t *lower_arc,
    const int32_t *upper_arc, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_ranges_check_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_arc, const int64_t *lower, const int64_t *upper, const int32_t *lower_arc,
    const int32_t *upper_arc, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_ranges_check_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance,
    const int32_t *pred_arc, const float *lower, const float *upper, const int32_t *lower_arc, const int32_t *upper_arc,
    const netstar_sensitivity_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_ranges_check_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_arc, const double *lower, const double *upper, const int32_t *lower_arc,
    const int32_t *upper_arc, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);

// The workspace for `netstar_ranges_*`. It also serves one arc and the check.
//
// - `graph` in: the view.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_ranges_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_ranges_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_ranges_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_ranges_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Proves a tree optimal and prepares `repair` for it, in linear time. Call it again after the
// `no_transit` flags change.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
// - `repair` out[repair_size]: sized by `netstar_repair_size_*`; unprepared after an error.
// - `repair_size` in: bytes in `repair`.
// - `options` in, optional: the tolerance of ties.
// - `report` out, optional: the outcome.
int32_t netstar_repair_init_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_arc, void *repair, size_t repair_size, const netstar_sensitivity_options *options,
    netstar_report *report);
int32_t netstar_repair_init_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_arc, void *repair, size_t repair_size, const netstar_sensitivity_options *options,
    netstar_report *report);
int32_t netstar_repair_init_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance,
    const int32_t *pred_arc, void *repair, size_t repair_size, const netstar_sensitivity_options *options,
    netstar_report *report);
int32_t netstar_repair_init_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_arc, void *repair, size_t repair_size, const netstar_sensitivity_options *options,
    netstar_report *report);

// Updates a tree and its next hops in place, after `netstar_graph_set_lengths_*` changed some
// arcs. `NETSTAR_OUTPUT_TOO_SMALL` leaves the tree repaired and the table to be made anew. Any
// other error leaves both as they were, and the next repair catches up.
//
// - `graph` in: the view, with the new lengths.
// - `repair` inout[repair_size]: as `netstar_repair_init_*` prepared it.
// - `repair_size` in: bytes in `repair`.
// - `count` in: the number of arcs listed.
// - `arcs` in[count]: every arc whose length changed since the last repair, in any order.
// - `distance` inout[nodes]: the tree's distances.
// - `pred_node` inout[nodes], optional: the tree's predecessors.
// - `pred_arc` inout[nodes]: the tree's arcs.
// - `width` in: the entries for each node in `hop`.
// - `hop` inout[width, nodes], optional: the table that `netstar_hops_*` made with the same options.
// - `changed` out[nodes], optional: the nodes whose distance, arc or next hops changed; or the arcs of a negative cycle.
// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome; `count` is the number of nodes that changed.
int32_t netstar_repair_i32(const netstar_graph_i32 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, int32_t *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_repair_i64(const netstar_graph_i64 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, int64_t *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_repair_f32(const netstar_graph_f32 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, float *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_repair_f64(const netstar_graph_f64 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, double *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);

// `netstar_repair_*` for firmware: it links no tree solver and needs no workspace, but refuses
// negative lengths.
//
// - `graph` in: the view, with the new lengths.
// - `repair` inout[repair_size]: as `netstar_repair_init_*` prepared it.
// - `repair_size` in: bytes in `repair`.
// - `count` in: the number of arcs listed.
// - `arcs` in[count]: every arc whose length changed since the last repair, in any order.
// - `distance` inout[nodes]: the tree's distances.
// - `pred_node` inout[nodes], optional: the tree's predecessors.
// - `pred_arc` inout[nodes]: the tree's arcs.
// - `width` in: the entries for each node in `hop`.
// - `hop` inout[width, nodes], optional: the table that `netstar_hops_*` made with the same options.
// - `changed` out[nodes], optional: the nodes whose distance, arc or next hops changed; or the arcs of a negative cycle.
// - `options` in, optional: when to stop, the tolerance of ties, and whether hops are arcs.
// - `report` out, optional: the outcome; `count` is the number of nodes that changed.
int32_t netstar_repair_heap_i32(const netstar_graph_i32 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, int32_t *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, netstar_report *report);
int32_t netstar_repair_heap_i64(const netstar_graph_i64 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, int64_t *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, netstar_report *report);
int32_t netstar_repair_heap_f32(const netstar_graph_f32 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, float *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, netstar_report *report);
int32_t netstar_repair_heap_f64(const netstar_graph_f64 *graph, void *repair, size_t repair_size, int32_t count,
    const int32_t *arcs, double *distance, int32_t *pred_node, int32_t *pred_arc, int32_t width, int32_t *hop,
    int32_t *changed, const netstar_sensitivity_options *options, netstar_report *report);

// The bytes of the buffer that lasts between repairs.
//
// - `graph` in: the view.
// - `minimum` out, optional: the bytes.
// - `preferred` out, optional: the same.
// - `report` out, optional: the outcome.
int32_t netstar_repair_size_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_repair_size_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_repair_size_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_repair_size_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// The workspace for `netstar_repair_*`.
//
// - `graph` in: the view.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_repair_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_repair_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_repair_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_repair_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Lists the nodes that change route as one arc's length varies, with the critical value below
// which each uses the arc, and prepares `what_if` for `netstar_what_if_tree_*`.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
// - `arc` in: the arc, or `base - 1` for one that is not yet built.
// - `tail` in: the node that the new arc would leave; otherwise ignored.
// - `head` in: the node that the new arc would lead to; otherwise ignored.
// - `node` out[nodes]: the nodes, by descending critical value, then ascending.
// - `value` out[nodes]: their critical values; `NETSTAR_INF_*` for a node that is cut off without the arc.
// - `lowest` out, optional: zero, or the length below which a negative cycle appears.
// - `what_if` out[what_if_size]: sized by `netstar_what_if_size_*`; unprepared after an error.
// - `what_if_size` in: bytes in `what_if`.
// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome; `count` is the number of nodes listed.
int32_t netstar_what_if_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t *node, int32_t *value, int32_t *lowest,
    void *what_if, size_t what_if_size, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_what_if_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t *node, int64_t *value, int64_t *lowest,
    void *what_if, size_t what_if_size, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_what_if_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t *node, float *value, float *lowest,
    void *what_if, size_t what_if_size, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_what_if_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t *node, double *value, double *lowest,
    void *what_if, size_t what_if_size, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);

// Checks the tree, `lowest`, and that the list holds exactly the critical values in their order, or
// gives `NETSTAR_REFUTED`. It takes linear time, plus one tree if no path leads to the arc's head.
//
// - `graph` in: the view.
// - `root` in: the node that the paths start from.
// - `distance` in[nodes]: the distances of a whole tree from `root`.
// - `pred_arc` in[nodes]: the last arc of each node's path in that tree.
// - `arc` in: the arc, or `base - 1` for one that is not yet built.
// - `tail` in: the node that the new arc would leave; otherwise ignored.
// - `head` in: the node that the new arc would lead to; otherwise ignored.
// - `count` in: the `count` of the solver's report.
// - `node` in[count]: the nodes that change route.
// - `value` in[count]: their critical values.
// - `lowest` in: the least length that the arc may have.
// - `options` in, optional: when to stop, the tolerance of ties, and whether lengths go below zero.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_what_if_check_i32(const netstar_graph_i32 *graph, int32_t root, const int32_t *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t count, const int32_t *node,
    const int32_t *value, int32_t lowest, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_what_if_check_i64(const netstar_graph_i64 *graph, int32_t root, const int64_t *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t count, const int32_t *node,
    const int64_t *value, int64_t lowest, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_what_if_check_f32(const netstar_graph_f32 *graph, int32_t root, const float *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t count, const int32_t *node,
    const float *value, float lowest, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_what_if_check_f64(const netstar_graph_f64 *graph, int32_t root, const double *distance,
    const int32_t *pred_arc, int32_t arc, int32_t tail, int32_t head, int32_t count, const int32_t *node,
    const double *value, double lowest, const netstar_sensitivity_options *options, void *work, size_t work_size,
    netstar_report *report);

// Gives the whole tree at one length of the analysed arc, with no search. A new arc has the
// number after the graph's last.
//
// - `graph` in: the view, with the lengths that it had for the analysis.
// - `what_if` inout[what_if_size]: as `netstar_what_if_*` prepared it.
// - `what_if_size` in: bytes in `what_if`.
// - `length` in: the arc's length; `NETSTAR_INF_*` closes it.
// - `distance` out[nodes]: the distances.
// - `pred_node` out[nodes], optional: the node before each on its path, or `base - 1`.
// - `pred_arc` out[nodes], optional: the last arc of each path, or `base - 1`.
// - `report` out, optional: the outcome.
int32_t netstar_what_if_tree_i32(const netstar_graph_i32 *graph, void *what_if, size_t what_if_size, int32_t length,
    int32_t *distance, int32_t *pred_node, int32_t *pred_arc, netstar_report *report);
int32_t netstar_what_if_tree_i64(const netstar_graph_i64 *graph, void *what_if, size_t what_if_size, int64_t length,
    int64_t *distance, int32_t *pred_node, int32_t *pred_arc, netstar_report *report);
int32_t netstar_what_if_tree_f32(const netstar_graph_f32 *graph, void *what_if, size_t what_if_size, float length,
    float *distance, int32_t *pred_node, int32_t *pred_arc, netstar_report *report);
int32_t netstar_what_if_tree_f64(const netstar_graph_f64 *graph, void *what_if, size_t what_if_size, double length,
    double *distance, int32_t *pred_node, int32_t *pred_arc, netstar_report *report);

// The bytes of an analysis.
//
// - `graph` in: the view.
// - `minimum` out, optional: the bytes.
// - `preferred` out, optional: the same.
// - `report` out, optional: the outcome.
int32_t netstar_what_if_size_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_what_if_size_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_what_if_size_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_what_if_size_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

// The workspace for `netstar_what_if_*` and its check.
//
// - `graph` in: the view.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_what_if_workspace_i32(const netstar_graph_i32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_what_if_workspace_i64(const netstar_graph_i64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_what_if_workspace_f32(const netstar_graph_f32 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_what_if_workspace_f64(const netstar_graph_f64 *graph, size_t *minimum, size_t *preferred,
    netstar_report *report);

/* The least workspace for netstar_hops_* and its check. */
#define NETSTAR_HOPS_WORKSPACE_I32(nodes, arcs) (16 * (size_t)(nodes) + 4 * (size_t)(arcs) + 256)
#define NETSTAR_HOPS_WORKSPACE_I64(nodes, arcs) (16 * (size_t)(nodes) + 4 * (size_t)(arcs) + 256)
#define NETSTAR_HOPS_WORKSPACE_F32(nodes, arcs) (16 * (size_t)(nodes) + 4 * (size_t)(arcs) + 256)
#define NETSTAR_HOPS_WORKSPACE_F64(nodes, arcs) (16 * (size_t)(nodes) + 4 * (size_t)(arcs) + 256)

/* The least workspace for netstar_alternates_* and its check. */
#define NETSTAR_ALTERNATES_WORKSPACE_I32(nodes, arcs) (44 * (size_t)(nodes) + 4 * (size_t)(arcs) + 512)
#define NETSTAR_ALTERNATES_WORKSPACE_I64(nodes, arcs) (56 * (size_t)(nodes) + 4 * (size_t)(arcs) + 512)
#define NETSTAR_ALTERNATES_WORKSPACE_F32(nodes, arcs) (44 * (size_t)(nodes) + 4 * (size_t)(arcs) + 512)
#define NETSTAR_ALTERNATES_WORKSPACE_F64(nodes, arcs) (48 * (size_t)(nodes) + 4 * (size_t)(arcs) + 512)

/* The bytes that last between repairs. */
#define NETSTAR_REPAIR_SIZE_I32(nodes, arcs) (30 * (size_t)(nodes) + 12 * (size_t)(arcs) + 384)
#define NETSTAR_REPAIR_SIZE_I64(nodes, arcs) (34 * (size_t)(nodes) + 16 * (size_t)(arcs) + 384)
#define NETSTAR_REPAIR_SIZE_F32(nodes, arcs) (30 * (size_t)(nodes) + 12 * (size_t)(arcs) + 384)
#define NETSTAR_REPAIR_SIZE_F64(nodes, arcs) (34 * (size_t)(nodes) + 16 * (size_t)(arcs) + 384)

/* The least workspace for netstar_repair_*. */
#define NETSTAR_REPAIR_WORKSPACE_I32(nodes) (36 * (size_t)(nodes) + 512)
#define NETSTAR_REPAIR_WORKSPACE_I64(nodes) (44 * (size_t)(nodes) + 512)
#define NETSTAR_REPAIR_WORKSPACE_F32(nodes) (36 * (size_t)(nodes) + 512)
#define NETSTAR_REPAIR_WORKSPACE_F64(nodes) (36 * (size_t)(nodes) + 512)

/* The least workspace for netstar_ranges_*. With no arcs, it serves one arc and the check. */
#define NETSTAR_RANGES_WORKSPACE_I32(nodes, arcs) (64 * (size_t)(nodes) + 16 * (size_t)(arcs) + 256)
#define NETSTAR_RANGES_WORKSPACE_I64(nodes, arcs) (92 * (size_t)(nodes) + 16 * (size_t)(arcs) + 256)
#define NETSTAR_RANGES_WORKSPACE_F32(nodes, arcs) (64 * (size_t)(nodes) + 16 * (size_t)(arcs) + 256)
#define NETSTAR_RANGES_WORKSPACE_F64(nodes, arcs) (64 * (size_t)(nodes) + 16 * (size_t)(arcs) + 256)

/* The bytes of a what-if analysis. */
#define NETSTAR_WHAT_IF_SIZE_I32(nodes) (32 * (size_t)(nodes) + 384)
#define NETSTAR_WHAT_IF_SIZE_I64(nodes) (36 * (size_t)(nodes) + 384)
#define NETSTAR_WHAT_IF_SIZE_F32(nodes) (32 * (size_t)(nodes) + 384)
#define NETSTAR_WHAT_IF_SIZE_F64(nodes) (36 * (size_t)(nodes) + 384)

/* The least workspace for netstar_what_if_* and its check. */
#define NETSTAR_WHAT_IF_WORKSPACE_I32(nodes) (64 * (size_t)(nodes) + 768)
#define NETSTAR_WHAT_IF_WORKSPACE_I64(nodes) (84 * (size_t)(nodes) + 768)
#define NETSTAR_WHAT_IF_WORKSPACE_F32(nodes) (64 * (size_t)(nodes) + 768)
#define NETSTAR_WHAT_IF_WORKSPACE_F64(nodes) (68 * (size_t)(nodes) + 768)

/* ==================================================================================================================
 * assignment: Assignment, semi-assignment and transportation, and the view of the costs that they share.
 * ================================================================================================================== */

// A checked view of dense or sparse costs in the caller's arrays, filled by `netstar_costs_init_*`.
// It may be read, copied and shared by threads. Fill it again whenever the costs change.
typedef struct netstar_costs_i32 {
  // `cost[extent]`.
  const int32_t *cost;
  // `first[rows + 1]`, or NULL for a matrix.
  const int32_t *first;
  // `column[extent]`, or NULL for a matrix.
  const int32_t *column;
  // The entries of a star, or the distance from a matrix's first entry to just past its last.
  size_t extent;
  // The number of rows.
  int32_t rows;
  // The number of columns.
  int32_t columns;
  // A matrix's leading dimension.
  int32_t leading;
  // A matrix's layout.
  int32_t layout;
  // 0 or 1.
  int32_t base;
  // Private: marks the view as checked.
  int32_t tag;
  // Private: what the check learned, and room to grow.
  int64_t reserved[8];
} netstar_costs_i32;

// Options of an assignment. All zero, or NULL in its place, minimises and assigns all of the smaller side.
typedef struct netstar_assign_options_i32 {
  // When to stop early; a step is one look at a row or column.
  netstar_control control;
  // out[rows], optional: after `NETSTAR_INFEASIBLE`, the `report.count` rows that share too few columns.
  int32_t *blocking_rows;
  // 1 seeks the greatest total.
  int32_t maximize;
  // 1 starts from `column_of_row` and both potentials as they are given.
  int32_t warm_start;
  // Lets any row stay unassigned and add this to the total; zero means that none may.
  int32_t unassigned_cost;
  // 1 makes `unassigned_cost` count even when it is zero.
  int32_t unassigned_cost_is_set;
  // Must be zero.
  int64_t reserved[8];
} netstar_assign_options_i32;

typedef struct netstar_costs_i64 {
  const int64_t *cost;
  const int32_t *first;
  const int32_t *column;
  size_t extent;
  int32_t rows;
  int32_t columns;
  int32_t leading;
  int32_t layout;
  int32_t base;
  int32_t tag;
  int64_t reserved[8];
} netstar_costs_i64;

typedef struct netstar_assign_options_i64 {
  netstar_control control;
  int32_t *blocking_rows;
  int32_t maximize;
  int32_t warm_start;
  int64_t unassigned_cost;
  int32_t unassigned_cost_is_set;
  int64_t reserved[8];
} netstar_assign_options_i64;

typedef struct netstar_costs_f32 {
  const float *cost;
  const int32_t *first;
  const int32_t *column;
  size_t extent;
  int32_t rows;
  int32_t columns;
  int32_t leading;
  int32_t layout;
  int32_t base;
  int32_t tag;
  int64_t reserved[8];
} netstar_costs_f32;

typedef struct netstar_assign_options_f32 {
  netstar_control control;
  int32_t *blocking_rows;
  int32_t maximize;
  int32_t warm_start;
  float unassigned_cost;
  int32_t unassigned_cost_is_set;
  int64_t reserved[8];
} netstar_assign_options_f32;

typedef struct netstar_costs_f64 {
  const double *cost;
  const int32_t *first;
  const int32_t *column;
  size_t extent;
  int32_t rows;
  int32_t columns;
  int32_t leading;
  int32_t layout;
  int32_t base;
  int32_t tag;
  int64_t reserved[8];
} netstar_costs_f64;

typedef struct netstar_assign_options_f64 {
  netstar_control control;
  int32_t *blocking_rows;
  int32_t maximize;
  int32_t warm_start;
  double unassigned_cost;
  int32_t unassigned_cost_is_set;
  int64_t reserved[8];
} netstar_assign_options_f64;

// Options of transportation and semi-assignment. All zero, or NULL in its place, minimises and sends
// every supply in full.
typedef struct netstar_transport_options {
  // When to stop early; a step is a pivot, or one look at a row or column.
  netstar_control control;
  // out[columns], optional: after `NETSTAR_INFEASIBLE`, the `report.count` columns that cannot be served.
  int32_t *blocking_columns;
  // 1 seeks the greatest total.
  int32_t maximize;
  // 1 makes each supply an upper limit, so that the totals need not balance.
  int32_t surplus;
  // Must be zero.
  int64_t reserved[8];
} netstar_transport_options;

// Pairs rows with columns at the least total cost. Every member of the smaller side gets a partner,
// unless the options price an unassigned row. After `NETSTAR_INFEASIBLE` the maps hold a largest
// matching; after a stop they hold none.
//
// - `costs` in: the view of the costs.
// - `column_of_row` inout[rows]: each row's column, or none; read only by a warm start.
// - `row_of_column` out[columns], optional: each column's row, or none.
// - `row_potential` inout[rows], optional: with a column's, it bounds their cost.
// - `column_potential` inout[columns], optional: the same by column.
// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
// - `options` in, optional: the sense, the price of an unassigned row, a warm start.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts scans, and `count` the blocking rows.
int32_t netstar_assign_i32(const netstar_costs_i32 *costs, int32_t *column_of_row, int32_t *row_of_column,
    int64_t *row_potential, int64_t *column_potential, int64_t *objective, const netstar_assign_options_i32 *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_assign_i64(const netstar_costs_i64 *costs, int32_t *column_of_row, int32_t *row_of_column,
    int64_t *row_potential, int64_t *column_potential, int64_t *objective, const netstar_assign_options_i64 *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_assign_f32(const netstar_costs_f32 *costs, int32_t *column_of_row, int32_t *row_of_column,
    double *row_potential, double *column_potential, double *objective, const netstar_assign_options_f32 *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_assign_f64(const netstar_costs_f64 *costs, int32_t *column_of_row, int32_t *row_of_column,
    double *row_potential, double *column_potential, double *objective, const netstar_assign_options_f64 *options,
    void *work, size_t work_size, netstar_report *report);

// `netstar_assign_*` by a named method.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `costs` in: the view of the costs.
// - `column_of_row` inout[rows]: each row's column, or none; read only by a warm start.
// - `row_of_column` out[columns], optional: each column's row, or none.
// - `row_potential` inout[rows], optional: with a column's, it bounds their cost.
// - `column_potential` inout[columns], optional: the same by column.
// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
// - `options` in, optional: the sense, the price of an unassigned row, a warm start.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts scans, and `count` the blocking rows.
int32_t netstar_assign_method_i32(int32_t method, const netstar_costs_i32 *costs, int32_t *column_of_row,
    int32_t *row_of_column, int64_t *row_potential, int64_t *column_potential, int64_t *objective,
    const netstar_assign_options_i32 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_assign_method_i64(int32_t method, const netstar_costs_i64 *costs, int32_t *column_of_row,
    int32_t *row_of_column, int64_t *row_potential, int64_t *column_potential, int64_t *objective,
    const netstar_assign_options_i64 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_assign_method_f32(int32_t method, const netstar_costs_f32 *costs, int32_t *column_of_row,
    int32_t *row_of_column, double *row_potential, double *column_potential, double *objective,
    const netstar_assign_options_f32 *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_assign_method_f64(int32_t method, const netstar_costs_f64 *costs, int32_t *column_of_row,
    int32_t *row_of_column, double *row_potential, double *column_potential, double *objective,
    const netstar_assign_options_f64 *options, void *work, size_t work_size, netstar_report *report);

// The workspace of an assignment and its blocking check, which depends only on the shape of the costs.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `costs` in: the view of the costs.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_assign_workspace_i32(int32_t method, const netstar_costs_i32 *costs, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_assign_workspace_i64(int32_t method, const netstar_costs_i64 *costs, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_assign_workspace_f32(int32_t method, const netstar_costs_f32 *costs, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_assign_workspace_f64(int32_t method, const netstar_costs_f64 *costs, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Proves an assignment optimal by its potentials, or gives `NETSTAR_REFUTED`.
//
// - `costs` in: the view of the costs.
// - `column_of_row` in[rows]: as the solver gave it.
// - `row_of_column` in[columns]: as the solver gave it.
// - `row_potential` in[rows]: as the solver gave it.
// - `column_potential` in[columns]: as the solver gave it.
// - `objective` in: as the solver gave it.
// - `options` in, optional: the sense, the price of an unassigned row, a warm start.
// - `report` out, optional: the outcome.
int32_t netstar_assign_check_i32(const netstar_costs_i32 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, const int64_t *row_potential, const int64_t *column_potential, int64_t objective,
    const netstar_assign_options_i32 *options, netstar_report *report);
int32_t netstar_assign_check_i64(const netstar_costs_i64 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, const int64_t *row_potential, const int64_t *column_potential, int64_t objective,
    const netstar_assign_options_i64 *options, netstar_report *report);
int32_t netstar_assign_check_f32(const netstar_costs_f32 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, const double *row_potential, const double *column_potential, double objective,
    const netstar_assign_options_f32 *options, netstar_report *report);
int32_t netstar_assign_check_f64(const netstar_costs_f64 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, const double *row_potential, const double *column_potential, double objective,
    const netstar_assign_options_f64 *options, netstar_report *report);

// Proves that there is no full assignment and that a matching is largest, or gives `NETSTAR_REFUTED`.
//
// - `costs` in: the view of the costs.
// - `column_of_row` in[rows]: as the solver gave it.
// - `row_of_column` in[columns]: as the solver gave it.
// - `count` in: the `count` of the solver's report.
// - `blocking_rows` in[count]: as the solver gave them.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_assign_blocking_check_i32(const netstar_costs_i32 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_rows, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_assign_blocking_check_i64(const netstar_costs_i64 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_rows, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_assign_blocking_check_f32(const netstar_costs_f32 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_rows, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_assign_blocking_check_f64(const netstar_costs_f64 *costs, const int32_t *column_of_row,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_rows, void *work, size_t work_size,
    netstar_report *report);

// Gives each column one row, and each row its supply of columns, at the least cost. After
// `NETSTAR_INFEASIBLE` as many columns as possible have a row; after `NETSTAR_UNBALANCED` or a stop none has.
//
// - `costs` in: the view of the costs.
// - `supply` in[rows]: how many columns each row takes.
// - `row_of_column` out[columns]: each column's row, or none.
// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
// - `column_potential` out[columns], optional: the same by column.
// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
// - `options` in, optional: the sense, and whether supply may be left.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
int32_t netstar_semi_assign_i32(const netstar_costs_i32 *costs, const int32_t *supply, int32_t *row_of_column,
    int64_t *row_potential, int64_t *column_potential, int64_t *objective, const netstar_transport_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_i64(const netstar_costs_i64 *costs, const int32_t *supply, int32_t *row_of_column,
    int64_t *row_potential, int64_t *column_potential, int64_t *objective, const netstar_transport_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_f32(const netstar_costs_f32 *costs, const int32_t *supply, int32_t *row_of_column,
    double *row_potential, double *column_potential, double *objective, const netstar_transport_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_f64(const netstar_costs_f64 *costs, const int32_t *supply, int32_t *row_of_column,
    double *row_potential, double *column_potential, double *objective, const netstar_transport_options *options,
    void *work, size_t work_size, netstar_report *report);

// `netstar_semi_assign_*` by a named method.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `costs` in: the view of the costs.
// - `supply` in[rows]: how many columns each row takes.
// - `row_of_column` out[columns]: each column's row, or none.
// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
// - `column_potential` out[columns], optional: the same by column.
// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
// - `options` in, optional: the sense, and whether supply may be left.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
int32_t netstar_semi_assign_method_i32(int32_t method, const netstar_costs_i32 *costs, const int32_t *supply,
    int32_t *row_of_column, int64_t *row_potential, int64_t *column_potential, int64_t *objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_method_i64(int32_t method, const netstar_costs_i64 *costs, const int32_t *supply,
    int32_t *row_of_column, int64_t *row_potential, int64_t *column_potential, int64_t *objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_method_f32(int32_t method, const netstar_costs_f32 *costs, const int32_t *supply,
    int32_t *row_of_column, double *row_potential, double *column_potential, double *objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_method_f64(int32_t method, const netstar_costs_f64 *costs, const int32_t *supply,
    int32_t *row_of_column, double *row_potential, double *column_potential, double *objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);

// The workspace of a semi-assignment and its checkers, which depends only on the shape of the costs.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `costs` in: the view of the costs.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_semi_assign_workspace_i32(int32_t method, const netstar_costs_i32 *costs, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_semi_assign_workspace_i64(int32_t method, const netstar_costs_i64 *costs, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_semi_assign_workspace_f32(int32_t method, const netstar_costs_f32 *costs, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_semi_assign_workspace_f64(int32_t method, const netstar_costs_f64 *costs, size_t *minimum,
    size_t *preferred, netstar_report *report);

// Proves a semi-assignment optimal by its potentials, or gives `NETSTAR_REFUTED`.
//
// - `costs` in: the view of the costs.
// - `supply` in[rows]: how many columns each row takes.
// - `row_of_column` in[columns]: as the solver gave it.
// - `row_potential` in[rows]: as the solver gave it.
// - `column_potential` in[columns]: as the solver gave it.
// - `objective` in: as the solver gave it.
// - `options` in, optional: the sense, and whether supply may be left.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_semi_assign_check_i32(const netstar_costs_i32 *costs, const int32_t *supply,
    const int32_t *row_of_column, const int64_t *row_potential, const int64_t *column_potential, int64_t objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_check_i64(const netstar_costs_i64 *costs, const int32_t *supply,
    const int32_t *row_of_column, const int64_t *row_potential, const int64_t *column_potential, int64_t objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_check_f32(const netstar_costs_f32 *costs, const int32_t *supply,
    const int32_t *row_of_column, const double *row_potential, const double *column_potential, double objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_semi_assign_check_f64(const netstar_costs_f64 *costs, const int32_t *supply,
    const int32_t *row_of_column, const double *row_potential, const double *column_potential, double objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);

// Proves that some columns cannot be served and that no more can be sent, or gives `NETSTAR_REFUTED`.
//
// - `costs` in: the view of the costs.
// - `supply` in[rows]: how many columns each row takes.
// - `row_of_column` in[columns]: as the solver gave it.
// - `count` in: the `count` of the solver's report.
// - `blocking_columns` in[count]: as the solver gave them.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_semi_assign_blocking_check_i32(const netstar_costs_i32 *costs, const int32_t *supply,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_columns, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_semi_assign_blocking_check_i64(const netstar_costs_i64 *costs, const int32_t *supply,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_columns, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_semi_assign_blocking_check_f32(const netstar_costs_f32 *costs, const int32_t *supply,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_columns, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_semi_assign_blocking_check_f64(const netstar_costs_f64 *costs, const int32_t *supply,
    const int32_t *row_of_column, int32_t count, const int32_t *blocking_columns, void *work, size_t work_size,
    netstar_report *report);

// Meets each column's demand from the rows' supplies at the least cost. After `NETSTAR_INFEASIBLE` the
// flow is a largest one; after `NETSTAR_UNBALANCED` or a stop it is zero.
//
// - `costs` in: the view of the costs.
// - `supply` in[rows]: what each row has.
// - `demand` in[columns]: what each column needs.
// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
// - `flow` out[extent]: laid out like the costs; a matrix's padding is left alone.
// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
// - `column_potential` out[columns], optional: the same by column.
// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
// - `options` in, optional: the sense, and whether supply may be left.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
int32_t netstar_transport_i32(const netstar_costs_i32 *costs, const int32_t *supply, const int32_t *demand,
    const int32_t *capacity, int32_t *flow, int64_t *row_potential, int64_t *column_potential, int64_t *objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_transport_i64(const netstar_costs_i64 *costs, const int64_t *supply, const int64_t *demand,
    const int64_t *capacity, int64_t *flow, int64_t *row_potential, int64_t *column_potential, int64_t *objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_transport_f64(const netstar_costs_f64 *costs, const double *supply, const double *demand,
    const double *capacity, double *flow, double *row_potential, double *column_potential, double *objective,
    const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);

// `netstar_transport_*` by a named method.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `costs` in: the view of the costs.
// - `supply` in[rows]: what each row has.
// - `demand` in[columns]: what each column needs.
// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
// - `flow` out[extent]: laid out like the costs; a matrix's padding is left alone.
// - `row_potential` out[rows], optional: with a column's, it bounds their cost.
// - `column_potential` out[columns], optional: the same by column.
// - `objective` out, optional: the total; `NETSTAR_INF_*` if there is none.
// - `options` in, optional: the sense, and whether supply may be left.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots and scans, and `count` the blocking columns.
int32_t netstar_transport_method_i32(int32_t method, const netstar_costs_i32 *costs, const int32_t *supply,
    const int32_t *demand, const int32_t *capacity, int32_t *flow, int64_t *row_potential, int64_t *column_potential,
    int64_t *objective, const netstar_transport_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_transport_method_i64(int32_t method, const netstar_costs_i64 *costs, const int64_t *supply,
    const int64_t *demand, const int64_t *capacity, int64_t *flow, int64_t *row_potential, int64_t *column_potential,
    int64_t *objective, const netstar_transport_options *options, void *work, size_t work_size,
    netstar_report *report);
int32_t netstar_transport_method_f64(int32_t method, const netstar_costs_f64 *costs, const double *supply,
    const double *demand, const double *capacity, double *flow, double *row_potential, double *column_potential,
    double *objective, const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);

// The workspace of a transportation plan and its checkers, which depends only on the shape of the costs.
//
// - `method` in: a `NETSTAR_METHOD_*`.
// - `costs` in: the view of the costs.
// - `minimum` out, optional: the least bytes.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_transport_workspace_i32(int32_t method, const netstar_costs_i32 *costs, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_transport_workspace_i64(int32_t method, const netstar_costs_i64 *costs, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_transport_workspace_f64(int32_t method, const netstar_costs_f64 *costs, size_t *minimum,
    size_t *preferred, netstar_report *report);

// Proves a transportation plan optimal by its potentials, or gives `NETSTAR_REFUTED`.
//
// - `costs` in: the view of the costs.
// - `supply` in[rows]: what each row has.
// - `demand` in[columns]: what each column needs.
// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
// - `flow` in[extent]: as the solver gave it.
// - `row_potential` in[rows]: as the solver gave it.
// - `column_potential` in[columns]: as the solver gave it.
// - `objective` in: as the solver gave it.
// - `options` in, optional: the sense, and whether supply may be left.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_transport_check_i32(const netstar_costs_i32 *costs, const int32_t *supply, const int32_t *demand,
    const int32_t *capacity, const int32_t *flow, const int64_t *row_potential, const int64_t *column_potential,
    int64_t objective, const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_transport_check_i64(const netstar_costs_i64 *costs, const int64_t *supply, const int64_t *demand,
    const int64_t *capacity, const int64_t *flow, const int64_t *row_potential, const int64_t *column_potential,
    int64_t objective, const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);
int32_t netstar_transport_check_f64(const netstar_costs_f64 *costs, const double *supply, const double *demand,
    const double *capacity, const double *flow, const double *row_potential, const double *column_potential,
    double objective, const netstar_transport_options *options, void *work, size_t work_size, netstar_report *report);

// Proves that some columns cannot be served and that no more can be sent, or gives `NETSTAR_REFUTED`.
//
// - `costs` in: the view of the costs.
// - `supply` in[rows]: what each row has.
// - `demand` in[columns]: what each column needs.
// - `capacity` in[extent], optional: laid out like the costs; `NETSTAR_INF_*` is no limit.
// - `flow` in[extent]: as the solver gave it.
// - `count` in: the `count` of the solver's report.
// - `blocking_columns` in[count]: as the solver gave them.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_transport_blocking_check_i32(const netstar_costs_i32 *costs, const int32_t *supply,
    const int32_t *demand, const int32_t *capacity, const int32_t *flow, int32_t count, const int32_t *blocking_columns,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_transport_blocking_check_i64(const netstar_costs_i64 *costs, const int64_t *supply,
    const int64_t *demand, const int64_t *capacity, const int64_t *flow, int32_t count, const int32_t *blocking_columns,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_transport_blocking_check_f64(const netstar_costs_f64 *costs, const double *supply, const double *demand,
    const double *capacity, const double *flow, int32_t count, const int32_t *blocking_columns, void *work,
    size_t work_size, netstar_report *report);

// Checks a matrix of costs in one pass and makes a view of it. Nothing is copied.
//
// - `costs` out: the view; unprepared after an error.
// - `rows` in: the number of rows.
// - `columns` in: the number of columns.
// - `cost` in[leading, *], kept: `NETSTAR_INF_*` forbids a pair, and so does minus infinity when maximising.
// - `leading` in: the leading dimension.
// - `layout` in: `NETSTAR_ROW_MAJOR` or `NETSTAR_COLUMN_MAJOR`.
// - `base` in: 0 or 1, the number of the first row and column.
// - `report` out, optional: the outcome.
int32_t netstar_costs_init_dense_i32(netstar_costs_i32 *costs, int32_t rows, int32_t columns, const int32_t *cost,
    int32_t leading, int32_t layout, int32_t base, netstar_report *report);
int32_t netstar_costs_init_dense_i64(netstar_costs_i64 *costs, int32_t rows, int32_t columns, const int64_t *cost,
    int32_t leading, int32_t layout, int32_t base, netstar_report *report);
int32_t netstar_costs_init_dense_f32(netstar_costs_f32 *costs, int32_t rows, int32_t columns, const float *cost,
    int32_t leading, int32_t layout, int32_t base, netstar_report *report);
int32_t netstar_costs_init_dense_f64(netstar_costs_f64 *costs, int32_t rows, int32_t columns, const double *cost,
    int32_t leading, int32_t layout, int32_t base, netstar_report *report);

// Checks a sparse star of costs in linear time and makes a view of it. Nothing is copied.
//
// - `costs` out: the view; unprepared after an error.
// - `rows` in: the number of rows.
// - `columns` in: the number of columns.
// - `first` in[rows + 1], kept: where each row's entries start; the last is one past the last entry.
// - `column` in[entries], kept: the column of each entry; a pair with none is forbidden.
// - `cost` in[entries], kept: `NETSTAR_INF_*` forbids a pair, and so does minus infinity when maximising.
// - `base` in: 0 or 1, the number of the first row, column and entry.
// - `report` out, optional: the outcome.
int32_t netstar_costs_init_sparse_i32(netstar_costs_i32 *costs, int32_t rows, int32_t columns, const int32_t *first,
    const int32_t *column, const int32_t *cost, int32_t base, netstar_report *report);
int32_t netstar_costs_init_sparse_i64(netstar_costs_i64 *costs, int32_t rows, int32_t columns, const int32_t *first,
    const int32_t *column, const int64_t *cost, int32_t base, netstar_report *report);
int32_t netstar_costs_init_sparse_f32(netstar_costs_f32 *costs, int32_t rows, int32_t columns, const int32_t *first,
    const int32_t *column, const float *cost, int32_t base, netstar_report *report);
int32_t netstar_costs_init_sparse_f64(netstar_costs_f64 *costs, int32_t rows, int32_t columns, const int32_t *first,
    const int32_t *column, const double *cost, int32_t base, netstar_report *report);

/* Bytes of workspace for netstar_assign_*. `entries` is the size of a sparse star, and 0 for a matrix. */
#define NETSTAR_ASSIGN_WORKSPACE_F64(rows, columns, entries) \
    (56 * ((size_t)(rows) + (size_t)(columns)) + ((rows) > (columns) ? 8 * (size_t)(entries) : 0) + 768)
#define NETSTAR_ASSIGN_WORKSPACE_F32(rows, columns, entries) NETSTAR_ASSIGN_WORKSPACE_F64(rows, columns, entries)
#define NETSTAR_ASSIGN_WORKSPACE_I64(rows, columns, entries) \
    (NETSTAR_ASSIGN_WORKSPACE_F64(rows, columns, entries) + 8 * ((size_t)(rows) + (size_t)(columns)))
#define NETSTAR_ASSIGN_WORKSPACE_I32(rows, columns, entries) NETSTAR_ASSIGN_WORKSPACE_I64(rows, columns, entries)

/* The same for netstar_transport_* and netstar_semi_assign_*. */
#define NETSTAR_TRANSPORT_WORKSPACE_F64(rows, columns, entries) \
    (208 * ((size_t)(rows) + (size_t)(columns)) + 8 * (size_t)(entries) + 1024)
#define NETSTAR_TRANSPORT_WORKSPACE_I32(rows, columns, entries) NETSTAR_TRANSPORT_WORKSPACE_F64(rows, columns, entries)
#define NETSTAR_TRANSPORT_WORKSPACE_I64(rows, columns, entries) NETSTAR_TRANSPORT_WORKSPACE_F64(rows, columns, entries)
#define NETSTAR_SEMI_ASSIGN_WORKSPACE_I32(rows, columns, entries) NETSTAR_TRANSPORT_WORKSPACE_F64(rows, columns, entries)
#define NETSTAR_SEMI_ASSIGN_WORKSPACE_I64(rows, columns, entries) NETSTAR_TRANSPORT_WORKSPACE_F64(rows, columns, entries)
#define NETSTAR_SEMI_ASSIGN_WORKSPACE_F32(rows, columns, entries) NETSTAR_TRANSPORT_WORKSPACE_F64(rows, columns, entries)
#define NETSTAR_SEMI_ASSIGN_WORKSPACE_F64(rows, columns, entries) NETSTAR_TRANSPORT_WORKSPACE_F64(rows, columns, entries)

/* ==================================================================================================================
 * flow: Minimum-cost flow.
 * ================================================================================================================== */

// A checked view of a flow problem in the caller's arrays, filled by `netstar_network_init_*` or
// `netstar_network_init_piecewise_*`. It may be read, copied and shared by threads. After changing any of
// the arrays, fill it again.
typedef struct netstar_network_i32 {
  // `supply[nodes]`.
  const int32_t *supply;
  // `tail[arcs]`.
  const int32_t *tail;
  // `head[arcs]`.
  const int32_t *head;
  // `lower[arcs]`, or NULL.
  const int32_t *lower;
  // `first[arcs + 1]`, or NULL if the costs are linear.
  const int32_t *first;
  // `upper[segments]`, or NULL.
  const int32_t *upper;
  // `cost[segments]`.
  const int32_t *cost;
  // The number of nodes.
  int32_t nodes;
  // The number of arcs.
  int32_t arcs;
  // The number of segments; with linear costs, that of the arcs.
  int32_t segments;
  // 1 if positive supplies are upper limits.
  int32_t surplus;
  // 0 or 1.
  int32_t base;
  // Private: marks the view as checked.
  int32_t tag;
  // Private: what the check learned, and room to grow.
  int64_t reserved[10];
} netstar_network_i32;

typedef struct netstar_network_i64 {
  const int64_t *supply;
  const int32_t *tail;
  const int32_t *head;
  const int64_t *lower;
  const int32_t *first;
  const int64_t *upper;
  const int64_t *cost;
  int32_t nodes;
  int32_t arcs;
  int32_t segments;
  int32_t surplus;
  int32_t base;
  int32_t tag;
  int64_t reserved[10];
} netstar_network_i64;

typedef struct netstar_network_f64 {
  const double *supply;
  const int32_t *tail;
  const int32_t *head;
  const double *lower;
  const int32_t *first;
  const double *upper;
  const double *cost;
  int32_t nodes;
  int32_t arcs;
  int32_t segments;
  int32_t surplus;
  int32_t base;
  int32_t tag;
  int64_t reserved[10];
} netstar_network_f64;

// Options of a flow. All zero, or NULL in its place, solves to the end.
typedef struct netstar_flow_options {
  // When to stop early; a step is a pivot.
  netstar_control control;
  // out[nodes], optional: after `NETSTAR_INFEASIBLE`, the `report.count` nodes that hold more than can leave them.
  int32_t *blocking_nodes;
  // out[nodes], optional: after `NETSTAR_UNBOUNDED`, the `report.count` arcs of the cycle, in order.
  int32_t *cycle;
  // Must be zero.
  int64_t reserved[8];
} netstar_flow_options;

// Proves a flow optimal, or gives `NETSTAR_REFUTED`.
//
// - `network` in: the problem.
// - `flow` in[arcs]: as the solver gave it.
// - `potential` in[nodes]: as the solver gave it.
// - `objective` in: as the solver gave it.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_flow_check_i32(const netstar_network_i32 *network, const int32_t *flow, const int64_t *potential,
    int64_t objective, void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_check_i64(const netstar_network_i64 *network, const int64_t *flow, const int64_t *potential,
    int64_t objective, void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_check_f64(const netstar_network_f64 *network, const double *flow, const double *potential,
    double objective, void *work, size_t work_size, netstar_report *report);

// Proves a problem infeasible and a flow a largest one, or gives `NETSTAR_REFUTED`.
//
// - `network` in: the problem.
// - `flow` in[arcs]: as the solver gave it.
// - `count` in: the number of blocking nodes.
// - `blocking_nodes` in[count]: those nodes.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_flow_blocking_check_i32(const netstar_network_i32 *network, const int32_t *flow, int32_t count,
    const int32_t *blocking_nodes, void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_blocking_check_i64(const netstar_network_i64 *network, const int64_t *flow, int32_t count,
    const int32_t *blocking_nodes, void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_blocking_check_f64(const netstar_network_f64 *network, const double *flow, int32_t count,
    const int32_t *blocking_nodes, void *work, size_t work_size, netstar_report *report);

// Proves a problem unbounded, or gives `NETSTAR_REFUTED`.
//
// - `network` in: the problem.
// - `flow` in[arcs]: a feasible flow.
// - `count` in: the number of arcs in the cycle.
// - `cycle` in[count]: those arcs, in order.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_flow_cycle_check_i32(const netstar_network_i32 *network, const int32_t *flow, int32_t count,
    const int32_t *cycle, void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_cycle_check_i64(const netstar_network_i64 *network, const int64_t *flow, int32_t count,
    const int32_t *cycle, void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_cycle_check_f64(const netstar_network_f64 *network, const double *flow, int32_t count,
    const int32_t *cycle, void *work, size_t work_size, netstar_report *report);

// The workspace of the three checkers.
//
// - `network` in: the problem.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_flow_check_workspace_i32(const netstar_network_i32 *network, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_flow_check_workspace_i64(const netstar_network_i64 *network, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_flow_check_workspace_f64(const netstar_network_f64 *network, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Checks a flow problem with linear costs in linear time, and makes a view of it. Nothing is copied.
//
// - `network` out: the view; unprepared after an error.
// - `nodes` in: the number of nodes.
// - `arcs` in: the number of arcs.
// - `supply` in[nodes], kept: flow out minus flow in; a demand is negative.
// - `tail` in[arcs], kept: the node that each arc leaves.
// - `head` in[arcs], kept: the node that each arc leads to.
// - `lower` in[arcs], optional, kept: the least flow on each arc; NULL means zero.
// - `upper` in[arcs], optional, kept: the most; `NETSTAR_INF_*`, or NULL for all, means no limit.
// - `cost` in[arcs], kept: the cost of a unit of flow.
// - `surplus` in: 1 lets a node with a positive supply send anything from zero to that much.
// - `base` in: 0 or 1.
// - `report` out, optional: the outcome.
int32_t netstar_network_init_i32(netstar_network_i32 *network, int32_t nodes, int32_t arcs, const int32_t *supply,
    const int32_t *tail, const int32_t *head, const int32_t *lower, const int32_t *upper, const int32_t *cost,
    int32_t surplus, int32_t base, netstar_report *report);
int32_t netstar_network_init_i64(netstar_network_i64 *network, int32_t nodes, int32_t arcs, const int64_t *supply,
    const int32_t *tail, const int32_t *head, const int64_t *lower, const int64_t *upper, const int64_t *cost,
    int32_t surplus, int32_t base, netstar_report *report);
int32_t netstar_network_init_f64(netstar_network_f64 *network, int32_t nodes, int32_t arcs, const double *supply,
    const int32_t *tail, const int32_t *head, const double *lower, const double *upper, const double *cost,
    int32_t surplus, int32_t base, netstar_report *report);

// The same with convex piecewise-linear costs. A fault in `upper` or `cost` is reported with the
// number of its arc.
//
// - `network` out: the view; unprepared after an error.
// - `nodes` in: the number of nodes.
// - `arcs` in: the number of arcs.
// - `segments` in: the number of segments of all arcs together.
// - `supply` in[nodes], kept: flow out minus flow in; a demand is negative.
// - `tail` in[arcs], kept: the node that each arc leaves.
// - `head` in[arcs], kept: the node that each arc leads to.
// - `lower` in[arcs], optional, kept: the least flow on each arc; NULL means zero.
// - `first` in[arcs + 1], kept: arc a has the segments `first[a]` up to `first[a + 1]`.
// - `upper` in[segments], kept: the flow at which each ends; an arc's last may be `NETSTAR_INF_*`.
// - `cost` in[segments], kept: the cost of a unit within each. An arc's first applies from zero.
// - `surplus` in: 1 lets a node with a positive supply send anything from zero to that much.
// - `base` in: 0 or 1.
// - `report` out, optional: the outcome.
int32_t netstar_network_init_piecewise_i32(netstar_network_i32 *network, int32_t nodes, int32_t arcs, int32_t segments,
    const int32_t *supply, const int32_t *tail, const int32_t *head, const int32_t *lower, const int32_t *first,
    const int32_t *upper, const int32_t *cost, int32_t surplus, int32_t base, netstar_report *report);
int32_t netstar_network_init_piecewise_i64(netstar_network_i64 *network, int32_t nodes, int32_t arcs, int32_t segments,
    const int64_t *supply, const int32_t *tail, const int32_t *head, const int64_t *lower, const int32_t *first,
    const int64_t *upper, const int64_t *cost, int32_t surplus, int32_t base, netstar_report *report);
int32_t netstar_network_init_piecewise_f64(netstar_network_f64 *network, int32_t nodes, int32_t arcs, int32_t segments,
    const double *supply, const int32_t *tail, const int32_t *head, const double *lower, const int32_t *first,
    const double *upper, const double *cost, int32_t surplus, int32_t base, netstar_report *report);

// A flow of least cost. With a basis, the run starts where the last one ended or was stopped, whatever
// has changed in the costs, bounds, segments and supplies. A refused argument leaves the outputs
// untouched; otherwise arrays that a status does not define hold zero, or none.
//
// - `network` in: the problem.
// - `flow` out[arcs]: the optimal flow; a largest one if infeasible; a feasible one if unbounded.
// - `potential` out[nodes], optional: an arc's reduced cost is `cost + potential[tail] - potential[head]`.
// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_*` if there is none.
// - `shortfall` out, optional: if infeasible, the amount that cannot be routed.
// - `basis` inout[basis_size], optional: from `netstar_flow_basis_init_*`, to start from and to keep.
// - `basis_size` in: bytes in `basis`.
// - `options` in, optional: when to stop, and where the proof of no optimum goes.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots.
int32_t netstar_flow_i32(const netstar_network_i32 *network, int32_t *flow, int64_t *potential, int64_t *objective,
    int64_t *shortfall, void *basis, size_t basis_size, const netstar_flow_options *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_flow_i64(const netstar_network_i64 *network, int64_t *flow, int64_t *potential, int64_t *objective,
    int64_t *shortfall, void *basis, size_t basis_size, const netstar_flow_options *options, void *work,
    size_t work_size, netstar_report *report);
int32_t netstar_flow_f64(const netstar_network_f64 *network, double *flow, double *potential, double *objective,
    double *shortfall, void *basis, size_t basis_size, const netstar_flow_options *options, void *work,
    size_t work_size, netstar_report *report);

// `netstar_flow_*` by a named method.
//
// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
// - `network` in: the problem.
// - `flow` out[arcs]: the optimal flow; a largest one if infeasible; a feasible one if unbounded.
// - `potential` out[nodes], optional: an arc's reduced cost is `cost + potential[tail] - potential[head]`.
// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_*` if there is none.
// - `shortfall` out, optional: if infeasible, the amount that cannot be routed.
// - `basis` inout[basis_size], optional: from `netstar_flow_basis_init_*`, to start from and to keep.
// - `basis_size` in: bytes in `basis`.
// - `options` in, optional: when to stop, and where the proof of no optimum goes.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots.
int32_t netstar_flow_method_i32(int32_t method, const netstar_network_i32 *network, int32_t *flow, int64_t *potential,
    int64_t *objective, int64_t *shortfall, void *basis, size_t basis_size, const netstar_flow_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_method_i64(int32_t method, const netstar_network_i64 *network, int64_t *flow, int64_t *potential,
    int64_t *objective, int64_t *shortfall, void *basis, size_t basis_size, const netstar_flow_options *options,
    void *work, size_t work_size, netstar_report *report);
int32_t netstar_flow_method_f64(int32_t method, const netstar_network_f64 *network, double *flow, double *potential,
    double *objective, double *shortfall, void *basis, size_t basis_size, const netstar_flow_options *options,
    void *work, size_t work_size, netstar_report *report);

// The workspace of a flow. It does not depend on the costs, bounds, segments or supplies, and also
// covers the checker.
//
// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
// - `network` in: the problem.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_flow_workspace_i32(int32_t method, const netstar_network_i32 *network, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_flow_workspace_i64(int32_t method, const netstar_network_i64 *network, size_t *minimum,
    size_t *preferred, netstar_report *report);
int32_t netstar_flow_workspace_f64(int32_t method, const netstar_network_f64 *network, size_t *minimum,
    size_t *preferred, netstar_report *report);

// The size of a basis.
//
// - `network` in: the problem.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the same.
// - `report` out, optional: the outcome.
int32_t netstar_flow_basis_size_i32(const netstar_network_i32 *network, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_flow_basis_size_i64(const netstar_network_i64 *network, size_t *minimum, size_t *preferred,
    netstar_report *report);
int32_t netstar_flow_basis_size_f64(const netstar_network_f64 *network, size_t *minimum, size_t *preferred,
    netstar_report *report);

// Prepares an empty basis for problems with these tails and heads. The first solve with it starts
// cold. A basis may be copied with `memcpy`.
//
// - `network` in: the problem.
// - `basis` out[basis_size]: the basis.
// - `basis_size` in: bytes in `basis`.
// - `report` out, optional: the outcome.
int32_t netstar_flow_basis_init_i32(const netstar_network_i32 *network, void *basis, size_t basis_size,
    netstar_report *report);
int32_t netstar_flow_basis_init_i64(const netstar_network_i64 *network, void *basis, size_t basis_size,
    netstar_report *report);
int32_t netstar_flow_basis_init_f64(const netstar_network_f64 *network, void *basis, size_t basis_size,
    netstar_report *report);

#define NETSTAR_FLOW_BYTES_(nodes, per_node, arcs, per_arc) \
    ((per_node) * (size_t)(nodes) + (per_arc) * (size_t)(arcs) + 768)

/* Bytes of workspace for netstar_flow_* with linear costs, surplus or not. They also serve the checkers. */
#define NETSTAR_FLOW_WORKSPACE_I32(nodes, arcs) NETSTAR_FLOW_BYTES_(nodes, 88, arcs, 24)
#define NETSTAR_FLOW_WORKSPACE_I64(nodes, arcs) NETSTAR_FLOW_BYTES_(nodes, 128, arcs, 32)
#define NETSTAR_FLOW_WORKSPACE_F64(nodes, arcs) NETSTAR_FLOW_BYTES_(nodes, 104, arcs, 24)

/* The same with piecewise-linear costs, however many segments there are. */
#define NETSTAR_FLOW_PIECEWISE_WORKSPACE_I32(nodes, arcs) NETSTAR_FLOW_BYTES_(nodes, 120, arcs, 56)
#define NETSTAR_FLOW_PIECEWISE_WORKSPACE_I64(nodes, arcs) NETSTAR_FLOW_BYTES_(nodes, 168, arcs, 72)
#define NETSTAR_FLOW_PIECEWISE_WORKSPACE_F64(nodes, arcs) NETSTAR_FLOW_BYTES_(nodes, 136, arcs, 56)

/* Bytes for a basis with linear costs. */
#define NETSTAR_FLOW_BASIS_SIZE_I32(nodes, arcs) (5 * (size_t)(nodes) + (size_t)(arcs) + 192)
#define NETSTAR_FLOW_BASIS_SIZE_I64(nodes, arcs) NETSTAR_FLOW_BASIS_SIZE_I32(nodes, arcs)
#define NETSTAR_FLOW_BASIS_SIZE_F64(nodes, arcs) NETSTAR_FLOW_BASIS_SIZE_I32(nodes, arcs)

/* The same with piecewise-linear costs. */
#define NETSTAR_FLOW_PIECEWISE_BASIS_SIZE_I32(nodes, arcs) (5 * (size_t)(nodes) + 4 * (size_t)(arcs) + 192)
#define NETSTAR_FLOW_PIECEWISE_BASIS_SIZE_I64(nodes, arcs) (5 * (size_t)(nodes) + 8 * (size_t)(arcs) + 192)
#define NETSTAR_FLOW_PIECEWISE_BASIS_SIZE_F64(nodes, arcs) NETSTAR_FLOW_PIECEWISE_BASIS_SIZE_I64(nodes, arcs)

/* ==================================================================================================================
 * generalized: Generalized networks.
 * ================================================================================================================== */

// A checked view of a generalized network in the caller's arrays, filled by
// `netstar_generalized_network_init_f64`. After changing any of the arrays, fill it again.
typedef struct netstar_generalized_network_f64 {
  // `supply[nodes]`.
  const double *supply;
  // `tail[arcs]`.
  const int32_t *tail;
  // `head[arcs]`.
  const int32_t *head;
  // `lower[arcs]`, or NULL.
  const double *lower;
  // `upper[arcs]`, or NULL.
  const double *upper;
  // `cost[arcs]`.
  const double *cost;
  // `gain[arcs]`.
  const double *gain;
  // `draw[arcs]`, or NULL.
  const double *draw;
  // The number of nodes.
  int32_t nodes;
  // The number of arcs.
  int32_t arcs;
  // 1 if positive supplies are upper limits.
  int32_t surplus;
  // 0 or 1.
  int32_t base;
  // Private: marks the view as checked.
  int32_t tag;
  // Private: room to grow.
  int64_t reserved[10];
} netstar_generalized_network_f64;

// Options of a generalized flow. All zero, or NULL in its place, solves to the end.
typedef struct netstar_generalized_options {
  // When to stop early; a step is a pivot.
  netstar_control control;
  // out[arcs], optional: after `NETSTAR_UNBOUNDED`, a change of flow that lowers the cost for ever.
  double *ray;
  // Must be zero.
  int64_t reserved[8];
} netstar_generalized_options;

// Proves a flow optimal, or gives `NETSTAR_REFUTED`.
//
// - `network` in: the problem.
// - `flow` in[arcs]: as the solver gave it.
// - `potential` in[nodes]: as the solver gave it.
// - `objective` in: as the solver gave it.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_check_f64(const netstar_generalized_network_f64 *network, const double *flow,
    const double *potential, double objective, void *work, size_t work_size, netstar_report *report);

// Proves a problem infeasible, or gives `NETSTAR_REFUTED`.
//
// - `network` in: the problem.
// - `potential` in[nodes]: as the solver gave it.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_blocking_check_f64(const netstar_generalized_network_f64 *network, const double *potential,
    void *work, size_t work_size, netstar_report *report);

// Proves a problem unbounded, or gives `NETSTAR_REFUTED`.
//
// - `network` in: the problem.
// - `flow` in[arcs]: as the solver gave it.
// - `ray` in[arcs]: as the solver gave it.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_ray_check_f64(const netstar_generalized_network_f64 *network, const double *flow,
    const double *ray, void *work, size_t work_size, netstar_report *report);

// The workspace of the three checkers.
//
// - `network` in: the problem.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_check_workspace_f64(const netstar_generalized_network_f64 *network, size_t *minimum,
    size_t *preferred, netstar_report *report);

// Checks a generalized network in linear time, and makes a view of it. At each node, `draw * flow`
// over the arcs out, less `gain * flow` over the arcs in, is the supply.
//
// - `network` out: the view; unprepared after an error.
// - `nodes` in: the number of nodes.
// - `arcs` in: the number of arcs.
// - `supply` in[nodes], kept: a demand is negative.
// - `tail` in[arcs], kept: the node that each arc leaves, or none (`base - 1`).
// - `head` in[arcs], kept: the node that each arc leads to, or none.
// - `lower` in[arcs], optional, kept: the least flow on each arc; NULL means zero.
// - `upper` in[arcs], optional, kept: the most; `NETSTAR_INF_F64`, or NULL for all, means no limit.
// - `cost` in[arcs], kept: the cost of a unit of flow.
// - `gain` in[arcs], kept: what a unit brings to the head, of either sign.
// - `draw` in[arcs], optional, kept: what a unit takes from the tail, of either sign; NULL means 1.
// - `surplus` in: 1 lets a node with a positive supply send anything from zero to that much.
// - `base` in: 0 or 1.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_network_init_f64(netstar_generalized_network_f64 *network, int32_t nodes, int32_t arcs,
    const double *supply, const int32_t *tail, const int32_t *head, const double *lower, const double *upper,
    const double *cost, const double *gain, const double *draw, int32_t surplus, int32_t base, netstar_report *report);

// A flow of least cost in a generalized network. With a basis, the run starts where the last one
// ended or was stopped, whatever has changed. A refused argument leaves the outputs untouched;
// otherwise arrays that a status does not define hold zero.
//
// - `network` in: the problem.
// - `flow` out[arcs]: the optimal flow; the nearest miss if infeasible; a feasible one if unbounded.
// - `potential` out[nodes], optional: the prices of an optimum, or the weights that prove infeasibility.
// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_F64` if there is none.
// - `shortfall` out, optional: if infeasible, the total by which `flow` misses the supplies.
// - `basis` inout[basis_size], optional: from `netstar_generalized_basis_init_f64`, to start from and to keep.
// - `basis_size` in: bytes in `basis`.
// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots.
int32_t netstar_generalized_f64(const netstar_generalized_network_f64 *network, double *flow, double *potential,
    double *objective, double *shortfall, void *basis, size_t basis_size, const netstar_generalized_options *options,
    void *work, size_t work_size, netstar_report *report);

// `netstar_generalized_f64` by a named method.
//
// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
// - `network` in: the problem.
// - `flow` out[arcs]: the optimal flow; the nearest miss if infeasible; a feasible one if unbounded.
// - `potential` out[nodes], optional: the prices of an optimum, or the weights that prove infeasibility.
// - `objective` out, optional: the cost of the optimal flow; `NETSTAR_INF_F64` if there is none.
// - `shortfall` out, optional: if infeasible, the total by which `flow` misses the supplies.
// - `basis` inout[basis_size], optional: from `netstar_generalized_basis_init_f64`, to start from and to keep.
// - `basis_size` in: bytes in `basis`.
// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots.
int32_t netstar_generalized_method_f64(int32_t method, const netstar_generalized_network_f64 *network, double *flow,
    double *potential, double *objective, double *shortfall, void *basis, size_t basis_size,
    const netstar_generalized_options *options, void *work, size_t work_size, netstar_report *report);

// The workspace of a generalized flow. It depends on the sizes alone, and also covers the checkers.
//
// - `method` in: `NETSTAR_METHOD_AUTO` or `NETSTAR_METHOD_SIMPLEX`.
// - `network` in: the problem.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_workspace_f64(int32_t method, const netstar_generalized_network_f64 *network,
    size_t *minimum, size_t *preferred, netstar_report *report);

// The size of a basis.
//
// - `network` in: the problem.
// - `minimum` out, optional: the bytes that it needs.
// - `preferred` out, optional: the bytes with which it is fastest.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_basis_size_f64(const netstar_generalized_network_f64 *network, size_t *minimum,
    size_t *preferred, netstar_report *report);

// Prepares an empty basis for problems of this size.
//
// - `network` in: the problem.
// - `basis` out[basis_size]: the basis.
// - `basis_size` in: bytes in `basis`.
// - `report` out, optional: the outcome.
int32_t netstar_generalized_basis_init_f64(const netstar_generalized_network_f64 *network, void *basis,
    size_t basis_size, netstar_report *report);

/* Bytes of workspace for netstar_generalized_f64. They also serve the checkers. */
#define NETSTAR_GENERALIZED_WORKSPACE_F64(nodes, arcs) (304 * (size_t)(nodes) + 48 * (size_t)(arcs) + 768)

/* Bytes for a basis. */
#define NETSTAR_GENERALIZED_BASIS_SIZE_F64(nodes, arcs) (5 * (size_t)(nodes) + (size_t)(arcs) + 192)

/* ==================================================================================================================
 * multiflow: Multicommodity flow.
 * ================================================================================================================== */

// A checked view of a multicommodity problem in the caller's arrays: `netstar_multiflow_network_init_f64`
// gives it arcs, and one of the two `set` calls commodities. It may be read, copied and shared by
// threads. After changing any of the arrays, make both calls again.
typedef struct netstar_multiflow_network_f64 {
  // `tail[arcs]`.
  const int32_t *tail;
  // `head[arcs]`.
  const int32_t *head;
  // `cost[arcs]`.
  const double *cost;
  // `capacity[arcs]`, or NULL.
  const double *capacity;
  // `origin[commodities]`, or NULL if the commodities are supplies.
  const int32_t *origin;
  // `destination[commodities]`, or NULL likewise.
  const int32_t *destination;
  // `demand[commodities]`, or NULL likewise.
  const double *demand;
  // `supply[commodities * nodes]`, or NULL if the commodities are demands.
  const double *supply;
  // `own_cost[commodities * arcs]`, or NULL.
  const double *own_cost;
  // `lower[commodities * arcs]`, or NULL.
  const double *lower;
  // `upper[commodities * arcs]`, or NULL.
  const double *upper;
  // `weight[commodities]`, or NULL.
  const double *weight;
  // The number of nodes.
  int32_t nodes;
  // The number of arcs.
  int32_t arcs;
  // The number of commodities.
  int32_t commodities;
  // 0 or 1.
  int32_t base;
  // 1 if the commodities are supply vectors, and 0 if they are demands.
  int32_t has_supplies;
  // Private: marks the view as checked.
  int32_t tag;
  // Private: what the check learned, and room to grow.
  int64_t reserved[10];
} netstar_multiflow_network_f64;

// Options of a multicommodity flow. All zero, or NULL in its place, solves to the end.
typedef struct netstar_multiflow_options {
  // When to stop early; a step is a pivot or one subproblem.
  netstar_control control;
  // out[nodes], optional: after `NETSTAR_UNBOUNDED`, the `report.count` arcs of a cycle of commodity `report.element`.
  int32_t *cycle;
  // Accepts a flow, as `NETSTAR_FEASIBLE`, that is above its bound by at most this share of its cost.
  // Zero means the optimum, or 0.005 for `resource`; `partition` always goes on to the optimum.
  double gap;
  // Must be zero.
  int64_t reserved[8];
} netstar_multiflow_options;

// Verifies, in linear time, that a flow is feasible and costs `objective`, and that no feasible flow
// costs less than `lower_bound`.
//
// - `network` in: the problem.
// - `flow` in[commodities * arcs]: as the solver gave it.
// - `price` in[arcs]: as the solver gave it.
// - `potential` in[commodities * nodes]: as the solver gave it.
// - `objective` in: the cost claimed.
// - `lower_bound` in: the bound claimed; give `objective` to verify that the flow is optimal.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `NETSTAR_REFUTED` names the entry at fault.
int32_t netstar_multiflow_check_f64(const netstar_multiflow_network_f64 *network, const double *flow,
    const double *price, const double *potential, double objective, double lower_bound, void *work, size_t work_size,
    netstar_report *report);

// Verifies that prices prove the problem infeasible.
//
// - `network` in: the problem.
// - `price` in[arcs]: as the solver gave it.
// - `potential` in[commodities * nodes]: as the solver gave it.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `NETSTAR_REFUTED` names the entry at fault.
int32_t netstar_multiflow_blocking_check_f64(const netstar_multiflow_network_f64 *network, const double *price,
    const double *potential, void *work, size_t work_size, netstar_report *report);

// Verifies that a feasible flow and a cycle prove the problem unbounded.
//
// - `network` in: the problem.
// - `flow` in[commodities * arcs]: as the solver gave it.
// - `commodity` in: the solver's `report.element`.
// - `count` in: the solver's `report.count`.
// - `cycle` in[count]: arcs, in order.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `NETSTAR_REFUTED` names the entry at fault.
int32_t netstar_multiflow_cycle_check_f64(const netstar_multiflow_network_f64 *network, const double *flow,
    int32_t commodity, int32_t count, const int32_t *cycle, void *work, size_t work_size, netstar_report *report);

// The workspace of the checkers.
//
// - `network` in: the problem.
// - `minimum` out, optional: bytes needed.
// - `preferred` out, optional: the same.
// - `report` out, optional: the outcome.
int32_t netstar_multiflow_check_workspace_f64(const netstar_multiflow_network_f64 *network, size_t *minimum,
    size_t *preferred, netstar_report *report);

// Checks the arcs of a multicommodity problem in linear time, and makes a view with no commodity yet.
// Nothing is copied.
//
// - `network` out: the view; unprepared after an error.
// - `nodes` in: the number of nodes.
// - `arcs` in: the number of arcs.
// - `tail` in[arcs], kept: the node that each arc leaves.
// - `head` in[arcs], kept: the node that each arc leads to.
// - `cost` in[arcs], kept: the cost of a unit of any commodity.
// - `capacity` in[arcs], optional, kept: shared by all; `NETSTAR_INF_F64`, or NULL, means no limit.
// - `base` in: 0 or 1, the number of the first node, arc and commodity.
// - `report` out, optional: the outcome.
int32_t netstar_multiflow_network_init_f64(netstar_multiflow_network_f64 *network, int32_t nodes, int32_t arcs,
    const int32_t *tail, const int32_t *head, const double *cost, const double *capacity, int32_t base,
    netstar_report *report);

// Gives the commodities as origin-destination demands, in place of any given before.
//
// - `network` inout: the view; unprepared after an error.
// - `commodities` in: the number of commodities.
// - `origin` in[commodities], kept: where each starts.
// - `destination` in[commodities], kept: where each ends.
// - `demand` in[commodities], kept: how much of each is sent.
// - `weight` in[commodities], optional, kept: the capacity that a unit of each takes; NULL means 1.
// - `report` out, optional: the outcome.
int32_t netstar_multiflow_network_set_demands_f64(netstar_multiflow_network_f64 *network, int32_t commodities,
    const int32_t *origin, const int32_t *destination, const double *demand, const double *weight,
    netstar_report *report);

// Gives the commodities as supply vectors, in place of any given before. Each table holds the entries
// of one commodity after another; a report names an entry by its commodity and then its node or arc.
//
// - `network` inout: the view; unprepared after an error.
// - `commodities` in: the number of commodities.
// - `supply` in[commodities * nodes], kept: flow out minus flow in; each commodity's sum to zero.
// - `own_cost` in[commodities * arcs], optional, kept: used instead of the view's costs.
// - `lower` in[commodities * arcs], optional, kept: the least flow, not negative; NULL means zero.
// - `upper` in[commodities * arcs], optional, kept: the most; `NETSTAR_INF_F64`, or NULL for all, means no limit.
// - `weight` in[commodities], optional, kept: the capacity that a unit of each takes; NULL means 1.
// - `report` out, optional: the outcome.
int32_t netstar_multiflow_network_set_supplies_f64(netstar_multiflow_network_f64 *network, int32_t commodities,
    const double *supply, const double *own_cost, const double *lower, const double *upper, const double *weight,
    netstar_report *report);

// A multicommodity flow of least cost. A refused argument leaves the outputs untouched; otherwise
// arrays that a status does not define hold zero, or none. If the workspace proves too small during the
// run, `report.needed` is the size to try next.
//
// - `network` in: the problem.
// - `arc_flow` out[arcs]: the sum of the commodities' flows, without their weights.
// - `flow` out[commodities * arcs], optional: the flows of one commodity after another.
// - `price` out[arcs], optional: what a unit of each capacity is worth; if infeasible, the proof.
// - `potential` out[commodities * nodes], optional: the rest of the proof, for the checkers.
// - `objective` out, optional: the cost of the flow; `NETSTAR_INF_F64` if there is no solution.
// - `lower_bound` out, optional: no feasible flow costs less; minus infinity if there is no solution.
// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots and subproblems.
int32_t netstar_multiflow_f64(const netstar_multiflow_network_f64 *network, double *arc_flow, double *flow,
    double *price, double *potential, double *objective, double *lower_bound, const netstar_multiflow_options *options,
    void *work, size_t work_size, netstar_report *report);

// `netstar_multiflow_f64` by a named method.
//
// - `method` in: `NETSTAR_METHOD_AUTO`, `_PARTITION`, `_PRICE` or `_RESOURCE`.
// - `network` in: the problem.
// - `arc_flow` out[arcs]: the sum of the commodities' flows, without their weights.
// - `flow` out[commodities * arcs], optional: the flows of one commodity after another.
// - `price` out[arcs], optional: what a unit of each capacity is worth; if infeasible, the proof.
// - `potential` out[commodities * nodes], optional: the rest of the proof, for the checkers.
// - `objective` out, optional: the cost of the flow; `NETSTAR_INF_F64` if there is no solution.
// - `lower_bound` out, optional: no feasible flow costs less; minus infinity if there is no solution.
// - `options` in, optional: when to stop, and where the proof of unboundedness goes.
// - `work` out[work_size]: scratch.
// - `work_size` in: bytes in `work`.
// - `report` out, optional: `steps` counts pivots and subproblems.
int32_t netstar_multiflow_method_f64(int32_t method, const netstar_multiflow_network_f64 *network, double *arc_flow,
    double *flow, double *price, double *potential, double *objective, double *lower_bound,
    const netstar_multiflow_options *options, void *work, size_t work_size, netstar_report *report);

// The workspace of a method. The minimum lets 64 capacities bind, and the preferred size up to 1,448.
// Both serve the checkers.
//
// - `method` in: as for `netstar_multiflow_method_f64`.
// - `network` in: the problem, with its commodities.
// - `minimum` out, optional: bytes with which a run starts.
// - `preferred` out, optional: bytes with which it is fastest, and seldom asks for more.
// - `report` out, optional: the outcome.
int32_t netstar_multiflow_workspace_f64(int32_t method, const netstar_multiflow_network_f64 *network, size_t *minimum,
    size_t *preferred, netstar_report *report);

#define NETSTAR_MULTIFLOW_ORDER_(arcs) ((size_t)(arcs) < 64 ? (size_t)(arcs) : 64)

/* The least workspace of netstar_multiflow_f64, for demands and costs that are not negative. It lets 64 capacities
 * bind; a run that needs more says how much to give. It also serves the checkers. */
#define NETSTAR_MULTIFLOW_WORKSPACE_F64(nodes, arcs, commodities)               \
    (48 * (size_t)(nodes) + 352 * (size_t)(arcs) + 576 * (size_t)(commodities) + \
     5120 * NETSTAR_MULTIFLOW_ORDER_(arcs) + 32768)

#ifdef __cplusplus
}
#endif

#endif /* NETSTAR_H */
