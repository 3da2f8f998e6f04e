/* A skim, the table of travel times between all zones, with its sources split over MPI ranks.
 *
 *     mpicc -Iinclude examples-c/skim_mpi.c build/core/libnetstar.a -o skim && mpirun -n 2 ./skim
 *
 * Rank 0 has the network and broadcasts it. Each rank computes a block of rows; rank 0 gathers and prints them. */
#include <mpi.h>
#include <netstar.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIDE = 60, NODES = SIDE * SIDE, ARCS = 4 * SIDE * (SIDE - 1), ZONES = 25 };

static int32_t first[NODES + 1], head[ARCS], seconds[ARCS], zone[ZONES];
static netstar_report report;

/* A grid of streets stands for the network that a model would read. */
static void make_network(void) {
    int32_t arc = 0;
    for (int32_t node = 0; node < NODES; node++) {
        first[node] = arc;
        if (node % SIDE > 0) head[arc++] = node - 1;
        if (node % SIDE < SIDE - 1) head[arc++] = node + 1;
        if (node >= SIDE) head[arc++] = node - SIDE;
        if (node < NODES - SIDE) head[arc++] = node + SIDE;
    }
    first[NODES] = arc;
    for (arc = 0; arc < ARCS; arc++) seconds[arc] = 20 + arc * arc % 97;
    for (int32_t place = 0; place < ZONES; place++) zone[place] = place * 149 % NODES;
}

/* A failure on one rank must end them all, or the others would wait for it. */
static void give_up(const char *cause) {
    fprintf(stderr, "%s\n", cause);
    MPI_Abort(MPI_COMM_WORLD, 1);
}

static void require(int32_t status) {
    char text[256];
    if (status == NETSTAR_OPTIMAL) return;
    netstar_report_text(&report, text, sizeof text);
    give_up(text);
}

static void *allocate(size_t bytes) {
    void *block = malloc(bytes + 1);
    if (!block) give_up("out of memory");
    return block;
}

/* Rows `from` up to `to` of the skim, in row-major order. */
static int32_t *compute_rows(int from, int to) {
    netstar_graph_i32 graph;
    size_t size;
    require(netstar_graph_init_i32(&graph, NODES, first, head, seconds, 0, &report));
    require(netstar_table_workspace_i32(&graph, to - from, ZONES, NULL, &size, &report));
    void *work = allocate(size);
    int32_t *rows = allocate((size_t)(to - from) * ZONES * sizeof *rows);
    require(netstar_table_i32(&graph, to - from, zone + from, ZONES, zone, rows, ZONES, NETSTAR_ROW_MAJOR, NULL, work,
                              size, &report));
    free(work);
    return rows;
}

int main(int argc, char **argv) {
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);

    /* The arrays travel; a view holds addresses, so each rank makes its own. */
    if (rank == 0) make_network();
    MPI_Bcast(first, NODES + 1, MPI_INT32_T, 0, MPI_COMM_WORLD);
    MPI_Bcast(head, ARCS, MPI_INT32_T, 0, MPI_COMM_WORLD);
    MPI_Bcast(seconds, ARCS, MPI_INT32_T, 0, MPI_COMM_WORLD);
    MPI_Bcast(zone, ZONES, MPI_INT32_T, 0, MPI_COMM_WORLD);

    int *starts = allocate((size_t)ranks * sizeof *starts), *counts = allocate((size_t)ranks * sizeof *counts);
    for (int other = 0; other < ranks; other++) {
        starts[other] = other * ZONES / ranks * ZONES;
        counts[other] = (other + 1) * ZONES / ranks * ZONES - starts[other];
    }
    static int32_t skim[ZONES][ZONES];
    int32_t *rows = compute_rows(rank * ZONES / ranks, (rank + 1) * ZONES / ranks);
    MPI_Gatherv(rows, counts[rank], MPI_INT32_T, skim, counts, starts, MPI_INT32_T, 0, MPI_COMM_WORLD);

    for (int origin = 0; rank == 0 && origin < ZONES; origin++)
        for (int destination = 0; destination < ZONES; destination++)
            printf("%d%c", (int)skim[origin][destination], destination + 1 < ZONES ? ',' : '\n');
    free(rows), free(counts), free(starts);
    MPI_Finalize();
    return 0;
}
