/* Next hops, alternates, ranges, what-if and repair on the seven-node network, with 32-bit sizes. */
#include "check.h"

enum { NODES = 7, ARCS = 13, WIDTH = 3 };

void device_case(void) {
    static const int32_t first[] = {1, 4, 7, 8, 10, 13, 14, 14}, head[] = {2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7};
    static const int32_t arc = 6;
    static const int64_t negative = -1;
    static int64_t length[] = {3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6}, distance[] = {0, 3, 8, 9, 7, 14, 13};
    static int64_t lower[ARCS], upper[ARCS], value[NODES], at[NODES];
    static int32_t pred_arc[] = {0, 1, 2, 5, 6, 11, 9}, node[NODES], hop[NODES][WIDTH], alternate[NODES][WIDTH];
    static char work[NETSTAR_ALTERNATES_WORKSPACE_I64(NODES, ARCS) + NETSTAR_RANGES_WORKSPACE_I64(NODES, ARCS)];
    static char analysis[NETSTAR_WHAT_IF_SIZE_I64(NODES)], repair[NETSTAR_REPAIR_SIZE_I64(NODES, ARCS)];
    static netstar_graph_i64 graph;
    static netstar_report report;
    CHECK_OK(netstar_graph_init_i64(&graph, NODES, first, head, length, 1, &report));

    CHECK_OK(netstar_hops_i64(&graph, 1, distance, WIDTH, hop[0], NULL, work, sizeof work, &report));
    CHECK_OK(netstar_alternates_i64(&graph, 1, distance, WIDTH, hop[0], alternate[0], NULL, NULL, work, sizeof work,
                                    &report));
    CHECK_ARRAY(int32_t, hop[5], 2, 0, 0);
    CHECK_ARRAY(int32_t, alternate[5], 3, 5, 0);
    CHECK_OK(netstar_alternates_check_i64(&graph, 1, distance, WIDTH, hop[0], alternate[0], NULL, NULL, work,
                                          sizeof work, &report));

    CHECK_OK(netstar_ranges_i64(&graph, 1, distance, pred_arc, lower, upper, NULL, NULL, NULL, work, sizeof work,
                                &report));
    CHECK_ARRAY(int64_t, lower, 2, 5, 7, 5, 3, 3, 6, 0, 0, 1, 0, 6, 0);
    CHECK_ARRAY(int64_t, upper, 5, 9, NETSTAR_INF_I64);

    CHECK_OK(netstar_what_if_i64(&graph, 1, distance, pred_arc, arc, 0, 0, node, value, NULL, analysis,
                                 sizeof analysis, NULL, work, sizeof work, &report));
    CHECK_ARRAY(int64_t, value, 6, 6, 3, 1);
    CHECK_OK(netstar_what_if_check_i64(&graph, 1, distance, pred_arc, arc, 0, 0, 4, node, value, 0, NULL, work,
                                       sizeof work, &report));
    CHECK_OK(netstar_what_if_tree_i64(&graph, analysis, sizeof analysis, 0, at, NULL, NULL, &report));
    CHECK_ARRAY(int64_t, at, 0, 3, 5, 9, 3, 10, 12);

    CHECK_OK(netstar_repair_init_i64(&graph, 1, distance, pred_arc, repair, sizeof repair, NULL, &report));
    CHECK_OK(netstar_graph_set_lengths_i64(&graph, length, 1, &arc, &negative, &report));
    CHECK_OK(netstar_repair_i64(&graph, repair, sizeof repair, 1, &arc, distance, NULL, pred_arc, WIDTH, hop[0], NULL,
                                NULL, work, sizeof work, &report));
    CHECK_ARRAY(int64_t, distance, 0, 3, 4, 9, 2, 9, 11);
    CHECK_ARRAY(int32_t, hop[2], 2, 0, 0);

    if (sizeof(size_t) == 4) { /* the bytes of this table would wrap around */
        netstar_hops_i64(&graph, 1, distance, 1 << 30, hop[0], NULL, work, sizeof work, &report);
        CHECK_EQUAL(report.fault, NETSTAR_FAULT_TOO_LARGE);
    }
}
