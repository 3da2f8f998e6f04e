/* All pairs, tables, plans and the route index. */
#include "check.h"

enum { NODES = 7, LEADING = 9 };

/* The seven-node network of Tabatabai (1987). */
static const int32_t first[] = {1, 4, 7, 8, 10, 13, 14, 14}, head[] = {2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7};
static int32_t length[] = {3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6};
static int32_t distance[NODES * LEADING], next[NODES * LEADING];
static char work[1 << 20], state[4096];
static netstar_graph_i32 graph;
static netstar_report report;

static int32_t check_answer(int32_t layout) {
    return netstar_matrix_check_i32(&graph, distance, next, LEADING, layout, work, sizeof work, &report);
}

static void every_method(void) {
    const int32_t methods[] = {NETSTAR_METHOD_NXN,     NETSTAR_METHOD_IHU,      NETSTAR_METHOD_FLOYD,
                               NETSTAR_METHOD_DANTZIG, NETSTAR_METHOD_SQUARING, NETSTAR_METHOD_TREES};
    for (int32_t m = 0; m < COUNT(methods); m++) {
        size_t size;
        CHECK_OK(netstar_matrix_workspace_i32(methods[m], &graph, NULL, &size, NULL));
        CHECK(size <= sizeof work);
        CHECK_OK(netstar_matrix_method_i32(methods[m], &graph, distance, next, LEADING, NETSTAR_COLUMN_MAJOR, NULL,
                                           work, size, &report));
        CHECK_EQUAL(report.method, methods[m]);
        CHECK(distance[6 * LEADING] == 13 && next[6 * LEADING] == 2 && next[6] == 0);
        CHECK_OK(check_answer(NETSTAR_COLUMN_MAJOR));
    }
    CHECK_OK(netstar_matrix_i32(&graph, distance, next, LEADING, NETSTAR_ROW_MAJOR, NULL, work, sizeof work, NULL));
    CHECK_ARRAY(int32_t, distance, 0, 3, 8, 9, 7, 14, 13);
    distance[5]++;
    CHECK_STATUS(check_answer(NETSTAR_ROW_MAJOR), NETSTAR_REFUTED);
    CHECK(report.element == 1 && report.column == 6);
    netstar_matrix_i32(&graph, NULL, NULL, LEADING, NETSTAR_ROW_MAJOR, NULL, work, sizeof work, &report);
    CHECK_TEXT(&report, "distance must not be NULL");
}

static void dense(void) {
    double cells[] = {0, 4, NETSTAR_INF_F64, NETSTAR_INF_F64, 0, -1, 2, NETSTAR_INF_F64, 0};
    int32_t cycle[3];
    netstar_matrix_options options = {0};
    options.cycle = cycle;
    CHECK_OK(netstar_matrix_floyd_f64(3, cells, NULL, 3, NETSTAR_ROW_MAJOR, NULL, 0, NULL, work, sizeof work, NULL));
    CHECK_ARRAY(double, cells, 0, 4, 3, 1, 0, -1, 2, 6, 0);
    double steep[] = {0, -1e18, NETSTAR_INF_F64, NETSTAR_INF_F64, 0, NETSTAR_INF_F64, NETSTAR_INF_F64, 0.1, 0};
    CHECK_OK(netstar_matrix_floyd_f64(3, steep, NULL, 3, NETSTAR_ROW_MAJOR, NULL, 0, NULL, work, sizeof work, NULL));
    CHECK(steep[1] == -1e18 && steep[7] == 0.1);
    cells[4] = -1;
    netstar_matrix_floyd_f64(3, cells, NULL, 3, NETSTAR_ROW_MAJOR, NULL, 0, &options, work, sizeof work, &report);
    CHECK(report.status == NETSTAR_NEGATIVE_CYCLE && report.count == 1 && cycle[0] == 1);
}

