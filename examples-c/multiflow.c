/* Routes two demands that compete for one link, and prints what more of each capacity would be worth. */
#include <netstar.h>
#include <stdio.h>
#include <stdlib.h>

enum { NODES = 3, ARCS = 3, COMMODITIES = 2 };

int main(void) {
    static const int32_t tail[ARCS] = {1, 2, 1}, head[ARCS] = {2, 3, 3};
    static const double cost[ARCS] = {1, 1, 5}, capacity[ARCS] = {9, 4, 9};
    static const int32_t origin[COMMODITIES] = {1, 2}, destination[COMMODITIES] = {3, 3};
    static const double demand[COMMODITIES] = {3, 2};
    double arc_flow[ARCS], price[ARCS], objective;
    netstar_multiflow_network_f64 network;
    netstar_report report;
    size_t size = 0;

    int32_t status = netstar_multiflow_network_init_f64(&network, NODES, ARCS, tail, head, cost, capacity, 1, &report);
    if (!status)
        status = netstar_multiflow_network_set_demands_f64(&network, COMMODITIES, origin, destination, demand,
                                                           /* weight */ NULL, &report);
    if (!status) status = netstar_multiflow_workspace_f64(NETSTAR_METHOD_AUTO, &network, NULL, &size, &report);
    /* How much is needed depends on the answer, so a run may ask for more. */
    for (int again = !status; again; size = (size_t)report.needed) {
        void *work = malloc(size);
        status = netstar_multiflow_f64(&network, arc_flow, /* flow */ NULL, price, /* potential */ NULL,
                                       &objective, /* lower_bound */ NULL, /* options */ NULL,
                                       work, size, &report);
        free(work);
        again = status == NETSTAR_WORKSPACE_TOO_SMALL;
    }
    if (status != NETSTAR_OPTIMAL) {
        char text[256];
        netstar_report_text(&report, text, sizeof text);
        fprintf(stderr, "%s\n", text);
        return 1;
    }
    printf("cost %g\n", objective);
    for (int arc = 0; arc < ARCS; arc++) printf("arc %d: flow %g, price %g\n", arc + 1, arc_flow[arc], price[arc]);
    return 0;
}
