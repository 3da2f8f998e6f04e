/* The star builder and a report's sentence, with 32-bit sizes. */
#include "check.h"

void device_case(void) {
    static const int32_t tail[] = {2, 1, 1, 3}, head[] = {3, 3, 2, 1};
    static const double length[] = {1, 9, 5, 7};
    static int32_t first[4], star_head[4];
    static double star_length[4];
    static netstar_graph_f64 graph;
    static netstar_report report;
    CHECK_OK(netstar_graph_build_f64(&graph, 3, 4, tail, head, length, 1, NETSTAR_FORWARD, 1, first, star_head,
                                     star_length, NULL, &report));
    CHECK_ARRAY(int32_t, first, 1, 3, 4, 5);
    CHECK_ARRAY(double, star_length, 5, 9, 1, 7);

    netstar_graph_init_f64(&graph, 2, first, star_head, star_length, 1, &report);
    CHECK_TEXT(&report, "head[2] is 3, but the graph has nodes 1 to 2");

    if (sizeof(size_t) == 4) { /* four bytes for each of these nodes would wrap around */
        netstar_graph_init_f64(&graph, 1 << 30, first, star_head, star_length, 1, &report);
        CHECK_EQUAL(report.fault, NETSTAR_FAULT_TOO_LARGE);
    }
}
