/* A link-state router's shortest-path computation, as firmware: the network is in flash, every buffer
 * is static, and there is no heap. `make firmware` runs it on an emulated Cortex-M3. */
#include <netstar.h>
#include <stdio.h>

/* 320 routers on a torus, each linked to its four neighbours. The compiler writes the tables. */
enum { COLUMNS = 20, ROUTERS = 320, LINKS = 4 * ROUTERS, SELF = 0 };

#define TIMES_4(entry, v) entry(v), entry((v) + 1), entry((v) + 2), entry((v) + 3)
#define TIMES_16(entry, v) TIMES_4(entry, v), TIMES_4(entry, v + 4), TIMES_4(entry, v + 8), TIMES_4(entry, v + 12)
#define TIMES_64(entry, v) \
    TIMES_16(entry, v), TIMES_16(entry, v + 16), TIMES_16(entry, v + 32), TIMES_16(entry, v + 48)
#define EACH_ROUTER(entry) \
    TIMES_64(entry, 0), TIMES_64(entry, 64), TIMES_64(entry, 128), TIMES_64(entry, 192), TIMES_64(entry, 256)

#define FIRST(v) 4 * (v)
#define STEP(v, by) ((v) + (by)) % ROUTERS
#define NEIGHBOURS(v) STEP(v, 1), STEP(v, ROUTERS - 1), STEP(v, COLUMNS), STEP(v, ROUTERS - COLUMNS)
#define METRIC(v, port) 10 * (1 + ((v) * (v) / 7 + (port) * (v) / 3) % 3)
#define METRICS(v) METRIC(v, 0), METRIC(v, 1), METRIC(v, 2), METRIC(v, 3)

static const int32_t first[ROUTERS + 1] = {EACH_ROUTER(FIRST), LINKS};
static const int32_t neighbour[LINKS] = {EACH_ROUTER(NEIGHBOURS)};
static const int32_t metric[LINKS] = {EACH_ROUTER(METRICS)};

static netstar_graph_i32 network;
static netstar_report report;
static int32_t distance[ROUTERS], parent[ROUTERS];
static char work[NETSTAR_TREE_WORKSPACE_I32(ROUTERS)];
static char check_work[NETSTAR_TREE_CHECK_WORKSPACE_I32(ROUTERS)];

/* Prints the report's fields: its sentence would link the formatting code. */
static int failed(int32_t status) {
    if (status == NETSTAR_OPTIMAL) return 0;
    printf("status %d, fault %d in %s[%d]\n", (int)status, (int)report.fault, report.argument, (int)report.element);
    return 1;
}

int main(void) {
    if (failed(netstar_graph_init_i32(&network, ROUTERS, first, neighbour, metric, 0, &report)) ||
        failed(netstar_tree_heap_i32(&network, SELF, distance, parent, NULL, NULL, work, sizeof work, &report)) ||
        failed(netstar_tree_check_i32(&network, SELF, distance, parent, NULL, NULL, check_work, sizeof check_work,
                                      &report)))
        return 1;

    int32_t farthest = SELF;
    for (int32_t router = 0; router < ROUTERS; router++)
        if (distance[router] > distance[farthest]) farthest = router;
    printf("%d routers; the farthest is %d, at metric %d\n", ROUTERS, (int)farthest, (int)distance[farthest]);
    return distance[farthest] == NETSTAR_INF_I32;
}
