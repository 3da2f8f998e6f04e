/* Routes through the C interface. */
#include "check.h"
#include "seven_nodes.h"

static char query[1 << 13];
static int32_t path[7], arcs[7];
static netstar_report report;

/* The default with its proof, a guided route, and the macro against the size query. */
#define TYPE_TEST(T, MACRO, number)                                                                                 \
    static void solves_##T(void) {                                                                                  \
        static const number length[] = {SEVEN_LENGTHS}, bounds[] = {13, 10, 15, 4, 9, 6, 0};                        \
        number back_length[13], potential[7], distance;                                                             \
        int32_t back_first[8], back_head[13];                                                                       \
        netstar_graph_##T forward, backward;                                                                        \
        netstar_route_options_##T options = {0};                                                                    \
        netstar_route_guide_##T guide;                                                                              \
        size_t size = NETSTAR_ROUTE_QUERY_SIZE_##MACRO(7);                                                          \
        options.potential = potential;                                                                              \
        CHECK_OK(netstar_graph_init_##T(&forward, 7, seven_first, seven_head, length, 1, NULL));                    \
        CHECK_OK(netstar_graph_rebuild_##T(&backward, &forward, NETSTAR_BACKWARD, 0, back_first, back_head,         \
                                           back_length, NULL, NULL));                                               \
        CHECK_OK(netstar_route_query_init_##T(&forward, &backward, query + 1, size, NULL));                         \
        CHECK_OK(netstar_route_##T(&forward, &backward, 1, 7, &distance, path, arcs, 7, &options, query + 1, size,  \
                                   &report));                                                                       \
        CHECK(distance == 13 && report.count == 3);                                                                 \
        CHECK_ARRAY(int32_t, path, 1, 2, 4, 7);                                                                     \
        CHECK_ARRAY(int32_t, arcs, 1, 5, 9);                                                                        \
        CHECK_OK(netstar_route_check_##T(&forward, 1, 7, distance, 3, arcs, potential, NULL));                      \
        CHECK_STATUS(netstar_route_check_##T(&forward, 1, 7, 12, 3, arcs, potential, NULL), NETSTAR_REFUTED);       \
        CHECK_OK(netstar_route_guide_init_##T(&guide, &forward, bounds, NULL));                                     \
        CHECK_OK(netstar_route_guided_##T(&forward, &guide, 3, 7, &distance, path, NULL, 7, NULL, query + 1, size,  \
                                          &report));                                                                \
        CHECK(distance == 15 && report.method == NETSTAR_METHOD_GUIDED);                                            \
        CHECK_STATUS(netstar_route_##T(&forward, &backward, 7, 1, &distance, NULL, NULL, 0, NULL, query + 1, size,  \
                                       NULL),                                                                       \
                     NETSTAR_NO_PATH);                                                                              \
        CHECK(distance == NETSTAR_INF_##MACRO);                                                                     \
                                                                                                                    \
        static const int32_t no_arcs[100001];                                                                       \
        for (int32_t nodes = 0; nodes < COUNT(no_arcs); nodes += 1 + nodes / 40) {                                  \
            CHECK_OK(netstar_graph_init_##T(&forward, nodes, no_arcs, NULL, NULL, 0, NULL));                        \
            CHECK_OK(netstar_route_query_size_##T(NETSTAR_METHOD_AUTO, &forward, &size, NULL, NULL));               \
            CHECK(size <= NETSTAR_ROUTE_QUERY_SIZE_##MACRO(nodes));                                                 \
        }                                                                                                           \
    }
TYPE_TEST(i32, I32, int32_t)
TYPE_TEST(i64, I64, int64_t)
TYPE_TEST(f32, F32, float)
TYPE_TEST(f64, F64, double)

/* A two-way street of three nodes, which is its own reverse. */
static const int32_t first[] = {0, 1, 3, 4}, head[] = {1, 0, 2, 1};
static int32_t length[] = {2, 2, 3, 3}, distance, bound;
static netstar_graph_i32 street;

static int32_t along(int32_t method, const netstar_route_options_i32 *options, char *buffer) {
    return netstar_route_method_i32(method, &street, &street, 0, 2, &distance, path, NULL, 3, options, buffer,
                                    4096, &report);
}

static void the_query_object_is_checked_and_may_move(void) {
    const netstar_route_options_i32 bounded = {.lower_bound = &bound};
    memset(query, 0, sizeof query);
    CHECK_OK(netstar_graph_init_i32(&street, 3, first, head, length, 0, NULL));
    CHECK_STATUS(along(NETSTAR_METHOD_AUTO, NULL, query), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "query must first be prepared by its init call");
    CHECK_STATUS(netstar_route_query_init_i32(&street, &street, NULL, 0, &report), NETSTAR_WORKSPACE_TOO_SMALL);
    CHECK(report.needed > 0 && report.needed <= (int64_t)NETSTAR_ROUTE_QUERY_SIZE_I32(3));
    CHECK_OK(netstar_route_query_init_i32(&street, &street, query + 5, 4096, NULL));
    memmove(query, query + 5, 4096);
    CHECK_STATUS(along(NETSTAR_METHOD_BEST_MEET, &bounded, query), NETSTAR_HEURISTIC);
    CHECK(distance == 5 && bound > 0 && bound <= 5);
    CHECK_STATUS(netstar_route_i32(&street, NULL, 0, 2, NULL, NULL, NULL, 0, NULL, query, 4096, &report),
                 NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "backward must not be NULL");
    CHECK_STATUS(netstar_route_i32(&street, &street, 0, 2, NULL, path, NULL, 2, NULL, query, 4096, &report),
                 NETSTAR_OUTPUT_TOO_SMALL);
    CHECK_EQUAL(report.needed, 3);
    CHECK_STATUS(netstar_route_i32(&street, &street, 0, 2, NULL, NULL, NULL, 0, NULL, query, 200, NULL),
                 NETSTAR_WORKSPACE_TOO_SMALL);
}

static void lengths_change_in_both_directions_or_not_at_all(void) {
    static const int32_t both[] = {2, 3}, values[] = {9, 9};
    CHECK_OK(netstar_graph_set_lengths_i32(&street, length, 1, both, values, NULL));
    CHECK_STATUS(along(NETSTAR_METHOD_AUTO, NULL, query), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "backward must be the forward star reversed");
    CHECK_OK(netstar_graph_set_lengths_i32(&street, length, 2, both, values, NULL));
    CHECK_OK(along(NETSTAR_METHOD_TWO_DIAL, NULL, query));
    CHECK_EQUAL(distance, 11);
}

static void a_worker_is_started_once(void) {
    netstar_worker worker = {0};
    netstar_route_options_i32 options = {0};
    options.worker = &worker;
    CHECK_STATUS(along(NETSTAR_METHOD_AUTO, &options, query), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "worker must first be prepared by its init call");
    CHECK_OK(netstar_worker_init(&worker, NULL));
    for (int round = 0; round < 20; round++) {
        CHECK_OK(along(round % 2 ? NETSTAR_METHOD_AUTO : NETSTAR_METHOD_TWO_DANTZIG, &options, query));
        CHECK_EQUAL(distance, 11);
    }
    CHECK_OK(netstar_worker_free(&worker, NULL));
    CHECK_OK(netstar_worker_free(&worker, NULL));
    CHECK_STATUS(along(NETSTAR_METHOD_AUTO, &options, query), NETSTAR_INVALID_ARGUMENT);
}

int main(void) {
    solves_i32();
    solves_i64();
    solves_f32();
    solves_f64();
    the_query_object_is_checked_and_may_move();
    lengths_change_in_both_directions_or_not_at_all();
    a_worker_is_started_once();
    return 0;
}
