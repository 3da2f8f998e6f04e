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
