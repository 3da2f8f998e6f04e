/* Next hops, alternates, repair, ranges and what-if through the C interface. */
#include "check.h"

#define INF NETSTAR_INF_I32
enum { NODES = 7, ARCS = 13, WIDTH = 3 };

/* The seven-node network of Tabatabai (1987) and its tree from node 1. */
static const int32_t first[] = {1, 4, 7, 8, 10, 13, 14, 14};
static const int32_t head[] = {2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7};
static int32_t length[] = {3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6};
static int32_t distance[] = {0, 3, 8, 9, 7, 14, 13};
static int32_t pred_node[] = {0, 1, 1, 2, 2, 5, 4}, pred_arc[] = {0, 1, 2, 5, 6, 11, 9};
static netstar_graph_i32 graph;
static netstar_report report;

static void hops_and_alternates(void) {
    static char work[NETSTAR_ALTERNATES_WORKSPACE_I32(NODES, ARCS)];
    int32_t hop[NODES][WIDTH], alternate[NODES][WIDTH], kind[NODES][WIDTH];
    netstar_sensitivity_options options = {0};
    CHECK_OK(netstar_hops_i32(&graph, 1, distance, WIDTH, hop[0], NULL, work, sizeof work, &report));
    CHECK_ARRAY(int32_t, hop[5], 2, 0, 0);
    CHECK_OK(netstar_hops_check_i32(&graph, 1, distance, WIDTH, hop[0], NULL, work, sizeof work, &report));
    CHECK_OK(netstar_alternates_i32(&graph, 1, distance, WIDTH, hop[0], alternate[0], kind[0], NULL, work, sizeof work,
                                    &report));
    CHECK_ARRAY(int32_t, alternate[5], 3, 5, 0);
    CHECK_EQUAL(kind[5][0], NETSTAR_ALTERNATE_NODE_PROTECTING + NETSTAR_ALTERNATE_DOWNSTREAM);

#define VERDICT(kinds) \
    netstar_alternates_check_i32(&graph, 1, distance, WIDTH, hop[0], alternate[0], kinds, NULL, work, sizeof work, \
                                 &report)
    CHECK_OK(VERDICT(kind[0]));
    kind[5][1] = NETSTAR_ALTERNATE_DOWNSTREAM;
    CHECK_OK(VERDICT(NULL));
    CHECK_STATUS(VERDICT(kind[0]), NETSTAR_REFUTED);
    CHECK_TEXT(&report, "kind[6, 2] is 2, but must be 3");
    alternate[5][1] = 0;
    CHECK_STATUS(VERDICT(NULL), NETSTAR_REFUTED);
    CHECK_TEXT(&report, "alternate[6, 2] is 0, but must be 5");
#undef VERDICT

    options.by_arc = 1;
    CHECK_STATUS(netstar_hops_check_i32(&graph, 1, distance, WIDTH, hop[0], &options, work, sizeof work, &report),
                 NETSTAR_REFUTED);
    CHECK_OK(netstar_hops_i32(&graph, 1, distance, WIDTH, hop[0], &options, work, sizeof work, &report));
    CHECK_ARRAY(int32_t, hop[5], 1, 0, 0);

    CHECK_STATUS(netstar_hops_i32(&graph, 1, distance, 0, NULL, NULL, work, sizeof work, &report),
                 NETSTAR_OUTPUT_TOO_SMALL);
    CHECK_EQUAL(report.needed, 1);
    netstar_hops_i32(&graph, 1, distance, WIDTH, NULL, NULL, work, sizeof work, &report);
    CHECK_TEXT(&report, "hop must not be NULL");
    netstar_hops_i32(&graph, 1, distance, -1, hop[0], NULL, work, sizeof work, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_OUT_OF_RANGE);
    options.reserved[0] = 1;
    netstar_hops_i32(&graph, 1, distance, WIDTH, hop[0], &options, work, sizeof work, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_RESERVED);
}

