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
