/* Bytes of workspace for netstar_generalized_f64. They also serve the checkers. */
#define NETSTAR_GENERALIZED_WORKSPACE_F64(nodes, arcs) (304 * (size_t)(nodes) + 48 * (size_t)(arcs) + 768)

/* Bytes for a basis. */
#define NETSTAR_GENERALIZED_BASIS_SIZE_F64(nodes, arcs) (5 * (size_t)(nodes) + (size_t)(arcs) + 192)
