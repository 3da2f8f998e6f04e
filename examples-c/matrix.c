/* The distances between all pairs of four nodes, and one path read from the next nodes. */
#include <netstar.h>
#include <stdio.h>

enum { NODES = 4, ARCS = 6 };

int main(void) {
    const int32_t first[NODES + 1] = {0, 2, 4, 5, 6}, head[ARCS] = {1, 2, 2, 3, 3, 0};
    const int32_t length[ARCS] = {2, 7, 3, 9, -1, 4};
    static char work[NETSTAR_MATRIX_WORKSPACE_I32(NODES, ARCS)];
    int32_t distance[NODES * NODES], next[NODES * NODES];
    netstar_graph_i32 graph;
    netstar_report report;

    if (netstar_graph_init_i32(&graph, NODES, first, head, length, 0, &report) ||
        netstar_matrix_i32(&graph, distance, next, NODES, NETSTAR_ROW_MAJOR, NULL, work, sizeof work, &report)) {
        char text[256];
        netstar_report_text(&report, text, sizeof text);
        fprintf(stderr, "%s\n", text);
        return 1;
    }
    for (int cell = 0; cell < NODES * NODES; cell++)
        printf("%2d%c", (int)distance[cell], cell % NODES == NODES - 1 ? '\n' : ' ');
    for (int node = 1; node != 0; node = next[node * NODES]) printf("%d -> ", node);
    puts("0");
    return 0;
}
