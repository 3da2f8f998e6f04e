/* A forwarding table with equal-cost next hops, repaired after a link fails. */
#include <netstar.h>
#include <stdio.h>

enum { NODES = 5, ARCS = 5, WIDTH = 2, ROOT = 1 };

/* 1>2 1>3 2>4 3>4 4>5 */
static const int32_t first[] = {1, 3, 4, 5, 6, 6}, head[] = {2, 3, 4, 4, 5};
static int32_t length[] = {1, 1, 1, 1, 1};
static int32_t distance[NODES], pred_arc[NODES], hop[NODES][WIDTH], changed[NODES];
static char work[NETSTAR_TREE_WORKSPACE_I32(NODES) + NETSTAR_HOPS_WORKSPACE_I32(NODES, ARCS)];
static char repair[NETSTAR_REPAIR_SIZE_I32(NODES, ARCS)];

static void print_row(int32_t node) {
    printf("to %d at %d by", (int)node, (int)distance[node - 1]);
    for (int place = 0; place < WIDTH && hop[node - 1][place] != 0; place++) printf(" %d", (int)hop[node - 1][place]);
    printf("\n");
}

static int fail(const netstar_report *report) {
    char text[256];
    netstar_report_text(report, text, sizeof text);
    fprintf(stderr, "%s\n", text);
    return 1;
}

int main(void) {
    netstar_graph_i32 graph;
    netstar_report report;
    if (netstar_graph_init_i32(&graph, NODES, first, head, length, 1, &report) ||
        netstar_tree_i32(&graph, ROOT, distance, NULL, pred_arc, NULL, work, sizeof work, &report) ||
        netstar_hops_i32(&graph, ROOT, distance, WIDTH, hop[0], NULL, work, sizeof work, &report) ||
        netstar_repair_init_i32(&graph, ROOT, distance, pred_arc, repair, sizeof repair, NULL, &report))
        return fail(&report);
    for (int32_t node = 2; node <= NODES; node++) print_row(node);

    const int32_t failed[] = {3}, closed[] = {NETSTAR_INF_I32};
    if (netstar_graph_set_lengths_i32(&graph, length, 1, failed, closed, &report) ||
        netstar_repair_i32(&graph, repair, sizeof repair, 1, failed, distance, NULL, pred_arc, WIDTH, hop[0], changed,
                           NULL, work, sizeof work, &report))
        return fail(&report);
    printf("without 2>4:\n");
    for (int place = 0; place < report.count; place++) print_row(changed[place]);
    return 0;
}
