// LEMON's flow solvers on bipartite problems, and a loop that solves many small matrices with ours.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>
#include <netstar.h>

#include <vector>

using Graph = lemon::StaticDigraph;

static const Graph &built(Graph &graph, int rows, int columns, const int32_t *first, const int32_t *column) {
    std::vector<std::pair<int, int>> arcs;
    for (int row = 0; row < rows; row++)
        for (int entry = first[row]; entry < first[row + 1]; entry++) arcs.emplace_back(row, rows + column[entry]);
    graph.build(rows + columns, arcs.begin(), arcs.end());
    return graph;
}

template <class Solver> struct Bipartite {
    Graph graph;
    Solver solver;

    Bipartite(int rows, int columns, const int32_t *first, const int32_t *column, const int32_t *cost,
              const int32_t *supply)
        : solver(built(graph, rows, columns, first, column)) {
        Graph::ArcMap<int> costs(graph);
        Graph::NodeMap<int> supplies(graph);
        for (int arc = 0; arc < graph.arcNum(); arc++) costs[graph.arc(arc)] = cost[arc];
        for (int node = 0; node < graph.nodeNum(); node++) supplies[graph.node(node)] = supply[node];
        solver.costMap(costs).supplyMap(supplies);
    }

    int64_t run() { return solver.run() == Solver::OPTIMAL ? solver.template totalCost<int64_t>() : -1; }
};

// Costs up to 10^9 need wide potentials.
using Simplex = Bipartite<lemon::NetworkSimplex<Graph, int, int>>;
using WideSimplex = Bipartite<lemon::NetworkSimplex<Graph, int, int64_t>>;
using Scaling = Bipartite<lemon::CostScaling<Graph, int, int64_t>>;

extern "C" {

// Which: the network simplex in int or in int64_t, or cost scaling. Demands are negative supplies.
void *bipartite_new(int which, int rows, int columns, const int32_t *first, const int32_t *column, const int32_t *cost,
                    const int32_t *supply) {
    if (which == 0) return new Simplex(rows, columns, first, column, cost, supply);
    if (which == 1) return new WideSimplex(rows, columns, first, column, cost, supply);
    return new Scaling(rows, columns, first, column, cost, supply);
}

int64_t bipartite_run(int which, void *peer) {
    if (which == 0) return static_cast<Simplex *>(peer)->run();
    return which == 1 ? static_cast<WideSimplex *>(peer)->run() : static_cast<Scaling *>(peer)->run();
}

void bipartite_free(int which, void *peer) {
    if (which == 0) delete static_cast<Simplex *>(peer);
    if (which == 1) delete static_cast<WideSimplex *>(peer);
    if (which == 2) delete static_cast<Scaling *>(peer);
}

// Checks and solves `count` matrices in one workspace, and returns the sum of their totals.
double assign_many(int count, int size, const double *cost, void *work, size_t work_size) {
    std::vector<int32_t> column_of_row(size);
    netstar_costs_f64 costs;
    double sum = 0, total = 0;
    for (int matrix = 0; matrix < count; matrix++, cost += size * size) {
        netstar_costs_init_dense_f64(&costs, size, size, cost, size, NETSTAR_ROW_MAJOR, 0, nullptr);
        netstar_assign_f64(&costs, column_of_row.data(), nullptr, nullptr, nullptr, &total, nullptr, work, work_size,
                           nullptr);
        sum += total;
    }
    return sum;
}
}
