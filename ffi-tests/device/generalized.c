/* A generalized network in static buffers, cold and warm, whose optimum uses a cycle that makes flow. */
#include "check.h"

void device_case(void) {
    static const int32_t tail[] = {0, 1, 1}, head[] = {1, 0, 2};
    static const double cost[] = {1, 1, 1}, gain[] = {4, 0.5, 0.5};
    static double supply[] = {0, 0, -3}, flow[3], potential[3], objective;
    static unsigned char work[NETSTAR_GENERALIZED_WORKSPACE_F64(3, 3)], basis[NETSTAR_GENERALIZED_BASIS_SIZE_F64(3, 3)];
    static netstar_generalized_network_f64 network;
    static netstar_report report;
    for (int round = 1; round <= 2; round++, supply[2] *= 2) {
        CHECK_OK(netstar_generalized_network_init_f64(&network, 3, 3, supply, tail, head, NULL, NULL, cost, gain, NULL,
                                                      0, 0, &report));
        if (round == 1) CHECK_OK(netstar_generalized_basis_init_f64(&network, basis, sizeof basis, &report));
        CHECK_OK(netstar_generalized_f64(&network, flow, potential, &objective, NULL, basis, sizeof basis, NULL,
                                         work, sizeof work, &report));
        CHECK(objective == 15 * round);
        CHECK(round == 1 || report.steps == 0);
        CHECK_OK(netstar_generalized_check_f64(&network, flow, potential, objective, work, sizeof work, &report));
    }
}
