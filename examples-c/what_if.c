/* How far one arc's length may move, and what happens beyond that. */
#include <netstar.h>
#include <stdio.h>

enum { NODES = 7, ARCS = 13, ROOT = 1, ARC = 6 /* from 2 to 5 */ };

static const int32_t first[] = {1, 4, 7, 8, 10, 13, 14, 14};
static const int32_t head[] = {2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7};
static const int32_t length[] = {3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6};
static char work[NETSTAR_RANGES_WORKSPACE_I32(NODES, ARCS) + NETSTAR_WHAT_IF_WORKSPACE_I32(NODES)];
static char analysis[NETSTAR_WHAT_IF_SIZE_I32(NODES)];

static int fail(const netstar_report *report) {
    char text[256];
    netstar_report_text(report, text, sizeof text);
    fprintf(stderr, "%s\n", text);
    return 1;
}

int main(void) {
    netstar_graph_i32 graph;
    netstar_report report;
    int32_t distance[NODES], pred_arc[NODES], lower[ARCS], upper[ARCS], node[NODES], value[NODES];
    if (netstar_graph_init_i32(&graph, NODES, first, head, length, 1, &report) ||
        netstar_tree_i32(&graph, ROOT, distance, NULL, pred_arc, NULL, work, sizeof work, &report) ||
        netstar_ranges_i32(&graph, ROOT, distance, pred_arc, lower, upper, NULL, NULL, NULL, work, sizeof work,
                           &report))
        return fail(&report);
    printf("the tree holds from %d to %d\n", (int)lower[ARC - 1], (int)upper[ARC - 1]);

    if (netstar_what_if_i32(&graph, ROOT, distance, pred_arc, ARC, 0, 0, node, value, NULL, analysis,
                            sizeof analysis, NULL, work, sizeof work, &report))
        return fail(&report);
    for (int place = 0; place < report.count; place++)
        printf("node %d uses the arc below %d\n", (int)node[place], (int)value[place]);

    if (netstar_what_if_tree_i32(&graph, analysis, sizeof analysis, 2, distance, NULL, NULL, &report))
        return fail(&report);
    printf("at length 2, node 3 is %d away\n", (int)distance[2]);
    return 0;
}
