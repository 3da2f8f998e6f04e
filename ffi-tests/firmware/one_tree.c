/* A firmware that only checks a graph and grows one i32 tree: by the lean method with LEAN, or else by
 * the default. Its link map gives the flash that this takes, and it measures the stack itself. */
#include <netstar.h>
#include <stdio.h>
#include <string.h>

#include "seven_nodes.h"
#include "stack.h"

#ifdef LEAN
#define TREE netstar_tree_heap_i32
enum { STACK_LIMIT = 512, WORK = NETSTAR_TREE_WORKSPACE_I32(7) };
#else
#define TREE netstar_tree_i32
enum { STACK_LIMIT = 4096, WORK = 1 << 20 };
#endif

static const int32_t length[] = {SEVEN_LENGTHS}, expected[] = {SEVEN_DISTANCES};
static int32_t distance[7], pred_node[7], pred_arc[7];
static char work[WORK];
static netstar_graph_i32 graph;
static netstar_report report;

static void check_graph(void) { netstar_graph_init_i32(&graph, 7, seven_first, seven_head, length, 1, &report); }

static void grow_tree(void) { TREE(&graph, 1, distance, pred_node, pred_arc, NULL, work, sizeof work, &report); }

int main(void) {
    unsigned checking = stack_used(check_graph), growing = stack_used(grow_tree);
    printf("stack: %u bytes to check the graph, %u for the tree (limit %d)\n", checking, growing, STACK_LIMIT);
    if (report.status != NETSTAR_OPTIMAL || memcmp(distance, expected, sizeof distance)) return 1;
    return checking > STACK_LIMIT || growing > STACK_LIMIT;
}
