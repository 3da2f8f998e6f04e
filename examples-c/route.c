/* Two routes in one query object, and a third after a road closes. */
#include <netstar.h>
#include <stdio.h>

enum { NODES = 5, ARCS = 5 };

static const int32_t tail[] = {1, 2, 1, 3, 4}, head[] = {2, 5, 3, 4, 5}, length[] = {5, 5, 2, 5, 2};
static int32_t first[2][NODES + 1], star_head[2][ARCS], star_length[2][ARCS], listed_as[2][ARCS];
static char query[NETSTAR_ROUTE_QUERY_SIZE_I32(NODES)];
static netstar_graph_i32 star[2];
static netstar_report report;

static int32_t print_route(int32_t source, int32_t target) {
    int32_t distance, path[NODES];
    int32_t status = netstar_route_i32(&star[NETSTAR_FORWARD], &star[NETSTAR_BACKWARD], source, target, &distance, path,
                                       NULL, NODES, NULL, query, sizeof query, &report);
    if (status != NETSTAR_OPTIMAL) return status;
    printf("length %d:", (int)distance);
    for (int place = 0; place <= report.count; place++) printf(" %d", (int)path[place]);
    printf("\n");
    return status;
}

/* An arc of the list has a number of its own in each star. */
static int32_t close_road(int32_t road) {
    const int32_t closed = NETSTAR_INF_I32;
    for (int way = 0; way < 2; way++)
        for (int32_t arc = 1; arc <= ARCS; arc++)
            if (listed_as[way][arc - 1] == road &&
                netstar_graph_set_lengths_i32(&star[way], star_length[way], 1, &arc, &closed, &report))
                return report.status;
    return NETSTAR_OPTIMAL;
}

static int32_t build(int32_t way) {
    return netstar_graph_build_i32(&star[way], NODES, ARCS, tail, head, length, /* base */ 1, way, /* sorted */ 1,
                                   first[way], star_head[way], star_length[way], listed_as[way], &report);
}

int main(void) {
    char text[256];
    if (build(NETSTAR_FORWARD) || build(NETSTAR_BACKWARD) ||
        netstar_route_query_init_i32(&star[NETSTAR_FORWARD], &star[NETSTAR_BACKWARD], query, sizeof query, &report) ||
        print_route(1, 5) || print_route(3, 5) || close_road(4) || print_route(1, 5)) {
        netstar_report_text(&report, text, sizeof text);
        fprintf(stderr, "%s\n", text);
        return 1;
    }
    return 0;
}
