/* A route index: built once, then given new lengths when an arc closes. */
#include <netstar.h>
#include <stdio.h>
#include <stdlib.h>

enum { NODES = 5, ARCS = 7 };

static netstar_graph_i32 graph;
static netstar_report report;
static char work[4096];

static void must(int32_t status) {
    char text[256];
    if (status == NETSTAR_OPTIMAL) return;
    netstar_report_text(&report, text, sizeof text);
    fprintf(stderr, "%s\n", text);
    exit(1);
}

static void print_route(const void *index, size_t size, int32_t source, int32_t target) {
    int32_t distance, path[NODES];
    must(netstar_index_route_i32(&graph, index, size, source, target, &distance, path, NULL, NODES, NULL, work,
                                 sizeof work, &report));
    printf("length %d:", (int)distance);
    for (int place = 0; place <= report.count; place++) printf(" %d", (int)path[place]);
    putchar('\n');
}

int main(void) {
    const int32_t first[NODES + 1] = {0, 2, 4, 5, 6, 7}, head[ARCS] = {1, 2, 2, 4, 3, 4, 0};
    const int32_t arc = 4, closed = NETSTAR_INF_I32;
    int32_t length[ARCS] = {5, 2, 1, 5, 5, 2, 8}, order[NODES];
    netstar_matrix_analysis analysis;

    must(netstar_graph_init_i32(&graph, NODES, first, head, length, 0, &report));
    must(netstar_index_order_i32(&graph, order, NULL, work, sizeof work, &report));
    must(netstar_index_size_i32(&graph, order, &analysis, work, sizeof work, &report));
    void *index = malloc(analysis.size);
    must(netstar_index_init_i32(&graph, order, index, analysis.size, NULL, work, sizeof work, &report));
    print_route(index, analysis.size, 0, 4);

    must(netstar_graph_set_lengths_i32(&graph, length, 1, &arc, &closed, &report));
    must(netstar_index_customize_i32(&graph, index, analysis.size, NULL, work, sizeof work, &report));
    print_route(index, analysis.size, 0, 4);
    free(index);
    return 0;
}
