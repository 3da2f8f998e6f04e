/* Multicommodity flow: proofs, options, refusals and the workspace macro. */
#include "check.h"

enum { MOST = 3000 };

static unsigned char work[NETSTAR_MULTIFLOW_WORKSPACE_F64(3, 3, 2)];
static const int32_t tail[] = {0, 1, 2}, head[] = {1, 2, 0}, origin[] = {0, 1}, destination[] = {2, 2};
static const double demand[] = {3, 2};
static double arc_flow[3], flow[6], price[3], potential[6], objective, bound;
static int32_t cycle[3];
static netstar_multiflow_network_f64 network;
static netstar_report report;

static void prepare(const double *cost, const double *capacity, const double *weight) {
    CHECK_OK(netstar_multiflow_network_init_f64(&network, 3, 3, tail, head, cost, capacity, 0, &report));
    CHECK_OK(netstar_multiflow_network_set_demands_f64(&network, 2, origin, destination, demand, weight, &report));
}

static int32_t solve(const netstar_multiflow_options *options, size_t size) {
    return netstar_multiflow_f64(&network, arc_flow, flow, price, potential, &objective, &bound, options, work,
                                 size, &report);
}

static void proofs(void) {
    static const double cost[] = {1, 1, -5}, capacity[] = {9, 4, 0}, weight[] = {1, 0.5};
    const netstar_multiflow_options options = {.cycle = cycle};
    prepare(cost, capacity, weight);
    CHECK_OK(solve(NULL, sizeof work));
    CHECK_ARRAY(double, flow, 3, 3, 0, 0, 2, 0);
    CHECK_OK(netstar_multiflow_check_f64(&network, flow, price, potential, 8, 8, work, sizeof work, &report));
    CHECK_STATUS(netstar_multiflow_check_f64(&network, flow, price, potential, 7, 7, work, sizeof work, &report),
                 NETSTAR_REFUTED);

    prepare(cost, capacity, NULL);
    CHECK_STATUS(solve(NULL, sizeof work), NETSTAR_INFEASIBLE);
    CHECK_OK(netstar_multiflow_blocking_check_f64(&network, price, potential, work, sizeof work, &report));

    prepare(cost, NULL, NULL);
    CHECK_STATUS(solve(&options, sizeof work), NETSTAR_UNBOUNDED);
    CHECK_EQUAL(report.count, 3);
    CHECK_OK(netstar_multiflow_cycle_check_f64(&network, flow, report.element, 3, cycle, work, sizeof work, &report));
}

static void refusals(void) {
    static const double cost[] = {1, 1, 1}, supply[] = {1, 0, -1, 2, 0, -1};
    static netstar_multiflow_options options;
    size_t minimum;
    prepare(cost, NULL, NULL);
    CHECK_OK(netstar_multiflow_workspace_f64(NETSTAR_METHOD_AUTO, &network, &minimum, NULL, &report));
    CHECK_STATUS(solve(NULL, minimum - 1), NETSTAR_WORKSPACE_TOO_SMALL);
    CHECK_EQUAL(report.needed, minimum);
    options.control.step_limit = 1;
    CHECK_STATUS(solve(&options, minimum), NETSTAR_LIMIT_REACHED);
    options.gap = -1;
    CHECK_STATUS(solve(&options, minimum), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "gap is -1.0, but must not be negative");

    network.commodities = 1;
    CHECK_STATUS(solve(NULL, minimum), NETSTAR_INVALID_ARGUMENT);
    prepare(cost, NULL, NULL);
    CHECK_STATUS(netstar_multiflow_network_set_supplies_f64(&network, 2, supply, NULL, NULL, NULL, NULL, &report),
                 NETSTAR_UNBALANCED);
    CHECK_EQUAL(report.element, 1);
    CHECK_STATUS(solve(NULL, minimum), NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "network must first be prepared by its init call");
}

static void the_macro_covers_the_queries(void) {
    static const int32_t sizes[] = {0, 1, 2, 7, 20, 63, 64, 65, 200, MOST}, zeros[MOST];
    static const double amounts[MOST];
    for (int place = 0; place < 1000; place++) {
        int32_t nodes = sizes[place % 10] + 1, arcs = sizes[place / 10 % 10], commodities = sizes[place / 100];
        size_t minimum, checker;
        CHECK_OK(netstar_multiflow_network_init_f64(&network, nodes, arcs, zeros, zeros, amounts, NULL, 0, &report));
        CHECK_OK(netstar_multiflow_network_set_demands_f64(&network, commodities, zeros, zeros, amounts, NULL, NULL));
        CHECK_OK(netstar_multiflow_workspace_f64(NETSTAR_METHOD_AUTO, &network, &minimum, NULL, &report));
        CHECK_OK(netstar_multiflow_check_workspace_f64(&network, &checker, NULL, &report));
        CHECK(checker <= minimum && minimum <= NETSTAR_MULTIFLOW_WORKSPACE_F64(nodes, arcs, commodities));
    }
}

int main(void) {
    proofs();
    refusals();
    the_macro_covers_the_queries();
    return 0;
}
