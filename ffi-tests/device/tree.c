/* Every tree method, at both workspace sizes, and the sums that are wider than the processor. */
#include "check.h"
#include "seven_nodes.h"

static char work[1 << 20];
static int32_t pred[7];

static void every_method(void) {
    static const int32_t lengths[] = {SEVEN_LENGTHS};
    static int32_t first[8], head[13], length[13], distance[7];
    static netstar_graph_i32 graph;
    CHECK_OK(netstar_graph_init_i32(&graph, 7, seven_first, seven_head, lengths, 1, NULL));
    CHECK_OK(netstar_graph_rebuild_i32(&graph, &graph, NETSTAR_FORWARD, 1, first, head, length, NULL, NULL));
    for (int32_t method = NETSTAR_METHOD_AUTO; method <= NETSTAR_METHOD_BUCKETS; method++) {
        size_t sizes[2];
        CHECK_OK(netstar_tree_workspace_i32(method, &graph, &sizes[0], &sizes[1], NULL));
        for (int size = 0; size < 2; size++) {
            CHECK(sizes[size] < sizeof work);
            CHECK_OK(netstar_tree_method_i32(method, &graph, 1, distance, pred, NULL, NULL, work + 1, sizes[size], NULL));
            CHECK_ARRAY(int32_t, distance, SEVEN_DISTANCES);
            CHECK_ARRAY(int32_t, pred, SEVEN_PREDECESSORS);
        }
    }
    CHECK_OK(netstar_tree_longest_i32(&graph, 1, distance, pred, NULL, NULL, work, sizeof work, NULL));
    CHECK_EQUAL(distance[6], 29);
}

static void wide_and_negative(void) {
    static const int32_t first[] = {1, 3, 4, 4}, head[] = {2, 3, 3};
    static const int64_t length[] = {INT64_MAX - 1, 5, 1 - INT64_MAX};
    static int64_t distance[3];
    static netstar_graph_i64 graph;
    CHECK_OK(netstar_graph_init_i64(&graph, 3, first, head, length, 1, NULL));
    CHECK_OK(netstar_tree_i64(&graph, 1, distance, pred, NULL, NULL, work, NETSTAR_TREE_NEGATIVE_WORKSPACE_I64(3), NULL));
    CHECK_ARRAY(int64_t, distance, 0, INT64_MAX - 1, 0);
    CHECK_OK(netstar_tree_check_i64(&graph, 1, distance, pred, NULL, NULL, work, sizeof work, NULL));
}

static void soft_floats(void) {
    static const double length[] = {SEVEN_LENGTHS};
    static double distance[7];
    static netstar_graph_f64 graph;
    CHECK_OK(netstar_graph_init_f64(&graph, 7, seven_first, seven_head, length, 1, NULL));
    CHECK_OK(netstar_tree_f64(&graph, 1, distance, pred, NULL, NULL, work, sizeof work, NULL));
    CHECK_ARRAY(double, distance, SEVEN_DISTANCES);
    CHECK_OK(netstar_tree_check_f64(&graph, 1, distance, pred, NULL, NULL, work, sizeof work, NULL));
}

void device_case(void) {
    every_method();
    wide_and_negative();
    soft_floats();
}
