/* Minimum-cost flow through the header: each status with its proof, warm starts, sizes and refusals. */
#include "check.h"

static unsigned char work[NETSTAR_FLOW_PIECEWISE_WORKSPACE_I64(4, 7)];
static netstar_report report;

/* The example of Helgason and Kennington (1993). */
static void solves_and_resumes(void) {
    static const int32_t tail[] = {1, 1, 2, 2, 3, 4, 4}, head[] = {2, 2, 3, 4, 4, 3, 1};
    int32_t supply[] = {10, 5, 0, -15}, upper[] = {6, 8, 10, 10, 8, 8, 8}, cost[] = {1, 3, 5, -7, 7, -1, 9};
    int32_t flow[7], blocking[4];
    int64_t potential[4], objective, shortfall;
    unsigned char basis[NETSTAR_FLOW_BASIS_SIZE_I32(4, 7)] = {0};
    netstar_flow_options options;
    netstar_network_i32 network;
    memset(&options, 0, sizeof options);
#define INIT() netstar_network_init_i32(&network, 4, 7, supply, tail, head, NULL, upper, cost, 0, 1, &report)
#define SOLVE(options)                                                                                             \
    netstar_flow_i32(&network, flow, potential, &objective, &shortfall, basis, sizeof basis, options, work, \
                     sizeof work, &report)
    CHECK_OK(INIT());
    CHECK_STATUS(SOLVE(NULL), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "basis must first be prepared by its init call");
    CHECK_OK(netstar_flow_basis_init_i32(&network, basis, sizeof basis, &report));

    options.control.step_limit = 1;
    CHECK_STATUS(SOLVE(&options), NETSTAR_LIMIT_REACHED);
    CHECK_EQUAL(objective, NETSTAR_INF_I64);
    CHECK_OK(SOLVE(NULL));
    CHECK_EQUAL(objective, 8);
    CHECK_EQUAL(report.method, NETSTAR_METHOD_SIMPLEX);
    CHECK_ARRAY(int32_t, flow, 6, 4, 5, 10, 5, 0, 0);
    CHECK_OK(netstar_flow_check_i32(&network, flow, potential, 8, work, sizeof work, &report));
    CHECK_STATUS(netstar_flow_check_i32(&network, flow, potential, 7, work, sizeof work, &report), NETSTAR_REFUTED);

    cost[0] = 2;
    CHECK_OK(INIT());
    CHECK_OK(SOLVE(NULL));
    CHECK(objective == 14 && report.steps == 0);

    upper[4] = 3;
    CHECK_OK(INIT());
    options.control.step_limit = 0;
    options.blocking_nodes = blocking;
    CHECK_STATUS(SOLVE(&options), NETSTAR_INFEASIBLE);
    CHECK(shortfall == 2 && report.count == 3);
    CHECK_ARRAY(int32_t, blocking, 1, 2, 3, 0);
    CHECK_OK(netstar_flow_blocking_check_i32(&network, flow, 3, blocking, work, sizeof work, &report));

    options.reserved[0] = 1;
    CHECK_STATUS(SOLVE(&options), NETSTAR_INVALID_ARGUMENT);
    network.arcs = 6;
    CHECK_STATUS(SOLVE(NULL), NETSTAR_INVALID_ARGUMENT);
    upper[1] = -1;
    CHECK_STATUS(INIT(), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "upper[2] is -1, but the arc's lower bound is above its upper bound");
    CHECK_STATUS(SOLVE(NULL), NETSTAR_INVALID_ARGUMENT);
}

static void proves_a_cycle_unbounded(void) {
    static const int32_t tail[] = {0, 1}, head[] = {1, 0};
    static const int64_t supply[] = {5, -3}, cost[] = {-3, 1};
    int64_t flow[2];
    int32_t cycle[2];
    const netstar_flow_options options = {.cycle = cycle};
    netstar_network_i64 network;
    CHECK_OK(netstar_network_init_i64(&network, 2, 2, supply, tail, head, NULL, NULL, cost, 0, 0, &report));
    CHECK_STATUS(netstar_flow_i64(&network, flow, NULL, NULL, NULL, NULL, 0, NULL, work, sizeof work, &report),
                 NETSTAR_UNBALANCED);
    CHECK_EQUAL(report.value, 2);
    CHECK_OK(netstar_network_init_i64(&network, 2, 2, supply, tail, head, NULL, NULL, cost, 1, 0, &report));
    CHECK_STATUS(netstar_flow_method_i64(NETSTAR_METHOD_SIMPLEX, &network, flow, NULL, NULL, NULL, NULL, 0, &options,
                                         work, sizeof work, &report),
                 NETSTAR_UNBOUNDED);
    CHECK_OK(netstar_flow_cycle_check_i64(&network, flow, (int32_t)report.count, cycle, work, sizeof work, &report));
}

