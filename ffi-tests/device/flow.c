/* The network simplex in static buffers: cold and warm, with 128-bit sums, and piecewise in floats. */
#include "check.h"

static unsigned char work[NETSTAR_FLOW_PIECEWISE_WORKSPACE_I64(4, 7)];
static netstar_report report;

static void linear(void) {
    static const int32_t tail[] = {1, 1, 2, 2, 3, 4, 4}, head[] = {2, 2, 3, 4, 4, 3, 1};
    static const int32_t upper[] = {6, 8, 10, 10, 8, 8, 8}, cost[] = {1, 3, 5, -7, 7, -1, 9};
    static int32_t supply[] = {10, 5, 0, -15}, flow[7];
    static int64_t potential[4], objective;
    static unsigned char basis[NETSTAR_FLOW_BASIS_SIZE_I32(4, 7)];
    static netstar_network_i32 network;
    for (int round = 0; round < 2; round++, supply[0]--, supply[3]++) {
        CHECK_OK(netstar_network_init_i32(&network, 4, 7, supply, tail, head, NULL, upper, cost, 0, 1, &report));
        if (round == 0) CHECK_OK(netstar_flow_basis_init_i32(&network, basis, sizeof basis, &report));
        CHECK_OK(netstar_flow_i32(&network, flow, potential, &objective, NULL, basis, sizeof basis, NULL, work,
                                  sizeof work, &report));
        CHECK_EQUAL(objective, round == 0 ? 8 : -7);
        CHECK_OK(netstar_flow_check_i32(&network, flow, potential, objective, work, sizeof work, &report));
    }
}

static void wide(void) {
    static const int32_t tail[] = {0, 1}, head[] = {1, 2};
    static const int64_t supply[] = {3, 0, -3}, cost[] = {INT64_MAX - 1, 2 - INT64_MAX};
    static int64_t flow[2], objective;
    static netstar_network_i64 network;
    CHECK_OK(netstar_network_init_i64(&network, 3, 2, supply, tail, head, NULL, NULL, cost, 0, 0, &report));
    CHECK_OK(netstar_flow_i64(&network, flow, NULL, &objective, NULL, NULL, 0, NULL, work, sizeof work, &report));
    CHECK_EQUAL(objective, 3);
}

static void piecewise(void) {
    static const int32_t tail[] = {0, 0}, head[] = {1, 1}, first[] = {0, 2, 3};
    static const double supply[] = {4, -4}, upper[] = {2.5, 8, 9}, cost[] = {1, 3, 2};
    static double flow[2], objective;
    static netstar_network_f64 network;
    CHECK_OK(netstar_network_init_piecewise_f64(&network, 2, 2, 3, supply, tail, head, NULL, first, upper, cost, 0, 0,
                                                &report));
    CHECK_OK(netstar_flow_f64(&network, flow, NULL, &objective, NULL, NULL, 0, NULL, work, sizeof work, &report));
    CHECK(objective == 5.5);
}

void device_case(void) {
    linear();
    wide();
    piecewise();
}
