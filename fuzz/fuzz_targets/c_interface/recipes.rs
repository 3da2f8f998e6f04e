//! The order in which a program calls each family's functions. `Step` in session.rs has the notation.

use crate::HEADER;

pub struct Recipe {
    pub family: &'static str,
    pub types: &'static [&'static str],
    /// Steps with `;` between them.
    parts: &'static [&'static str],
}

impl Recipe {
    pub fn steps(&self) -> impl Iterator<Item = &'static str> {
        self.parts.iter().flat_map(|part| part.split(';')).map(str::trim)
    }
}

const ALL_TYPES: &[&str] = &["i32", "i64", "f32", "f64"];
const FLOW_TYPES: &[&str] = &["i32", "i64", "f64"];

const STAR: &str = "graph_init; graph_set_no_transit";
const BUILT_STAR: &str = "graph_build star_length=length; gather_lengths; graph_set_no_transit";
const TREE_CHECKS: &str = "tree_check if=Optimal; tree_cycle_check if=NegativeCycle negative=1";
const ROUTE_CHECK: &str = "route_check if=Optimal forward=graph";
const ROUTE_QUERY: &str =
    "graph_rebuild original=graph graph=backward direction=1 sorted=1; route_query_init forward=graph";
const MATRIX_CHECKS: &str = "matrix_check if=Optimal; tree_cycle_check if=NegativeCycle negative=1";
const FLOW_CHECKS: &str = "flow_check if=Optimal; flow_blocking_check if=Infeasible; flow_cycle_check if=Unbounded";

const ASSIGN: &str = "assign; assign_check if=Optimal; assign_blocking_check if=Infeasible;
    assign_method; assign_check if=Optimal; assign_blocking_check if=Infeasible; assign_check; assign_blocking_check";
const SEMI_ASSIGN: &str = "semi_assign; semi_assign_check if=Optimal; semi_assign_blocking_check if=Infeasible;
    semi_assign_method; semi_assign_check if=Optimal; semi_assign_check; semi_assign_blocking_check";
const TRANSPORT: &str = "transport supply=amounts; transport_check if=Optimal; transport_blocking_check if=Infeasible;
    transport_method supply=amounts; transport_check if=Optimal; transport_check supply=amounts;
    transport_blocking_check supply=amounts";

const GENERALIZED_CHECKS: &str =
    "generalized_check if=Optimal; generalized_blocking_check if=Infeasible; generalized_ray_check if=Unbounded";
const MULTIFLOW: &str = "multiflow; multiflow_check if=Optimal; multiflow_blocking_check if=Infeasible;
    multiflow_method; multiflow_check if=Optimal; multiflow_check if=Feasible; multiflow_blocking_check if=Infeasible;
    multiflow_check; multiflow_blocking_check; multiflow_cycle_check";

