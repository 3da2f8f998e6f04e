/* Shortest-path trees through the C interface. */
#include "check.h"
#include "seven_nodes.h"

#define INF NETSTAR_INF_I32

static const int32_t seven_length[] = {SEVEN_LENGTHS};
static char work[NETSTAR_TREE_NEGATIVE_WORKSPACE_I64(7)];
static netstar_report report;

static netstar_graph_i32 seven_nodes(void) {
    netstar_graph_i32 graph;
    CHECK_OK(netstar_graph_init_i32(&graph, 7, seven_first, seven_head, seven_length, 1, NULL));
    return graph;
}

/* The default and the lean method, the checker, and the macros against the size queries. */
#define TYPE_TEST(T, MACRO, number)                                                                                  \
    static void solves_##T(void) {                                                                                   \
        static const number length[] = {SEVEN_LENGTHS}, negative[] = {-1};                                           \
        number distance[7];                                                                                          \
        int32_t pred[7], arc[7];                                                                                     \
        netstar_graph_##T graph;                                                                                     \
        CHECK_OK(netstar_graph_init_##T(&graph, 7, seven_first, seven_head, length, 1, NULL));                       \
        size_t size = NETSTAR_TREE_WORKSPACE_##MACRO(7);                                                             \
        CHECK_OK(netstar_tree_heap_##T(&graph, 1, distance, NULL, NULL, NULL, work + 1, size, NULL));                \
        CHECK_ARRAY(number, distance, SEVEN_DISTANCES);                                                              \
        memset(distance, 0, sizeof distance);                                                                        \
        CHECK_OK(netstar_tree_##T(&graph, 1, distance, pred, arc, NULL, work + 3, size, NULL));                      \
        CHECK_ARRAY(number, distance, SEVEN_DISTANCES);                                                              \
        CHECK_ARRAY(int32_t, pred, SEVEN_PREDECESSORS);                                                              \
        CHECK_OK(netstar_tree_check_##T(&graph, 1, distance, pred, arc, NULL, work, sizeof work, NULL));             \
        distance[6] -= 1;                                                                                            \
        CHECK_STATUS(netstar_tree_check_##T(&graph, 1, distance, pred, arc, NULL, work, sizeof work, NULL),          \
                     NETSTAR_REFUTED);                                                                               \
                                                                                                                     \
        static int32_t first[3001], head[] = {0};                                                                    \
        for (int32_t nodes = 1; nodes < COUNT(first); nodes += 1 + nodes / 2) {                                      \
            for (int32_t node = 1; node <= nodes; node++) first[node] = 1;                                           \
            CHECK_OK(netstar_graph_init_##T(&graph, nodes, first, head, length, 0, NULL));                           \
            CHECK_OK(netstar_tree_workspace_##T(NETSTAR_METHOD_AUTO, &graph, &size, NULL, NULL));                    \
            CHECK(size <= NETSTAR_TREE_WORKSPACE_##MACRO(nodes));                                                    \
            CHECK_OK(netstar_tree_query_size_##T(&graph, &size, NULL, NULL));                                        \
            CHECK(size <= NETSTAR_TREE_QUERY_SIZE_##MACRO(nodes));                                                   \
            CHECK_OK(netstar_tree_check_workspace_##T(&graph, &size, NULL, NULL));                                   \
            CHECK(size <= NETSTAR_TREE_CHECK_WORKSPACE_##MACRO(nodes));                                              \
            CHECK(size <= NETSTAR_TREE_NEGATIVE_WORKSPACE_##MACRO(nodes));                                           \
            CHECK_OK(netstar_tree_longest_workspace_##T(&graph, &size, NULL, NULL));                                 \
            CHECK(size <= NETSTAR_TREE_NEGATIVE_WORKSPACE_##MACRO(nodes));                                           \
            CHECK_OK(netstar_graph_use_lengths_##T(&graph, negative, NULL));                                         \
            CHECK_OK(netstar_tree_workspace_##T(NETSTAR_METHOD_AUTO, &graph, &size, NULL, NULL));                    \
            CHECK(size <= NETSTAR_TREE_NEGATIVE_WORKSPACE_##MACRO(nodes));                                           \
        }                                                                                                            \
    }
TYPE_TEST(i32, I32, int32_t)
TYPE_TEST(i64, I64, int64_t)
TYPE_TEST(f32, F32, float)
TYPE_TEST(f64, F64, double)

/* Each buffer is a block of exactly its size, so that valgrind sees any step outside it. */
static void every_method_keeps_to_its_buffers(void) {
    netstar_graph_i32 original = seven_nodes(), graph;
    int32_t first[8], head[13], length[13];
    CHECK_OK(netstar_graph_rebuild_i32(&graph, &original, NETSTAR_FORWARD, 1, first, head, length, NULL, NULL));
    for (int32_t method = NETSTAR_METHOD_AUTO; method <= NETSTAR_METHOD_BUCKETS; method++) {
        size_t sizes[2];
        CHECK_OK(netstar_tree_workspace_i32(method, &graph, &sizes[0], &sizes[1], NULL));
        for (int size = 0; size < 2; size++) {
            void *block = malloc(sizes[size]);
            int32_t *distance = malloc(7 * sizeof *distance), *pred = malloc(7 * sizeof *pred);
            CHECK_OK(netstar_tree_method_i32(method, &graph, 1, distance, pred, NULL, NULL, block, sizes[size], &report));
            CHECK_ARRAY(int32_t, distance, SEVEN_DISTANCES);
            CHECK_ARRAY(int32_t, pred, SEVEN_PREDECESSORS);
            CHECK(method == NETSTAR_METHOD_AUTO || report.method == method);
            free(block), free(distance), free(pred);
        }
    }
}

static void options_shape_the_search(void) {
    netstar_graph_i32 graph = seven_nodes();
    int32_t distance[7], order[7];
    const int32_t sources[] = {3, 4}, offsets[] = {0, 10}, targets[] = {5};
    netstar_tree_options_i32 several = {.sources = sources, .offsets = offsets, .source_count = 2};
    CHECK_OK(netstar_tree_i32(&graph, 0, distance, NULL, NULL, &several, work, sizeof work, NULL));
    CHECK_ARRAY(int32_t, distance, INF, INF, 0, 10, 11, 9, 14);

    netstar_tree_options_i32 near = {.limit = 8, .order = order};
    CHECK_OK(netstar_tree_i32(&graph, 1, distance, NULL, NULL, &near, work, sizeof work, &report));
    CHECK_ARRAY(int32_t, distance, 0, 3, 8, INF, 7, INF, INF);
    CHECK(report.count == 4 && order[0] == 1);

    netstar_tree_options_i32 until = {.targets = targets, .target_count = 1};
    CHECK_OK(netstar_tree_i32(&graph, 1, distance, NULL, NULL, &until, work, sizeof work, NULL));
    CHECK_ARRAY(int32_t, distance, 0, 3, INF, INF, 7, INF, INF);
}

static void paths_queries_and_longest_paths(void) {
    netstar_graph_i32 graph = seven_nodes();
    int32_t distance[7], arc[7], nodes[7], arcs[7];
    char query[NETSTAR_TREE_QUERY_SIZE_I32(7)] = {0};
    netstar_tree_query_i32(&graph, 1, distance, NULL, arc, NULL, query, sizeof query, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_UNPREPARED);
    CHECK_OK(netstar_tree_query_init_i32(&graph, distance, NULL, arc, query, sizeof query, NULL));
    CHECK_OK(netstar_tree_query_i32(&graph, 1, distance, NULL, arc, NULL, query, sizeof query, NULL));
    CHECK_OK(netstar_tree_path_i32(&graph, distance, NULL, arc, 7, nodes, arcs, 7, &report));
    CHECK_EQUAL(report.count, 3);
    CHECK_ARRAY(int32_t, nodes, 1, 2, 4, 7);
    CHECK_ARRAY(int32_t, arcs, 1, 5, 9);
    CHECK_STATUS(netstar_tree_path_i32(&graph, distance, NULL, arc, 7, nodes, NULL, 2, NULL), NETSTAR_OUTPUT_TOO_SMALL);

    CHECK_OK(netstar_tree_query_i32(&graph, 3, distance, NULL, arc, NULL, query, sizeof query, NULL));
    CHECK_ARRAY(int32_t, distance, INF, INF, 0, INF, INF, 9, 15);
    CHECK_STATUS(netstar_tree_path_i32(&graph, distance, NULL, arc, 1, nodes, arcs, 7, NULL), NETSTAR_NO_PATH);

    CHECK_OK(netstar_tree_longest_i32(&graph, 1, distance, NULL, arc, NULL, work, sizeof work, NULL));
    CHECK_ARRAY(int32_t, distance, 0, 3, 14, 9, 10, 23, 29);
    CHECK_OK(netstar_tree_longest_check_i32(&graph, 1, distance, NULL, arc, NULL, work, sizeof work, NULL));
}

static void negative_cycle_comes_with_its_arcs(void) {
    const int32_t first[] = {0, 1, 2, 4}, head[] = {1, 2, 1, 0}, length[] = {1, -4, 1, 5};
    int32_t distance[3], cycle[3];
    netstar_graph_i32 graph;
    netstar_tree_options_i32 options = {.cycle = cycle};
    CHECK_OK(netstar_graph_init_i32(&graph, 3, first, head, length, 0, NULL));
    CHECK_STATUS(netstar_tree_i32(&graph, 0, distance, NULL, NULL, &options, work, sizeof work, &report),
                 NETSTAR_NEGATIVE_CYCLE);
    CHECK(report.count == 2 && cycle[0] * cycle[1] == 2);
    CHECK_OK(netstar_tree_cycle_check_i32(&graph, 2, cycle, 1, NULL));
    netstar_tree_heap_i32(&graph, 0, distance, NULL, NULL, NULL, work, sizeof work, &report);
    CHECK_TEXT(&report, "length[1] is -4, but this method takes no negative length");
}

static int32_t cancel(void *calls, int64_t steps) {
    ++*(int *)calls;
    return steps >= 0;
}

static void stopped_runs_do_not_look_solved(void) {
    netstar_graph_i32 graph = seven_nodes();
    int32_t distance[7];
    int calls = 0;
    netstar_tree_options_i32 limited = {.control.step_limit = 1};
    CHECK_STATUS(netstar_tree_i32(&graph, 1, distance, NULL, NULL, &limited, work, sizeof work, NULL),
                 NETSTAR_LIMIT_REACHED);
    CHECK_ARRAY(int32_t, distance, INF, INF, INF, INF, INF, INF, INF);
    netstar_tree_options_i32 watched = {.control = {.progress = cancel, .context = &calls}};
    CHECK_STATUS(netstar_tree_i32(&graph, 1, distance, NULL, NULL, &watched, work, sizeof work, NULL), NETSTAR_CANCELLED);
    CHECK_EQUAL(calls, 1);
}

static void lean_method_checks_as_much(void) {
    netstar_graph_i32 graph = seven_nodes();
    int32_t distance[7];
    netstar_control control = {.step_limit = 2};
    CHECK_STATUS(netstar_tree_heap_i32(&graph, 1, distance, NULL, NULL, &control, work, sizeof work, &report),
                 NETSTAR_LIMIT_REACHED);
    CHECK(report.steps == 2 && distance[0] == INF);
    control.step_limit = -1;
    netstar_tree_heap_i32(&graph, 1, distance, NULL, NULL, &control, work, sizeof work, &report);
    CHECK_TEXT(&report, "step_limit is -1, but must not be negative");
    netstar_tree_heap_i32(&graph, 0, distance, NULL, NULL, NULL, work, sizeof work, &report);
    CHECK_TEXT(&report, "root is 0, but the graph has nodes 1 to 7");
    netstar_tree_heap_i32(&graph, 1, distance, (int32_t *)((uintptr_t)distance + 1), NULL, NULL, work, 99, &report);
    CHECK(report.fault == NETSTAR_FAULT_MISALIGNED && !strcmp(report.argument, "pred_node"));
    CHECK_STATUS(netstar_tree_heap_i32(&graph, 1, distance, NULL, NULL, NULL, NULL, 0, &report),
                 NETSTAR_WORKSPACE_TOO_SMALL);
    CHECK_OK(netstar_tree_heap_i32(&graph, 1, distance, NULL, NULL, NULL, work, (size_t)report.needed, &report));
    CHECK(report.method == NETSTAR_METHOD_HEAP && report.count == 7 && report.element == -1 && !report.argument[0]);
}

static void bad_arguments_are_named(void) {
    netstar_graph_i32 graph = seven_nodes();
    int32_t distance[7] = {42};
    netstar_tree_i32(&graph, 8, distance, NULL, NULL, NULL, work, sizeof work, &report);
    CHECK_TEXT(&report, "root is 8, but the graph has nodes 1 to 7");
    netstar_tree_i32(&graph, 1, NULL, NULL, NULL, NULL, work, sizeof work, &report);
    CHECK(report.fault == NETSTAR_FAULT_NULL && !strcmp(report.argument, "distance"));
    netstar_tree_options_i32 future = {.reserved = {0, 1}};
    netstar_tree_i32(&graph, 1, distance, NULL, NULL, &future, work, sizeof work, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_RESERVED);
    netstar_tree_method_i32(NETSTAR_METHOD_SIMPLEX, &graph, 1, distance, NULL, NULL, NULL, work, sizeof work, &report);
    CHECK_EQUAL(report.fault, NETSTAR_FAULT_UNKNOWN_METHOD);
    CHECK_STATUS(netstar_tree_i32(&graph, 1, distance, NULL, NULL, NULL, NULL, 0, &report), NETSTAR_WORKSPACE_TOO_SMALL);
    CHECK_EQUAL(distance[0], 42);
    CHECK_OK(netstar_tree_i32(&graph, 1, distance, NULL, NULL, NULL, work, (size_t)report.needed, NULL));
}

int main(void) {
    solves_i32(), solves_i64(), solves_f32(), solves_f64();
    every_method_keeps_to_its_buffers();
    options_shape_the_search();
    paths_queries_and_longest_paths();
    negative_cycle_comes_with_its_arcs();
    stopped_runs_do_not_look_solved();
    lean_method_checks_as_much();
    bad_arguments_are_named();
    return 0;
}