static void ranges(void) {
    static char work[NETSTAR_RANGES_WORKSPACE_I32(NODES, ARCS)];
    int32_t lower[ARCS], upper[ARCS], lower_arc[ARCS], upper_arc[ARCS], one[4];
    CHECK_OK(netstar_ranges_i32(&graph, 1, distance, pred_arc, lower, upper, lower_arc, upper_arc, NULL, work,
                                sizeof work, &report));
    CHECK_ARRAY(int32_t, lower, 2, 5, 7, 5, 3, 3, 6, 0, 0, 1, 0, 6, 0);
    CHECK_ARRAY(int32_t, upper, 5, 9, INF, INF, 9, 6, INF, INF, 7, INF, 10, INF, INF);
    CHECK_OK(netstar_ranges_check_i32(&graph, 1, distance, pred_arc, lower, upper, lower_arc, upper_arc, NULL, work,
                                      sizeof work, &report));
    upper[5]++;
    CHECK_STATUS(netstar_ranges_check_i32(&graph, 1, distance, pred_arc, lower, upper, lower_arc, upper_arc, NULL, work,
                                          sizeof work, &report),
                 NETSTAR_REFUTED);
    CHECK_EQUAL(report.element, 6);

    CHECK_OK(netstar_ranges_arc_i32(&graph, 1, distance, pred_arc, 6, one, one + 1, one + 2, one + 3, NULL, work,
                                    sizeof work, &report));
    CHECK_ARRAY(int32_t, one, 3, 6, 10, 3);
    netstar_ranges_arc_i32(&graph, 1, distance, pred_node, 6, NULL, NULL, NULL, NULL, NULL, work, sizeof work, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_NOT_A_TREE);
}

static void what_if(void) {
    static char work[NETSTAR_WHAT_IF_WORKSPACE_I32(NODES)];
    static char analysis[NETSTAR_WHAT_IF_SIZE_I32(NODES)], moved[sizeof analysis + 1];
    int32_t node[NODES], value[NODES], lowest = 77, at[NODES], last[NODES];
    netstar_what_if_tree_i32(&graph, analysis, sizeof analysis, 1, at, NULL, NULL, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_UNPREPARED);
    CHECK_OK(netstar_what_if_i32(&graph, 1, distance, pred_arc, 6, 0, 0, node, value, &lowest, analysis,
                                 sizeof analysis, NULL, work, sizeof work, &report));
    CHECK(report.count == 4 && lowest == 0);
    CHECK_ARRAY(int32_t, node, 5, 6, 3, 7);
    CHECK_ARRAY(int32_t, value, 6, 6, 3, 1);

#define VERDICT(count, least) \
    netstar_what_if_check_i32(&graph, 1, distance, pred_arc, 6, 0, 0, count, node, value, least, NULL, work, \
                              sizeof work, &report)
    CHECK_OK(VERDICT(4, lowest));
    CHECK_STATUS(VERDICT(3, lowest), NETSTAR_REFUTED);
    CHECK_TEXT(&report, "node leaves out node 7");
    CHECK_STATUS(VERDICT(4, -1), NETSTAR_REFUTED);
    CHECK_TEXT(&report, "lowest is -1, but the problem's data give another value");
    CHECK_STATUS(VERDICT(NODES + 1, lowest), NETSTAR_INVALID_ARGUMENT);
    value[2]++;
    CHECK_STATUS(VERDICT(4, lowest), NETSTAR_REFUTED);
    CHECK_TEXT(&report, "value[3] is 4, but the problem's data give another value");
#undef VERDICT

    CHECK_OK(netstar_what_if_i32(&graph, 1, distance, pred_arc, 0, 2, 6, node, value, NULL, analysis,
                                 sizeof analysis, NULL, work, sizeof work, &report));
    CHECK_ARRAY(int32_t, value, 11, 4);
    memcpy(moved + 1, analysis, sizeof analysis);
    CHECK_OK(netstar_what_if_tree_i32(&graph, moved + 1, sizeof analysis, 1, at, NULL, last, &report));
    CHECK_ARRAY(int32_t, at, 0, 3, 8, 9, 7, 4, 10);
    CHECK_ARRAY(int32_t, last, 0, 1, 2, 5, 6, ARCS + 1, 13);
    memcpy(analysis, moved + 1, sizeof analysis);
    CHECK_OK(netstar_what_if_tree_i32(&graph, analysis, sizeof analysis, 2, at, NULL, NULL, &report));
    CHECK_ARRAY(int32_t, at, 0, 3, 8, 9, 7, 5, 11);
}

