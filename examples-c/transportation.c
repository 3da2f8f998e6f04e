/* Two plants, with more stock than is needed, serve three shops. */
#include <netstar.h>
#include <stdio.h>

int main(void) {
    static const int32_t cost[] = {4, 6, 9, 5, 3, 2}, supply[] = {8, 4}, demand[] = {3, 3, 3};
    static char work[NETSTAR_TRANSPORT_WORKSPACE_I32(2, 3, 0)];
    int32_t flow[6];
    int64_t total;
    netstar_transport_options options = {0};
    netstar_costs_i32 costs;
    netstar_report report;

    options.surplus = 1;
    if (netstar_costs_init_dense_i32(&costs, 2, 3, cost, 3, NETSTAR_ROW_MAJOR, 0, &report) ||
        netstar_transport_i32(&costs, supply, demand, /* capacity */ NULL, flow, NULL, NULL, &total, &options, work,
                              sizeof work, &report)) {
        char text[256];
        netstar_report_text(&report, text, sizeof text);
        fprintf(stderr, "%s\n", text);
        return 1;
    }
    for (int entry = 0; entry < 6; entry++)
        if (flow[entry] > 0) printf("plant %d sends shop %d: %d\n", entry / 3, entry % 3, (int)flow[entry]);
    printf("cost %lld\n", (long long)total);
    return 0;
}
