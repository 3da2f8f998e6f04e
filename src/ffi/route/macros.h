/* Bytes for a route query object that serves netstar_route_* and netstar_route_guided_*. */
#define NETSTAR_ROUTE_QUERY_SIZE_I32(nodes) (NETSTAR_ROUTE_SIZE_(nodes, 40, 56) + 1024)
#define NETSTAR_ROUTE_QUERY_SIZE_I64(nodes) (NETSTAR_ROUTE_SIZE_(nodes, 60, 80) + 1280)
#define NETSTAR_ROUTE_QUERY_SIZE_F32(nodes) NETSTAR_ROUTE_QUERY_SIZE_I32(nodes)
#define NETSTAR_ROUTE_QUERY_SIZE_F64(nodes) NETSTAR_ROUTE_QUERY_SIZE_I64(nodes)
#define NETSTAR_ROUTE_SIZE_(nodes, each, chunk) \
    ((each) * (size_t)(nodes) + (chunk) * ((nodes) < 1024 ? (size_t)(nodes) / 4 : (size_t)256))
