// Shortest-path trees with predecessors by LEMON and Boost Graph, and a breadth-first search.
#include <algorithm>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

#include "stars.hpp"

struct TreePeers {
    virtual ~TreePeers() = default;
    // Which: LEMON with a binary or a 4-ary heap; Boost Graph with or without a colour map.
    virtual void run(int which, int root) = 0;
    virtual double distance(int which, int node) = 0;
};

template <class T> struct Typed : TreePeers {
    LemonStar<T> lemon;
    BoostStar<T> boost;
    std::vector<T> distances;
    std::vector<uint32_t> predecessors;

    Typed(int nodes, const int32_t *first, const int32_t *head, const void *length)
        : lemon(nodes, first, head, static_cast<const T *>(length)),
          boost(nodes, first, head, static_cast<const T *>(length)), distances(nodes), predecessors(nodes) {}

    void run(int which, int root) override {
        auto maps = boost::weight_map(boost.lengths());
        if (which == 0) lemon.binary.run(lemon.graph.node(root));
        if (which == 1) lemon.quad.run(lemon.graph.node(root));
        if (which == 2)
            boost::dijkstra_shortest_paths(boost.graph, root,
                                           maps.distance_map(distances.data()).predecessor_map(predecessors.data()));
        if (which == 3)
            boost::dijkstra_shortest_paths_no_color_map(
                boost.graph, root, maps.distance_map(distances.data()).predecessor_map(predecessors.data()));
    }

    double distance(int which, int index) override {
        auto node = lemon.graph.node(index);
        if (which == 0) return lemon.binary.reached(node) ? double(lemon.binary.dist(node)) : INFINITY;
        if (which == 1) return lemon.quad.reached(node) ? double(lemon.quad.dist(node)) : INFINITY;
        return distances[index] < std::numeric_limits<T>::max() ? double(distances[index]) : INFINITY;
    }
};

extern "C" {

// Kind: 0 for int32_t, 1 for int64_t, 2 for double.
void *tree_peers_new(int kind, int nodes, const int32_t *first, const int32_t *head, const void *length) {
    TreePeers *peers = kind == 0   ? static_cast<TreePeers *>(new Typed<int32_t>(nodes, first, head, length))
                       : kind == 1 ? static_cast<TreePeers *>(new Typed<int64_t>(nodes, first, head, length))
                                   : new Typed<double>(nodes, first, head, length);
    return peers;
}

void tree_peers_free(void *peers) { delete static_cast<TreePeers *>(peers); }

void tree_peers_run(void *peers, int which, int root) { static_cast<TreePeers *>(peers)->run(which, root); }

void tree_peers_distances(void *peers, int which, int nodes, double *distance) {
    for (int node = 0; node < nodes; ++node) distance[node] = static_cast<TreePeers *>(peers)->distance(which, node);
}

// Hop counts and predecessors: the least work that any tree could take.
void breadth_first(int nodes, const int32_t *first, const int32_t *head, int root, int32_t *hops, int32_t *pred,
                   int32_t *queue) {
    std::fill_n(hops, nodes, INT32_MAX);
    std::fill_n(pred, nodes, -1);
    int count = 0;
    hops[queue[count++] = root] = 0;
    for (int done = 0; done < count; ++done) {
        const int tail = queue[done], next = hops[tail] + 1;
        for (int arc = first[tail], end = first[tail + 1]; arc < end; ++arc) {
            const int node = head[arc];
            if (hops[node] != INT32_MAX) continue;
            hops[node] = next;
            pred[node] = tail;
            queue[count++] = node;
        }
    }
}
}