static void solves_piecewise_costs(void) {
    static const int32_t tail[] = {0, 0}, head[] = {1, 1}, first[] = {0, 2, 3};
    double supply[] = {4, -4}, upper[] = {2.5, NETSTAR_INF_F64, 9}, cost[] = {1, 3, 2}, flow[2], objective;
    netstar_network_f64 network;
    CHECK_OK(netstar_network_init_piecewise_f64(&network, 2, 2, 3, supply, tail, head, NULL, first, upper, cost, 0, 0,
                                                &report));
    CHECK_STATUS(netstar_flow_f64(&network, flow, NULL, &objective, NULL, NULL, 0, NULL, NULL, 0, &report),
                 NETSTAR_WORKSPACE_TOO_SMALL);
    CHECK_OK(netstar_flow_f64(&network, flow, NULL, &objective, NULL, NULL, 0, NULL, work, (size_t)report.needed,
                              &report));
    CHECK(objective == 5.5 && flow[0] == 2.5);
    cost[1] = 0.5;
    netstar_network_init_piecewise_f64(&network, 2, 2, 3, supply, tail, head, NULL, first, upper, cost, 0, 0, &report);
    CHECK_TEXT(&report, "cost of arc[0] is 0.5, but the arc's costs must not fall from one segment to the next");
}

#define MOST 3000
static int32_t zeros[MOST], counting[MOST + 1];

#define COVERS(type, suffix, SUFFIX)                                                                                  \
    do {                                                                                                              \
        static type none[MOST];                                                                                       \
        netstar_network_##suffix view;                                                                                \
        size_t size, checker;                                                                                         \
        CHECK_OK(netstar_network_init_##suffix(&view, nodes, arcs, none, zeros, zeros, NULL, NULL, none, 1, 0, NULL)); \
        CHECK_OK(netstar_flow_workspace_##suffix(NETSTAR_METHOD_AUTO, &view, &size, NULL, NULL));                     \
        CHECK_OK(netstar_flow_check_workspace_##suffix(&view, &checker, NULL, NULL));                                 \
        CHECK(checker <= size && size <= NETSTAR_FLOW_WORKSPACE_##SUFFIX(nodes, arcs));                               \
        CHECK_OK(netstar_flow_basis_size_##suffix(&view, &size, NULL, NULL));                                         \
        CHECK(size <= NETSTAR_FLOW_BASIS_SIZE_##SUFFIX(nodes, arcs));                                                 \
        CHECK_OK(netstar_network_init_piecewise_##suffix(&view, nodes, arcs, arcs, none, zeros, zeros, NULL,          \
                                                         counting, none, none, 1, 0, NULL));                          \
        CHECK_OK(netstar_flow_workspace_##suffix(NETSTAR_METHOD_AUTO, &view, &size, NULL, NULL));                     \
        CHECK(size <= NETSTAR_FLOW_PIECEWISE_WORKSPACE_##SUFFIX(nodes, arcs));                                        \
        CHECK_OK(netstar_flow_basis_size_##suffix(&view, &size, NULL, NULL));                                         \
        CHECK(size <= NETSTAR_FLOW_PIECEWISE_BASIS_SIZE_##SUFFIX(nodes, arcs));                                       \
    } while (0)

static void macros_cover_the_sizes(void) {
    for (int32_t place = 0; place <= MOST; place++) counting[place] = place;
    for (int32_t nodes = 1; nodes <= MOST; nodes += nodes / 2 + 1) {
        for (int32_t arcs = 0; arcs <= MOST; arcs += arcs + 1) {
            COVERS(int32_t, i32, I32);
            COVERS(int64_t, i64, I64);
            COVERS(double, f64, F64);
        }
    }
}

int main(void) {
    solves_and_resumes();
    proves_a_cycle_unbounded();
    solves_piecewise_costs();
    macros_cover_the_sizes();
    return 0;
}
