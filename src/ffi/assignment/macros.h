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
