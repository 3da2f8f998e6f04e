// Minimum-cost flow by LEMON's network simplex and its cost scaling, each with its default rules.
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized" // LEMON copies blank arcs before it fills them
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <cstdint>

namespace {

using Graph = lemon::SmartDigraph;

struct Problem {
    Graph graph;
    Graph::NodeMap<int> supply{graph};
    Graph::ArcMap<int> upper{graph}, cost{graph};
};

// The solvers copy the problem when they are made, which is not timed.
struct FlowPeers {
    Problem *problem;
    lemon::NetworkSimplex<Graph, int, int> simplex;
    lemon::CostScaling<Graph, int, int> scaling;

    explicit FlowPeers(Problem *given) : problem(given), simplex(given->graph), scaling(given->graph) {
        simplex.supplyMap(given->supply).upperMap(given->upper).costMap(given->cost);
        scaling.supplyMap(given->supply).upperMap(given->upper).costMap(given->cost);
    }
};

} // namespace

extern "C" {

void *flow_peers_new(int nodes, int arcs, const int32_t *supply, const int32_t *tail, const int32_t *head,
                     const int32_t *upper, const int32_t *cost) {
    auto *problem = new Problem;
    Graph &graph = problem->graph;
    for (int node = 0; node < nodes; ++node) problem->supply[graph.addNode()] = supply[node];
    for (int index = 0; index < arcs; ++index) {
        auto arc = graph.addArc(graph.nodeFromId(tail[index]), graph.nodeFromId(head[index]));
        problem->upper[arc] = upper[index];
        problem->cost[arc] = cost[index];
    }
    return new FlowPeers(problem);
}

void flow_peers_free(void *handle) {
    auto *peers = static_cast<FlowPeers *>(handle);
    Problem *problem = peers->problem;
    delete peers;
    delete problem;
}

void flow_peers_run(void *handle, int scaling) {
    auto *peers = static_cast<FlowPeers *>(handle);
    if (scaling) peers->scaling.run();
    else peers->simplex.run();
}

int64_t flow_peers_objective(void *handle, int scaling) {
    auto *peers = static_cast<FlowPeers *>(handle);
    return scaling ? peers->scaling.totalCost<int64_t>() : peers->simplex.totalCost<int64_t>();
}
}