const fn recipe(family: &'static str, types: &'static [&'static str], parts: &'static [&'static str]) -> Recipe {
    Recipe { family, types, parts }
}

#[rustfmt::skip]
pub const ALL: &[Recipe] = &[
    recipe("tree", ALL_TYPES, &[
        BUILT_STAR, "tree", TREE_CHECKS, "tree_method", TREE_CHECKS, "tree_method", TREE_CHECKS, "tree_heap", TREE_CHECKS,
        "tree_path; tree_check; tree_cycle_check",
    ]),
    recipe("tree", ALL_TYPES, &[
        STAR, "tree_longest; tree_longest_check if=Optimal; tree_cycle_check if=NotAcyclic negative=0; tree_longest_check",
        "tree_query_init; tree_query", TREE_CHECKS, "graph_set_lengths; tree_query", TREE_CHECKS,
        "graph_use_lengths; tree_query", TREE_CHECKS,
    ]),
    recipe("route", ALL_TYPES, &[
        BUILT_STAR, ROUTE_QUERY, "route forward=graph", ROUTE_CHECK, "route_method forward=graph", ROUTE_CHECK,
        "route_method forward=graph", ROUTE_CHECK, "route_check forward=graph",
        "tree graph=backward distance=bounds; route_guide_init forward=graph; route_guided forward=graph", ROUTE_CHECK,
    ]),
    recipe("matrix", ALL_TYPES, &[
        STAR, "matrix_floyd; matrix", MATRIX_CHECKS, "matrix_method", MATRIX_CHECKS, "matrix_check",
        "table; table_check if=Optimal; table_check",
        "matrix_plan_size; matrix_plan_init; graph_set_lengths; matrix_plan_solve", MATRIX_CHECKS,
    ]),
    recipe("matrix", ALL_TYPES, &[
        STAR, "index_order; index_size; index_init; index_customize; index_route; route_check if=Optimal forward=graph",
        "index_distances; index_table; table_check if=Optimal; graph_set_lengths; index_route; index_customize; index_distances",
    ]),
    recipe("sensitivity", ALL_TYPES, &[
        STAR, "tree root=1; hops root=1; hops_check if=Optimal; hops_check root=1",
        "alternates root=1; alternates_check if=Optimal; alternates_check root=1",
        "ranges root=1; ranges_check if=Optimal; ranges_check root=1; ranges_arc root=1; ranges; hops",
        "what_if root=1; what_if_check if=Optimal; what_if_tree",
        "what_if root=1 arc=0; what_if_check if=Optimal; what_if_tree; what_if_check root=1",
    ]),
    recipe("sensitivity", ALL_TYPES, &[
        STAR, "tree root=1; hops root=1; repair_init root=1; graph_set_lengths; repair",
        "graph_set_lengths values=other; repair_heap; graph_set_lengths arcs=other_arcs; repair",
    ]),
    recipe("flow", FLOW_TYPES, &[
        "network_init; flow_basis_init; flow", FLOW_CHECKS, "network_init cost=other; flow_method", FLOW_CHECKS,
        "network_init upper=other_upper; flow", FLOW_CHECKS, "flow_check; flow_blocking_check; flow_cycle_check",
    ]),
    recipe("flow", FLOW_TYPES, &[
        "network_init_piecewise; flow_basis_init; flow", FLOW_CHECKS, "network_init_piecewise supply=other; flow", FLOW_CHECKS,
    ]),
    recipe("assignment", ALL_TYPES, &["costs_init_dense", ASSIGN, "costs_init_dense cost=other", ASSIGN]),
    recipe("assignment", ALL_TYPES, &["costs_init_sparse", ASSIGN, "costs_init_sparse cost=other", ASSIGN]),
    recipe("assignment", FLOW_TYPES, &["costs_init_dense", SEMI_ASSIGN, TRANSPORT]),
    recipe("assignment", FLOW_TYPES, &["costs_init_sparse", SEMI_ASSIGN, TRANSPORT]),
    recipe("generalized", &["f64"], &[
        "generalized_network_init; generalized_basis_init; generalized", GENERALIZED_CHECKS,
        "generalized_network_init gain=other; generalized_method", GENERALIZED_CHECKS,
        "generalized_check; generalized_blocking_check; generalized_ray_check",
    ]),
    recipe("multiflow", &["f64"], &["multiflow_network_init; multiflow_network_set_demands", MULTIFLOW]),
    recipe("multiflow", &["f64"], &["multiflow_network_init; multiflow_network_set_supplies", MULTIFLOW]),
];

/// The header's functions, without their type.
fn functions() -> impl Iterator<Item = &'static str> {
    HEADER.functions.keys().filter_map(|name| name.strip_suffix("_f64"))
}

/// The size queries, which any recipe may end with.
pub fn size_queries() -> Vec<&'static str> {
    functions().filter(|name| name.ends_with("_workspace") || name.ends_with("_size")).collect()
}

/// Fails if the header has a function that nothing here calls.
pub fn assert_complete() {
    let steps = ALL.iter().flat_map(Recipe::steps).filter_map(|step| step.split(' ').next());
    let called: Vec<_> = steps.chain(size_queries()).collect();
    let missing: Vec<_> = functions().filter(|name| !called.contains(name)).collect();
    assert!(missing.is_empty(), "no recipe calls {missing:?}");
}
