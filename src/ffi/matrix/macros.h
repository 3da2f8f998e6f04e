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