static void tables(void) {
    const int32_t from[] = {2, 1}, to[] = {7, 1, 3};
    CHECK_OK(netstar_table_i32(&graph, 2, from, 3, to, distance, 3, NETSTAR_ROW_MAJOR, NULL, work, sizeof work, NULL));
    CHECK_ARRAY(int32_t, distance, 10, NETSTAR_INF_I32, 6, 13, 0, 8);
    CHECK_OK(netstar_table_check_i32(&graph, 2, from, 3, to, distance, 3, NETSTAR_ROW_MAJOR, work,
                                     NETSTAR_TABLE_CHECK_WORKSPACE_I32(NODES), NULL));
    distance[5]--;
    CHECK_STATUS(netstar_table_check_i32(&graph, 2, from, 3, to, distance, 3, 0, work, sizeof work, &report),
                 NETSTAR_REFUTED);
    CHECK_TEXT(&report, "distance[2, 3] is 7, but the problem's data give another value");
    netstar_table_check_i32(&graph, 2, from, 3, to, NULL, 3, 0, work, sizeof work, &report);
    CHECK_TEXT(&report, "distance must not be NULL");
    CHECK_OK(netstar_table_i32(&graph, NODES, NULL, 1, to, distance, 1, 0, NULL, work, sizeof work, NULL));
    CHECK_ARRAY(int32_t, distance, 13, 10, 15, 4, 9, 6, 0);
    CHECK_OK(netstar_table_i32(&graph, 0, NULL, 3, to, NULL, 3, 0, NULL, work, sizeof work, NULL));
    netstar_table_i32(&graph, 2, NULL, 3, to, distance, 3, 0, NULL, work, sizeof work, &report);
    CHECK_TEXT(&report, "source_count is 2, but must be 7");
}

static void set_first_length(int32_t value) {
    const int32_t arc = 1;
    CHECK_OK(netstar_graph_set_lengths_i32(&graph, length, 1, &arc, &value, NULL));
}

static void plans(int32_t method) {
    netstar_matrix_analysis analysis;
    CHECK_OK(netstar_matrix_plan_size_i32(method, &graph, NULL, &analysis, NULL, work, sizeof work, NULL));
    netstar_matrix_plan_init_i32(method, &graph, state, analysis.size - 1, NULL, work, sizeof work, &report);
    CHECK_EQUAL(report.needed, analysis.size);
    netstar_matrix_plan_solve_i32(&graph, state, analysis.size, distance, next, LEADING, 0, NULL, work, 0, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_UNPREPARED);
    CHECK_OK(netstar_matrix_plan_init_i32(method, &graph, state, analysis.size, NULL, work, sizeof work, NULL));
    for (int32_t value = 0; value <= 3; value++) {
        set_first_length(value);
        CHECK_OK(netstar_matrix_plan_solve_i32(&graph, state, analysis.size, distance, next, LEADING, 0, NULL, work,
                                               analysis.minimum, NULL));
        CHECK_EQUAL(distance[6], 10 + value);
        CHECK_OK(check_answer(NETSTAR_ROW_MAJOR));
    }
}

