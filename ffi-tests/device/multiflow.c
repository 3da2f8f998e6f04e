/* Multicommodity flow in a static buffer: demands by paths, and supplies by all three methods. */
#include "check.h"

/* With this many arcs a subproblem samples their costs, which is the deepest chain of calls. */
enum { MANY = 300 };

static unsigned char work[NETSTAR_MULTIFLOW_WORKSPACE_F64(4, MANY, 2)];
static const int32_t tail[] = {1, 1, 2, 2, 3}, head[] = {2, 3, 3, 4, 4};
static const double cost[] = {1, 3, 5, 7, 9, 2, 4, 6, 8, 0}, capacity[] = {6, 3, 6, 5, 3};
static double arc_flow[MANY], flow[2 * MANY], price[MANY], potential[8], objective, bound;
static netstar_multiflow_network_f64 network;
static netstar_report report;

static void solve(int32_t method, int32_t status, double expected) {
    CHECK_STATUS(netstar_multiflow_method_f64(method, &network, arc_flow, flow, price, potential, &objective,
                                              &bound, NULL, work, sizeof work, &report), status);
    CHECK_NEAR(objective, expected, status == NETSTAR_OPTIMAL ? 1e-9 : 0.005 * expected);
    CHECK_OK(netstar_multiflow_check_f64(&network, flow, price, potential, objective, bound, work, sizeof work, NULL));
}

/* Copies of the five arcs, ever dearer, which take two units each. */
static void solve_many(const double *supply) {
    static int32_t tails[MANY], heads[MANY];
    static double costs[MANY], capacities[MANY];
    for (int arc = 0; arc < MANY; arc++) {
        tails[arc] = tail[arc % 5];
        heads[arc] = head[arc % 5];
        costs[arc] = 1 + arc;
        capacities[arc] = 2;
    }
    CHECK_OK(netstar_multiflow_network_init_f64(&network, 4, MANY, tails, heads, costs, capacities, 1, &report));
    CHECK_OK(netstar_multiflow_network_set_supplies_f64(&network, 2, supply, NULL, NULL, NULL, NULL, &report));
    solve(NETSTAR_METHOD_PARTITION, NETSTAR_OPTIMAL, 106);
    solve(NETSTAR_METHOD_PRICE, NETSTAR_OPTIMAL, 106);
    solve(NETSTAR_METHOD_RESOURCE, NETSTAR_FEASIBLE, 106);
}

void device_case(void) {
    static const int32_t origin[] = {1, 2}, destination[] = {4, 4};
    static const double demand[] = {4, 3};
    static const double supply[] = {5, 0, 0, -5, 4, 2, -3, -3}, upper[] = {4, 2, 1, 3, 3, 2, 3, 2, 2, 3};
    CHECK_OK(netstar_multiflow_network_init_f64(&network, 4, 5, tail, head, cost, capacity, 1, &report));
    CHECK_OK(netstar_multiflow_network_set_demands_f64(&network, 2, origin, destination, demand, NULL, &report));
    solve(NETSTAR_METHOD_AUTO, NETSTAR_OPTIMAL, 61);
    CHECK_OK(netstar_multiflow_network_set_supplies_f64(&network, 2, supply, cost, NULL, upper, NULL, &report));
    solve(NETSTAR_METHOD_PARTITION, NETSTAR_OPTIMAL, 91);
    solve(NETSTAR_METHOD_PRICE, NETSTAR_OPTIMAL, 91);
    solve(NETSTAR_METHOD_RESOURCE, NETSTAR_FEASIBLE, 91);
    solve_many(supply);
}
