/* Every route method, 64-bit labels on a 32-bit processor, and the answer to a request for threads. */
#include "check.h"
#include "seven_nodes.h"

static char query[4096];
static int32_t first[2][8], head[2][13], path[7], arcs[7];

static void every_method(void) {
    static const int32_t lengths[] = {SEVEN_LENGTHS}, bounds[] = {13, 10, 15, 4, 9, 6, 0};
    static const int32_t methods[] = {
        NETSTAR_METHOD_AUTO,         NETSTAR_METHOD_DIJKSTRA, NETSTAR_METHOD_DIAL,        NETSTAR_METHOD_DANTZIG,
        NETSTAR_METHOD_TWO_DIJKSTRA, NETSTAR_METHOD_TWO_DIAL, NETSTAR_METHOD_TWO_DANTZIG, NETSTAR_METHOD_FIRST_LABEL,
        NETSTAR_METHOD_FIRST_MEET,   NETSTAR_METHOD_BEST_MEET};
    static int32_t length[2][13], distance, bound;
    static netstar_graph_i32 given, star[2];
    static netstar_route_guide_i32 guide;
    static netstar_report report;
    static const netstar_route_options_i32 options = {.lower_bound = &bound};
    CHECK_OK(netstar_graph_init_i32(&given, 7, seven_first, seven_head, lengths, 1, NULL));
    for (int32_t way = NETSTAR_FORWARD; way <= NETSTAR_BACKWARD; way++)
        CHECK_OK(netstar_graph_rebuild_i32(&star[way], &given, way, 1, first[way], head[way], length[way], NULL, NULL));
    CHECK_OK(netstar_route_query_init_i32(&star[0], &star[1], query + 1, sizeof query - 1, NULL));
    for (int32_t place = 0; place < COUNT(methods); place++) {
        CHECK_STATUS(netstar_route_method_i32(methods[place], &star[0], &star[1], 1, 7, &distance, NULL, arcs, 7,
                                              &options, query + 1, sizeof query - 1, &report),
                     place < 7 ? NETSTAR_OPTIMAL : NETSTAR_HEURISTIC);
        CHECK(bound <= 13 && distance >= 13 && (place >= 7 || bound == distance));
        CHECK_OK(netstar_route_check_i32(&star[0], 1, 7, distance, (int32_t)report.count, arcs, NULL, NULL));
    }
    CHECK_OK(netstar_route_guide_init_i32(&guide, &star[0], bounds, NULL));
    CHECK_OK(netstar_route_guided_i32(&star[0], &guide, 1, 7, NULL, path, NULL, 7, NULL, query + 1, sizeof query - 1, NULL));
    CHECK_ARRAY(int32_t, path, 1, 2, 4, 7);
}

static void soft_floats_and_threads(void) {
    static const double length[] = {SEVEN_LENGTHS};
    static double back_length[13], potential[7], distance;
    static netstar_graph_f64 forward, backward;
    static netstar_route_options_f64 options;
    static netstar_worker worker;
    const size_t size = NETSTAR_ROUTE_QUERY_SIZE_F64(7);
    options.potential = potential;
    CHECK_OK(netstar_graph_init_f64(&forward, 7, seven_first, seven_head, length, 1, NULL));
    CHECK_OK(netstar_graph_rebuild_f64(&backward, &forward, NETSTAR_BACKWARD, 0, first[1], head[1], back_length, NULL, NULL));
    CHECK_OK(netstar_route_query_init_f64(&forward, &backward, query, size, NULL));
    CHECK_OK(netstar_route_f64(&forward, &backward, 1, 6, &distance, NULL, arcs, 7, &options, query, size, NULL));
    CHECK(distance == 14);
    CHECK_OK(netstar_route_check_f64(&forward, 1, 6, distance, 3, arcs, potential, NULL));

    /* The device's library has no threads, and the host's has. */
#if defined(__unix__) || defined(__APPLE__) || defined(_WIN32)
    const int32_t expected = NETSTAR_OPTIMAL;
#else
    const int32_t expected = NETSTAR_UNSUPPORTED;
#endif
    options.worker = &worker;
    CHECK_STATUS(netstar_worker_init(&worker, NULL), expected);
    CHECK_STATUS(netstar_route_f64(&forward, &backward, 1, 6, NULL, NULL, NULL, 0, &options, query, size, NULL), expected);
    CHECK_STATUS(netstar_worker_free(&worker, NULL), expected);
}

void device_case(void) {
    every_method();
    soft_floats_and_threads();
}