static void route_index(void) {
    int32_t order[NODES], nodes[NODES], arcs[NODES], found;
    netstar_matrix_analysis analysis;
    CHECK_OK(netstar_index_order_i32(&graph, order, NULL, work, sizeof work, NULL));
    CHECK_OK(netstar_index_size_i32(&graph, order, &analysis, work, sizeof work, NULL));
    size_t size = analysis.size, room = analysis.minimum;
    CHECK_OK(netstar_index_init_i32(&graph, order, state, size, NULL, work, sizeof work, NULL));
    CHECK_OK(netstar_index_route_i32(&graph, state, size, 1, 7, &found, nodes, arcs, NODES, NULL, work, room,
                                     &report));
    CHECK(found == 13 && report.count == 3);
    CHECK_ARRAY(int32_t, nodes, 1, 2, 4, 7);
    CHECK_ARRAY(int32_t, arcs, 1, 5, 9);
    netstar_index_route_i32(&graph, state, size, 7, 1, &found, NULL, NULL, 0, NULL, work, room, &report);
    CHECK(report.status == NETSTAR_NO_PATH && found == NETSTAR_INF_I32);

    set_first_length(NETSTAR_INF_I32);
    netstar_index_distances_i32(&graph, state, size, 1, distance, NULL, work, room, &report);
    CHECK_TEXT(&report, "index was prepared before the lengths last changed");

    /* A numeric pass settles an index that was moved to an address of another alignment. */
    memmove(state + 1, state, size);
    CHECK_OK(netstar_index_customize_i32(&graph, state + 1, size, NULL, work, room, NULL));
    CHECK_OK(netstar_index_distances_i32(&graph, state + 1, size, 1, distance, NULL, work, room, NULL));
    CHECK_ARRAY(int32_t, distance, 0, NETSTAR_INF_I32, 8, NETSTAR_INF_I32, 9, 16, 18);
    CHECK_OK(netstar_table_check_i32(&graph, 1, nodes, NODES, NULL, distance, NODES, 0, work, sizeof work, NULL));
    distance[1] = 3;
    CHECK_STATUS(netstar_table_check_i32(&graph, 1, nodes, NODES, NULL, distance, NODES, 0, work, sizeof work, NULL),
                 NETSTAR_REFUTED);
    CHECK_OK(netstar_index_table_i32(&graph, state + 1, size, 2, nodes, 1, nodes + 3, distance, 1, 0, NULL, work, room,
                                     NULL));
    CHECK_ARRAY(int32_t, distance, 18, 10);
    netstar_index_distances_i32(&graph, state + 1, size / 2, 1, distance, NULL, work, room, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_UNPREPARED);
}

/* Each macro covers its size query, on networks of parallel loops at node 0. */
#define MACROS_COVER(type, t, T)                                                              \
    for (int32_t nodes = 1; nodes <= 1000; nodes += 1 + nodes / 8)                            \
        for (int32_t arcs = 0; arcs <= 1000; arcs += 1 + 4 * arcs) {                          \
            static int32_t starts[1001], heads[1000];                                         \
            static type lengths[1000];                                                        \
            netstar_graph_##t loops;                                                          \
            size_t size;                                                                      \
            for (int32_t node = 1; node <= nodes; node++) starts[node] = arcs;                \
            CHECK_OK(netstar_graph_init_##t(&loops, nodes, starts, heads, lengths, 0, NULL)); \
            CHECK_OK(netstar_matrix_workspace_##t(0, &loops, &size, NULL, NULL));             \
            CHECK(size <= NETSTAR_MATRIX_WORKSPACE_##T(nodes, arcs));                         \
            CHECK_OK(netstar_matrix_floyd_workspace_##t(nodes, &size, NULL, NULL));           \
            CHECK(size <= NETSTAR_MATRIX_FLOYD_WORKSPACE_##T(nodes));                         \
            CHECK_OK(netstar_matrix_check_workspace_##t(&loops, &size, NULL, NULL));          \
            CHECK(size <= NETSTAR_MATRIX_CHECK_WORKSPACE_##T(nodes));                         \
            CHECK_OK(netstar_table_workspace_##t(&loops, 99, 99, &size, NULL, NULL));         \
            CHECK(size <= NETSTAR_TABLE_WORKSPACE_##T(nodes));                                \
            CHECK_OK(netstar_table_check_workspace_##t(&loops, &size, NULL, NULL));           \
            CHECK(size <= NETSTAR_TABLE_CHECK_WORKSPACE_##T(nodes));                          \
            CHECK_OK(netstar_index_workspace_##t(&loops, &size, NULL, NULL));                 \
            CHECK(size <= NETSTAR_INDEX_WORKSPACE_##T(nodes, arcs));                          \
        }

int main(void) {
    CHECK_OK(netstar_graph_init_i32(&graph, NODES, first, head, length, 1, NULL));
    every_method();
    dense();
    tables();
    plans(NETSTAR_METHOD_NXN);
    plans(NETSTAR_METHOD_IHU);
    route_index();
    MACROS_COVER(int32_t, i32, I32)
    MACROS_COVER(int64_t, i64, I64)
    MACROS_COVER(float, f32, F32)
    MACROS_COVER(double, f64, F64)
    return 0;
}
