// Runs of one-to-one queries: ours through the C interface, and LEMON and Boost Graph stopped at the target.
#include <netstar.h>

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

#include "stars.hpp"

namespace {

struct Reached {};

// Boost Graph's documented way to stop early.
struct StopAt : boost::default_dijkstra_visitor {
    uint32_t target;
    explicit StopAt(uint32_t node) : target(node) {}
    template <class Graph> void examine_vertex(uint32_t node, const Graph &) const {
        if (node == target) throw Reached();
    }
};

struct RoutePeers {
    LemonStar<int32_t> lemon;
    BoostStar<int32_t> boost;
    std::vector<int32_t> distances;
    std::vector<uint32_t> predecessors;

    RoutePeers(int nodes, const int32_t *first, const int32_t *head, const int32_t *length)
        : lemon(nodes, first, head, length), boost(nodes, first, head, length), distances(nodes), predecessors(nodes) {}

    template <class Search> int32_t by_lemon(Search &search, int source, int target) {
        auto node = lemon.graph.node(target);
        return search.run(lemon.graph.node(source), node) ? search.dist(node) : INT32_MAX;
    }

    int32_t by_boost(bool colour_map, int source, int target) {
        auto weights = boost::weight_map(boost.lengths());
        try {
            if (colour_map)
                boost::dijkstra_shortest_paths(
                    boost.graph, source,
                    weights.distance_map(distances.data()).predecessor_map(predecessors.data()).visitor(StopAt(target)));
            else
                boost::dijkstra_shortest_paths_no_color_map(
                    boost.graph, source,
                    weights.distance_map(distances.data()).predecessor_map(predecessors.data()).visitor(StopAt(target)));
        } catch (const Reached &) {
        }
        return distances[target];
    }
};

}  // namespace

extern "C" {

void *route_peers_new(int nodes, const int32_t *first, const int32_t *head, const int32_t *length) {
    return new RoutePeers(nodes, first, head, length);
}

void route_peers_free(void *peers) { delete static_cast<RoutePeers *>(peers); }

// Which: LEMON with a binary or a 4-ary heap; Boost Graph with or without a colour map.
void route_peers_run(void *handle, int which, int count, const int32_t *pairs, int32_t *distance) {
    auto &peers = *static_cast<RoutePeers *>(handle);
    for (int pair = 0; pair < count; ++pair) {
        const int source = pairs[2 * pair], target = pairs[2 * pair + 1];
        distance[pair] = which == 0   ? peers.by_lemon(peers.lemon.binary, source, target)
                         : which == 1 ? peers.by_lemon(peers.lemon.quad, source, target)
                                      : peers.by_boost(which == 2, source, target);
    }
}

// Finds each pair's length and nodes, and returns the scans made, or -1 after an error.
int64_t route_ours_run(int32_t method, const netstar_graph_i32 *forward, const netstar_graph_i32 *backward,
                       const netstar_route_options_i32 *options, void *query, size_t query_size, int32_t *path,
                       int count, const int32_t *pairs, int32_t *distance) {
    int64_t scans = 0;
    netstar_report report;
    for (int pair = 0; pair < count; ++pair) {
        const int32_t status =
            netstar_route_method_i32(method, forward, backward, pairs[2 * pair], pairs[2 * pair + 1], &distance[pair],
                                     path, nullptr, forward->nodes, options, query, query_size, &report);
        if (status > NETSTAR_NO_PATH) return -1;
        scans += report.steps;
    }
    return scans;
}
}
