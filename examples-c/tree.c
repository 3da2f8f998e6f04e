/* The shortest paths from node 1 of a seven-node network, and the way to node 7. */
#include <netstar.h>
#include <stdio.h>

enum { NODES = 7, ARCS = 13 };

int main(void) {
    /* Node 1 has arcs 1 to 3, node 2 has arcs 4 to 6, and so on. */
    static const int32_t first[NODES + 1] = {1, 4, 7, 8, 10, 13, 14, 14};
    static const int32_t head[ARCS] = {2, 3, 5, 3, 4, 5, 6, 5, 7, 3, 6, 7, 7};
    static const int32_t length[ARCS] = {3, 8, 9, 11, 6, 4, 9, 1, 4, 2, 7, 9, 6};
    static unsigned char work[NETSTAR_TREE_WORKSPACE_I32(NODES)];
    int32_t distance[NODES], pred[NODES], path[NODES];
    netstar_graph_i32 graph;
    netstar_report report;

    if (netstar_graph_init_i32(&graph, NODES, first, head, length, /* base */ 1, &report) ||
        netstar_tree_i32(&graph, 1, distance, pred, NULL, NULL, work, sizeof work, &report) ||
        netstar_tree_path_i32(&graph, distance, pred, NULL, 7, path, NULL, NODES, &report)) {
        char text[256];
        netstar_report_text(&report, text, sizeof text);
        fprintf(stderr, "%s\n", text);
        return 1;
    }
    printf("distance %d by", (int)distance[6]);
    for (int place = 0; place <= report.count; place++) printf(" %d", (int)path[place]);
    printf("\n");
    return 0;
}
