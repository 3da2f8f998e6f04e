/* A small link-state router, as firmware: it builds its forwarding table, loses a link, repairs the
 * table and checks it against a fresh solve. The topology is in flash, every buffer is static, and
 * there is no heap. `make firmware` runs it on an emulated Cortex-M3. */
#include <netstar.h>
#include <stdio.h>
#include <string.h>

/* 320 routers on a torus, each linked to its four neighbours. The compiler writes the tables. */
enum { COLUMNS = 20, ROUTERS = 320, PORTS = 4, LINKS = PORTS * ROUTERS, SELF = 0 };

#define TIMES_4(entry, v) entry(v), entry((v) + 1), entry((v) + 2), entry((v) + 3)
#define TIMES_16(entry, v) TIMES_4(entry, v), TIMES_4(entry, v + 4), TIMES_4(entry, v + 8), TIMES_4(entry, v + 12)
#define TIMES_64(entry, v) \
    TIMES_16(entry, v), TIMES_16(entry, v + 16), TIMES_16(entry, v + 32), TIMES_16(entry, v + 48)
#define EACH_ROUTER(entry) \
    TIMES_64(entry, 0), TIMES_64(entry, 64), TIMES_64(entry, 128), TIMES_64(entry, 192), TIMES_64(entry, 256)

#define FIRST(v) PORTS * (v)
#define STEP(v, by) ((v) + (by)) % ROUTERS
#define NEIGHBOURS(v) STEP(v, 1), STEP(v, ROUTERS - 1), STEP(v, COLUMNS), STEP(v, ROUTERS - COLUMNS)
#define METRIC(v, port) 10 * (1 + ((v) * (v) / 7 + (port) * (v) / 3) % 3)
#define METRICS(v) METRIC(v, 0), METRIC(v, 1), METRIC(v, 2), METRIC(v, 3)

static const int32_t first[ROUTERS + 1] = {EACH_ROUTER(FIRST), LINKS};
static const int32_t neighbour[LINKS] = {EACH_ROUTER(NEIGHBOURS)};
static int32_t metric[LINKS] = {EACH_ROUTER(METRICS)};

/* For each destination: its distance, the last link on the way, and its next hops followed by -1. */
typedef struct {
    int32_t distance[ROUTERS], last_link[ROUTERS], next_hop[ROUTERS][PORTS];
} routes;

static netstar_graph_i32 network;
static netstar_report report;
static routes table, fresh;
static char repair[NETSTAR_REPAIR_SIZE_I32(ROUTERS, LINKS)];
static union {
    char tree[NETSTAR_TREE_WORKSPACE_I32(ROUTERS)], hops[NETSTAR_HOPS_WORKSPACE_I32(ROUTERS, LINKS)];
} work;

/* Prints the report's fields: its sentence would link the formatting code. */
static int failed(int32_t status) {
    if (status == NETSTAR_OPTIMAL) return 0;
    printf("status %d, fault %d in %s[%d]\n", (int)status, (int)report.fault, report.argument, (int)report.element);
    return 1;
}

/* This and the next function return 0 on success. */
static int solve(routes *out) {
    return failed(netstar_tree_heap_i32(&network, SELF, out->distance, NULL, out->last_link, NULL, &work, sizeof work,
                                        &report)) ||
           failed(netstar_hops_i32(&network, SELF, out->distance, PORTS, out->next_hop[0], NULL, &work, sizeof work,
                                   &report));
}

/* Gives both directions of a link new metrics, repairs the table and compares it with a fresh one.
 * It checks the network again, which is linear in the links. netstar_graph_set_lengths_i32 would
 * spare that pass, for a further kilobyte of flash. */
static int change(const char *event, const int32_t links[2], const int32_t metrics[2]) {
    metric[links[0]] = metrics[0];
    metric[links[1]] = metrics[1];
    if (failed(netstar_graph_init_i32(&network, ROUTERS, first, neighbour, metric, 0, &report)) ||
        failed(netstar_repair_heap_i32(&network, repair, sizeof repair, 2, links, table.distance, NULL, table.last_link,
                                       PORTS, table.next_hop[0], NULL, NULL, &report)))
        return 1;
    const int changed = (int)report.count;
    if (solve(&fresh)) return 1;
    const int differs = memcmp(table.distance, fresh.distance, sizeof fresh.distance) != 0 ||
                        memcmp(table.next_hop, fresh.next_hop, sizeof fresh.next_hop) != 0;
    printf("link %d-%d %s: %d routes changed; a fresh solve %s\n", (int)neighbour[links[1]], (int)neighbour[links[0]],
           event, changed, differs ? "DIFFERS" : "agrees");
    return differs;
}

static void print_route(int32_t router) {
    printf("  to %d at metric %d by", (int)router, (int)table.distance[router]);
    for (int port = 0; port < PORTS && table.next_hop[router][port] >= 0; port++)
        printf(" %d", (int)table.next_hop[router][port]);
    printf("\n");
}

int main(void) {
    if (failed(netstar_graph_init_i32(&network, ROUTERS, first, neighbour, metric, 0, &report)) || solve(&table) ||
        failed(netstar_repair_init_i32(&network, SELF, table.distance, table.last_link, repair, sizeof repair, NULL,
                                       &report)))
        return 1;
    const int32_t watched = 2;
    printf("a table for %d routers\n", ROUTERS);
    print_route(watched);

    /* Port 0 of router 1 and port 1 of router 2 are the ends of one link. */
    const int32_t links[] = {1 * PORTS + 0, 2 * PORTS + 1};
    const int32_t down[] = {NETSTAR_INF_I32, NETSTAR_INF_I32}, up[] = {metric[links[0]], metric[links[1]]};
    if (change("is down", links, down)) return 1;
    print_route(watched);
    if (change("is up", links, up)) return 1;
    print_route(watched);
    return 0;
}