static void repair(void) {
    static char state[NETSTAR_REPAIR_SIZE_I32(NODES, ARCS)], work[NETSTAR_REPAIR_WORKSPACE_I32(NODES)];
    static char hops_work[NETSTAR_HOPS_WORKSPACE_I32(NODES, ARCS)];
    const int32_t arc = 6, closed = INF, negative = -1;
    int32_t hop[NODES][WIDTH], changed[NODES];
    netstar_repair_heap_i32(&graph, state, sizeof state, 0, NULL, distance, NULL, pred_arc, 0, NULL, NULL, NULL,
                            &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_UNPREPARED);
    CHECK_OK(netstar_hops_i32(&graph, 1, distance, WIDTH, hop[0], NULL, hops_work, sizeof hops_work, &report));
    CHECK_OK(netstar_repair_init_i32(&graph, 1, distance, pred_arc, state, sizeof state, NULL, &report));

    CHECK_OK(netstar_graph_set_lengths_i32(&graph, length, 1, &arc, &closed, &report));
    CHECK_OK(netstar_repair_heap_i32(&graph, state, sizeof state, 1, &arc, distance, pred_node, pred_arc, WIDTH, hop[0],
                                     changed, NULL, &report));
    CHECK(report.count == 2 && changed[0] + changed[1] == 5 + 6);
    CHECK_ARRAY(int32_t, distance, 0, 3, 8, 9, 9, 16, 13);
    CHECK_ARRAY(int32_t, pred_node, 0, 1, 1, 2, 1, 5, 4);
    CHECK_ARRAY(int32_t, hop[5], 5, 0, 0);

    CHECK_OK(netstar_graph_set_lengths_i32(&graph, length, 1, &arc, &negative, &report));
    CHECK_OK(netstar_repair_i32(&graph, state, sizeof state, 1, &arc, distance, pred_node, pred_arc, WIDTH, hop[0],
                                NULL, NULL, work, sizeof work, &report));
    CHECK_ARRAY(int32_t, distance, 0, 3, 4, 9, 2, 9, 11);
    CHECK_OK(netstar_hops_check_i32(&graph, 1, distance, WIDTH, hop[0], NULL, hops_work, sizeof hops_work, &report));
    netstar_repair_heap_i32(&graph, state, 100, 0, NULL, distance, NULL, pred_arc, 0, NULL, NULL, NULL, &report);
    CHECK_EQUAL(report.status, NETSTAR_INVALID_ARGUMENT);
}

#define COVERS(job, t, macro)                                                              \
    CHECK_OK(netstar_##job##_workspace_##t(&view_##t, &size, &preferred, NULL));           \
    CHECK(size <= macro && size <= preferred)

#define COVERS_ALL(t, T, type)                                                             \
    static const type zeros_##t[MOST];                                                     \
    netstar_graph_##t view_##t;                                                            \
    CHECK_OK(netstar_graph_init_##t(&view_##t, nodes, starts, loops, zeros_##t, 0, NULL)); \
    COVERS(hops, t, NETSTAR_HOPS_WORKSPACE_##T(nodes, arcs));                              \
    COVERS(alternates, t, NETSTAR_ALTERNATES_WORKSPACE_##T(nodes, arcs));                  \
    COVERS(ranges, t, NETSTAR_RANGES_WORKSPACE_##T(nodes, arcs));                          \
    COVERS(what_if, t, NETSTAR_WHAT_IF_WORKSPACE_##T(nodes));                              \
    COVERS(repair, t, NETSTAR_REPAIR_WORKSPACE_##T(nodes));                                \
    CHECK_OK(netstar_what_if_size_##t(&view_##t, &size, NULL, NULL));                      \
    CHECK(size <= NETSTAR_WHAT_IF_SIZE_##T(nodes));                                        \
    CHECK_OK(netstar_repair_size_##t(&view_##t, &size, NULL, NULL));                       \
    CHECK(size <= NETSTAR_REPAIR_SIZE_##T(nodes, arcs))

static void macros_cover_the_sizes(void) {
    enum { MOST = 40000 };
    static int32_t starts[MOST + 1];
    static const int32_t loops[MOST];
    size_t size, preferred;
    for (int32_t nodes = 1; nodes < MOST; nodes += 1 + nodes)
        for (int32_t arcs = 0; arcs < MOST; arcs = 8 * arcs + 1) {
            for (int32_t node = 1; node <= nodes; node++) starts[node] = arcs;
            COVERS_ALL(i32, I32, int32_t);
            COVERS_ALL(i64, I64, int64_t);
            COVERS_ALL(f32, F32, float);
            COVERS_ALL(f64, F64, double);
        }
    CHECK_STATUS(netstar_repair_size_i32(NULL, &size, NULL, NULL), NETSTAR_INVALID_ARGUMENT);
}

int main(void) {
    CHECK_OK(netstar_graph_init_i32(&graph, NODES, first, head, length, 1, &report));
    hops_and_alternates();
    ranges();
    what_if();
    repair();
    macros_cover_the_sizes();
    return 0;
}
