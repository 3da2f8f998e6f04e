/* Ships from two plants to a city at least cost, and again after a road has become dearer. */
#include <netstar.h>
#include <stdio.h>

enum { NODES = 4, ARCS = 5 };

int main(void) {
    static const int32_t supply[NODES] = {10, 5, 0, -15};
    static const int32_t tail[ARCS] = {1, 1, 2, 2, 3}, head[ARCS] = {3, 4, 3, 4, 4};
    static const int32_t upper[ARCS] = {8, NETSTAR_INF_I32, 5, 5, 12};
    static unsigned char work[NETSTAR_FLOW_WORKSPACE_I32(NODES, ARCS)];
    static unsigned char basis[NETSTAR_FLOW_BASIS_SIZE_I32(NODES, ARCS)];
    int32_t cost[ARCS] = {2, 9, 1, 6, 3}, flow[ARCS];
    int64_t objective;
    netstar_network_i32 network;
    netstar_report report;

    for (int day = 1; day <= 2; day++) {
        /* A view is made again whenever its data have changed; the basis is prepared only once. */
        if (netstar_network_init_i32(&network, NODES, ARCS, supply, tail, head, /* lower */ NULL, upper, cost,
                                     /* surplus */ 0, /* base */ 1, &report) ||
            (day == 1 && netstar_flow_basis_init_i32(&network, basis, sizeof basis, &report)) ||
            netstar_flow_i32(&network, flow, /* potential */ NULL, &objective, /* shortfall */ NULL,
                             basis, sizeof basis, /* options */ NULL, work, sizeof work, &report)) {
            char text[256];
            netstar_report_text(&report, text, sizeof text);
            fprintf(stderr, "%s\n", text);
            return 1;
        }
        printf("day %d: cost %ld, flows", day, (long)objective);
        for (int arc = 0; arc < ARCS; arc++) printf(" %ld", (long)flow[arc]);
        printf("\n");
        cost[4] = 6;
    }
    return 0;
}
