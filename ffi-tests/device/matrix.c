/* All pairs by every method, a table, and an index on an order that a host computed. */
#include "check.h"

/* A cycle of length zero beside a huge negative length, which takes the longest way through the searches. */
static void negative_floats(void *work, size_t size) {
    static const int32_t first[] = {0, 1, 2, 4}, head[] = {1, 2, 1, 0};
    static const double length[] = {-1e18, -0.1, 0.1, 2e18};
    static double distance[9];
    static int32_t next[9];
    static netstar_graph_f64 graph;
    CHECK_OK(netstar_graph_init_f64(&graph, 3, first, head, length, 0, NULL));
    CHECK_OK(netstar_matrix_method_f64(NETSTAR_METHOD_NXN, &graph, distance, next, 3, 0, NULL, work, size, NULL));
    CHECK(distance[7] == 0.1);
    CHECK_OK(netstar_matrix_check_f64(&graph, distance, next, 3, 0, work, size, NULL));
    CHECK_OK(netstar_table_check_f64(&graph, 3, NULL, 3, NULL, distance, 3, 0, work, size, NULL));
}

void device_case(void) {
    static const int32_t first[] = {1, 4, 7, 8, 10, 13, 14, 14}, head[] = {2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7};
    static const int32_t length[] = {3, 8, 9, 11, 6, 4, 9, -1, 4, 2, 7, 9, 6}, order[] = {1, 2, 6, 7, 3, 4, 5};
    static const int32_t methods[] = {NETSTAR_METHOD_AUTO,    NETSTAR_METHOD_NXN,      NETSTAR_METHOD_IHU,
                                      NETSTAR_METHOD_DANTZIG, NETSTAR_METHOD_SQUARING, NETSTAR_METHOD_TREES};
    static int32_t distance[49], next[49], path[7], found;
    static char work[3072], index[1024];
    static netstar_graph_i32 graph;
    static netstar_report report;
    CHECK_OK(netstar_graph_init_i32(&graph, 7, first, head, length, 1, NULL));
    for (int32_t m = 0; m < COUNT(methods); m++) {
        CHECK_OK(netstar_matrix_method_i32(methods[m], &graph, distance, next, 7, 0, NULL, work, sizeof work, NULL));
        CHECK_ARRAY(int32_t, distance, 0, 3, 8, 9, 7, 14, 13);
        CHECK_OK(netstar_matrix_check_i32(&graph, distance, next, 7, 0, work, sizeof work, NULL));
    }
    CHECK_OK(netstar_table_i32(&graph, 2, order, 2, order + 2, distance, 2, 0, NULL, work,
                               NETSTAR_TABLE_WORKSPACE_I32(7), NULL));
    CHECK_ARRAY(int32_t, distance, 14, 13, 11, 10);
    CHECK_OK(netstar_table_check_i32(&graph, 2, order, 2, order + 2, distance, 2, 0, work,
                                     NETSTAR_TABLE_CHECK_WORKSPACE_I32(7), NULL));
    negative_floats(work, sizeof work);

    CHECK_OK(netstar_index_init_i32(&graph, order, index, sizeof index, NULL, work, NETSTAR_INDEX_WORKSPACE_I32(7, 13),
                                    NULL));
    CHECK_OK(netstar_index_route_i32(&graph, index, sizeof index, 1, 7, &found, path, NULL, 7, NULL, work, sizeof work,
                                     &report));
    CHECK(found == 13 && report.count == 3);
    CHECK_ARRAY(int32_t, path, 1, 2, 4, 7);
    CHECK_OK(netstar_index_order_i32(&graph, path, NULL, work, sizeof work, NULL));
}
