/* Two power stations feed a town over lines that lose part of what they carry. */
#include <netstar.h>
#include <stdio.h>

enum { NODES = 4, ARCS = 4 };

int main(void) {
    static const double supply[NODES] = {100, 80, 0, -90};
    static const int32_t tail[ARCS] = {0, 1, 2, 1}, head[ARCS] = {2, 2, 3, 3};
    static const double upper[ARCS] = {60, 80, 70, 50}, cost[ARCS] = {2, 5, 0, 6};
    static const double gain[ARCS] = {0.9, 0.95, 0.9, 0.8};
    static unsigned char work[NETSTAR_GENERALIZED_WORKSPACE_F64(NODES, ARCS)];
    double flow[ARCS], objective;
    netstar_generalized_network_f64 network;
    netstar_report report;

    if (netstar_generalized_network_init_f64(&network, NODES, ARCS, supply, tail, head, NULL, upper, cost, gain, NULL,
                                             /* surplus */ 1, /* base */ 0, &report) != NETSTAR_OPTIMAL ||
        netstar_generalized_f64(&network, flow, NULL, &objective, NULL, /* basis */ NULL, 0, NULL, work,
                                sizeof work, &report) != NETSTAR_OPTIMAL) {
        char text[256];
        netstar_report_text(&report, text, sizeof text);
        fprintf(stderr, "%s\n", text);
        return 1;
    }
    printf("cost %.2f\n", objective);
    for (int arc = 0; arc < ARCS; arc++) printf("%d -> %d: %.2f\n", (int)tail[arc], (int)head[arc], flow[arc]);
    return 0;
}
