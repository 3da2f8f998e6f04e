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
