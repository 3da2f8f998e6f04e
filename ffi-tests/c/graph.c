/* Graph views and star builders. */
#include "check.h"

#include <math.h>

static void view_points_at_the_callers_arrays(void) {
    const int32_t first[] = {1, 3, 4, 4}, head[] = {2, 3, 3};
    const double length[] = {5, 9, NETSTAR_INF_F64};
    const uint8_t no_transit[] = {0, 1, 0};
    netstar_graph_f64 graph;
    CHECK_OK(netstar_graph_init_f64(&graph, 3, first, head, length, 1, NULL));
    CHECK(graph.first == first && graph.head == head && graph.length == length && graph.no_transit == NULL);
    CHECK(graph.nodes == 3 && graph.arcs == 3 && graph.base == 1);
    CHECK_OK(netstar_graph_set_no_transit_f64(&graph, no_transit, NULL));
    CHECK(graph.no_transit == no_transit);

    const int32_t empty[] = {0};
    CHECK_OK(netstar_graph_init_f64(&graph, 0, empty, NULL, NULL, 0, NULL));
}

static void bad_stars_are_named(void) {
    const int32_t first[] = {1, 3, 4, 4}, falling[] = {1, 3, 2, 4}, head[] = {2, 3, 3}, stray[] = {2, 9, 3};
    const float length[] = {5, 9, 1}, not_a_number[] = {5, 9, NAN};
    netstar_graph_f32 graph;
    netstar_report report;
    CHECK_STATUS(netstar_graph_init_f32(&graph, 3, first, stray, length, 1, &report), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "head[2] is 9, but the graph has nodes 1 to 3");
    CHECK_STATUS(netstar_graph_set_no_transit_f32(&graph, NULL, &report), NETSTAR_INVALID_ARGUMENT);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_UNPREPARED);

    netstar_graph_init_f32(&graph, 3, falling, head, length, 1, &report);
    CHECK(report.fault == NETSTAR_FAULT_NOT_ASCENDING && report.element == 3 && !strcmp(report.argument, "first"));
    netstar_graph_init_f32(&graph, 3, first, head, not_a_number, 1, &report);
    CHECK(report.fault == NETSTAR_FAULT_NOT_A_NUMBER && report.element == 3 && !strcmp(report.argument, "length"));
    netstar_graph_init_f32(&graph, 3, first, NULL, length, 1, &report);
    CHECK(report.fault == NETSTAR_FAULT_NULL && !strcmp(report.argument, "head"));
    netstar_graph_init_f32(NULL, 3, first, head, length, 1, &report);
    CHECK(report.fault == NETSTAR_FAULT_NULL && !strcmp(report.argument, "graph"));
    netstar_graph_init_f32(&graph, -1, first, head, length, 1, &report);
    CHECK(report.fault == NETSTAR_FAULT_OUT_OF_RANGE && !strcmp(report.argument, "nodes"));
    netstar_graph_init_f32(&graph, 3, first, head, length, 2, &report);
    CHECK(report.fault == NETSTAR_FAULT_OUT_OF_RANGE && !strcmp(report.argument, "base"));
}

static void edited_view_is_refused(void) {
    const int32_t first[] = {0, 1, 1}, head[] = {1}, length[] = {4};
    netstar_graph_i32 graph;
    CHECK_OK(netstar_graph_init_i32(&graph, 2, first, head, length, 0, NULL));
    for (int bit = 0; bit < 31; bit++) {
        netstar_graph_i32 edited[3] = {graph, graph, graph};
        edited[0].nodes ^= 1 << bit;
        edited[1].arcs ^= 1 << bit;
        edited[2].base ^= 1 << bit;
        for (int field = 0; field < 3; field++)
            CHECK_STATUS(netstar_graph_set_no_transit_i32(&edited[field], NULL, NULL), NETSTAR_INVALID_ARGUMENT);
    }
}

static void builds_and_changes_stars(void) {
    const int32_t tail[] = {2, 1, 1, 3}, head[] = {3, 3, 2, 1};
    const int64_t length[] = {1, 9, 5, 7};
    int32_t first[4], star_head[4], permutation[4], back_first[4], back_head[4];
    int64_t star_length[4], back_length[4];
    netstar_graph_i64 graph, backward;
    CHECK_OK(netstar_graph_build_i64(&graph, 3, 4, tail, head, length, 1, NETSTAR_FORWARD, 1, first, star_head,
                                     star_length, permutation, NULL));
    CHECK_ARRAY(int32_t, first, 1, 3, 4, 5);
    CHECK_ARRAY(int32_t, star_head, 2, 3, 3, 1);
    CHECK_ARRAY(int64_t, star_length, 5, 9, 1, 7);
    CHECK_ARRAY(int32_t, permutation, 3, 2, 1, 4);

    CHECK_OK(netstar_graph_rebuild_i64(&backward, &graph, NETSTAR_BACKWARD, 0, back_first, back_head, back_length,
                                       NULL, NULL));
    CHECK_ARRAY(int32_t, back_first, 1, 2, 3, 5);
    CHECK_ARRAY(int32_t, back_head, 3, 1, 1, 2);
    CHECK_ARRAY(int64_t, back_length, 7, 5, 9, 1);

    const int32_t arcs[] = {4, 5};
    const int64_t values[] = {NETSTAR_INF_I64, 2};
    CHECK_STATUS(netstar_graph_set_lengths_i64(&graph, star_length, 2, arcs, values, NULL), NETSTAR_INVALID_ARGUMENT);
    CHECK_ARRAY(int64_t, star_length, 5, 9, 1, 7);
    CHECK_OK(netstar_graph_set_lengths_i64(&graph, star_length, 1, arcs, values, NULL));
    CHECK_ARRAY(int64_t, star_length, 5, 9, 1, NETSTAR_INF_I64);

    const int64_t later[] = {10, 20, 30, 40};
    CHECK_OK(netstar_gather_lengths_i64(4, permutation, later, 1, star_length, NULL));
    CHECK_OK(netstar_graph_use_lengths_i64(&graph, star_length, NULL));
    CHECK_ARRAY(int64_t, graph.length, 30, 20, 10, 40);
}

int main(void) {
    view_points_at_the_callers_arrays();
    bad_stars_are_named();
    edited_view_is_refused();
    builds_and_changes_stars();
    return 0;
}
