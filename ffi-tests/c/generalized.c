/* Generalized networks: the proofs, the size macros and refused arguments. */
#include <stdlib.h>

#include "check.h"

static unsigned char work[NETSTAR_GENERALIZED_WORKSPACE_F64(2, 3)];
static netstar_generalized_network_f64 network;
static netstar_report report;
static double flow[3], potential[2], ray[3], objective, shortfall;

static int32_t solve(const netstar_generalized_options *options, size_t size) {
    return netstar_generalized_method_f64(NETSTAR_METHOD_SIMPLEX, &network, flow, potential, &objective,
                                          &shortfall, NULL, 0, options, work, size, &report);
}

static void proofs_and_refusals(void) {
    static const int32_t tail[] = {1, 2, 1}, head[] = {2, 1, 0};
    static const double supply[] = {0, -1}, cost[] = {0, 0, -1}, draw[] = {2, 1, 1};
    static double gain[] = {6, 0.5, 1};
    netstar_generalized_options options = {.ray = ray};

    CHECK_STATUS(solve(NULL, sizeof work), NETSTAR_INVALID_ARGUMENT);
    CHECK_OK(netstar_generalized_network_init_f64(&network, 2, 3, supply, tail, head, NULL, NULL, cost, gain, draw, 0,
                                                  1, &report));
    CHECK_STATUS(solve(&options, sizeof work), NETSTAR_UNBOUNDED);
    CHECK_OK(netstar_generalized_ray_check_f64(&network, flow, ray, work, sizeof work, &report));
    CHECK_STATUS(netstar_generalized_blocking_check_f64(&network, potential, work, sizeof work, &report),
                 NETSTAR_REFUTED);

    gain[0] = 1;
    CHECK_OK(netstar_generalized_network_init_f64(&network, 2, 3, supply, tail, head, NULL, NULL, cost, gain, draw, 0,
                                                  1, &report));
    CHECK_STATUS(solve(NULL, sizeof work), NETSTAR_INFEASIBLE);
    CHECK(shortfall == 1 && objective == NETSTAR_INF_F64);
    CHECK_OK(netstar_generalized_blocking_check_f64(&network, potential, work, sizeof work, &report));

    CHECK_STATUS(solve(NULL, 10), NETSTAR_WORKSPACE_TOO_SMALL);
    options.reserved[7] = 1;
    CHECK_STATUS(solve(&options, sizeof work), NETSTAR_INVALID_ARGUMENT);
    CHECK_STATUS(netstar_generalized_network_init_f64(&network, 2, 3, supply, tail, head, NULL, NULL, cost, NULL, NULL,
                                                      0, 1, &report),
                 NETSTAR_INVALID_ARGUMENT);
    CHECK_TEXT(&report, "gain must not be NULL");
}

static void macros_cover_the_queries(int32_t nodes, int32_t arcs) {
    static const double zeros[5000];
    static const int32_t ends[5000];
    size_t size;
    CHECK_OK(netstar_generalized_network_init_f64(&network, nodes, arcs, zeros, ends, ends, NULL, NULL, zeros, zeros,
                                                  NULL, 0, 1, &report));
    CHECK_OK(netstar_generalized_workspace_f64(NETSTAR_METHOD_AUTO, &network, &size, NULL, &report));
    CHECK(size <= NETSTAR_GENERALIZED_WORKSPACE_F64(nodes, arcs));
    CHECK_OK(netstar_generalized_check_workspace_f64(&network, &size, NULL, &report));
    CHECK(size <= NETSTAR_GENERALIZED_WORKSPACE_F64(nodes, arcs));
    CHECK_OK(netstar_generalized_basis_size_f64(&network, &size, NULL, &report));
    CHECK(size <= NETSTAR_GENERALIZED_BASIS_SIZE_F64(nodes, arcs));
}

int main(void) {
    proofs_and_refusals();
    macros_cover_the_queries(0, 0);
    macros_cover_the_queries(1, 4999);
    macros_cover_the_queries(4999, 1);
    return EXIT_SUCCESS;
}
