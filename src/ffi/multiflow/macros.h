#define NETSTAR_MULTIFLOW_ORDER_(arcs) ((size_t)(arcs) < 64 ? (size_t)(arcs) : 64)

/* The least workspace of netstar_multiflow_f64, for demands and costs that are not negative. It lets 64 capacities
 * bind; a run that needs more says how much to give. It also serves the checkers. */
#define NETSTAR_MULTIFLOW_WORKSPACE_F64(nodes, arcs, commodities)               \
    (48 * (size_t)(nodes) + 352 * (size_t)(arcs) + 576 * (size_t)(commodities) + \
     5120 * NETSTAR_MULTIFLOW_ORDER_(arcs) + 32768)
