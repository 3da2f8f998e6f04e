/* A user's program, in C and C++. With WITH_OTHER it also calls another Rust archive. */
#include <netstar.h>
#include <stdio.h>

#ifdef WITH_OTHER
int32_t other_half(int32_t value);
#endif

int main(void) {
    const int32_t first[] = {0, 2, 3, 3}, head[] = {1, 2, 2}, length[] = {5, 9, 1};
    int32_t distance[3];
    char work[NETSTAR_TREE_WORKSPACE_I32(3)];
    netstar_graph_i32 graph;
    if (netstar_version() != NETSTAR_VERSION) return 1;
    if (netstar_graph_init_i32(&graph, 3, first, head, length, 0, NULL) != NETSTAR_OPTIMAL) return 2;
    if (netstar_tree_i32(&graph, 0, distance, NULL, NULL, NULL, work, sizeof work, NULL) != NETSTAR_OPTIMAL) return 3;
#ifdef WITH_OTHER
    if (other_half(distance[2]) != 3) return 4;
#endif
    printf("netstar %s: %d\n", netstar_version_text(), (int)distance[2]);
    return distance[2] != 6;
}
