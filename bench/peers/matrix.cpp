// Tables of distances by LEMON, Boost Graph and Yen's method, and a loop over the calls of netstar.h.
#include <netstar.h>

#include <algorithm>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <limits>

#include "stars.hpp"

template <class T> constexpr T unreached = std::numeric_limits<T>::max();

struct MatrixPeers {
    virtual ~MatrixPeers() = default;
    // Which: LEMON with a binary or a 4-ary heap; Boost Graph with or without a colour map. Row r holds the
    // tree from node r, at `columns` nodes from `offset` on. `pred` may be null.
    virtual void trees(int which, int rows, int offset, int columns, void *distance, int32_t *pred) = 0;
    virtual void floyd(void *distance) = 0;
};

template <class T> struct Typed : MatrixPeers {
    using Graph = lemon::StaticDigraph;

    LemonStar<T> lemon;
    BoostStar<T> boost;
    std::vector<T> labels;
    int nodes;

    Typed(int nodes, const int32_t *first, const int32_t *head, const void *length)
        : lemon(nodes, first, head, static_cast<const T *>(length)),
          boost(nodes, first, head, static_cast<const T *>(length)), labels(nodes), nodes(nodes) {}

    template <class Search> void by_lemon(Search &search, int rows, int offset, int columns, T *out, int32_t *pred) {
        for (int row = 0; row < rows; ++row) {
            search.run(Graph::node(row));
            for (int column = 0; column < columns; ++column) {
                auto node = Graph::node(offset + column);
                *out++ = search.reached(node) ? search.dist(node) : unreached<T>;
                if (pred) *pred++ = Graph::index(search.predNode(node));
            }
        }
    }

    template <class Maps> void by_boost(bool colours, int root, Maps maps) {
        if (colours) return boost::dijkstra_shortest_paths(boost.graph, root, maps);
        boost::dijkstra_shortest_paths_no_color_map(boost.graph, root, maps);
    }

    void trees(int which, int rows, int offset, int columns, void *distance, int32_t *pred) override {
        T *out = static_cast<T *>(distance);
        if (which == 0) return by_lemon(lemon.binary, rows, offset, columns, out, pred);
        if (which == 1) return by_lemon(lemon.quad, rows, offset, columns, out, pred);
        for (int row = 0; row < rows; ++row, out += columns) {
            auto maps = boost::weight_map(boost.lengths());
            T *label = columns == nodes ? out : labels.data();
            if (pred) by_boost(which == 2, row, maps.distance_map(label).predecessor_map(pred + row * columns));
            if (!pred) by_boost(which == 2, row, maps.distance_map(label));
            if (label != out) std::copy_n(label + offset, columns, out);
        }
    }

    void floyd(void *distance) override {
        std::vector<T *> rows;
        for (int row = 0; row < nodes; ++row) rows.push_back(static_cast<T *>(distance) + size_t(row) * nodes);
        boost::floyd_warshall_all_pairs_shortest_paths(boost.graph, rows, boost::weight_map(boost.lengths()));
    }
};

extern "C" {

void *matrix_peers_new(int is_double, int nodes, const int32_t *first, const int32_t *head, const void *length) {
    if (is_double) return static_cast<MatrixPeers *>(new Typed<double>(nodes, first, head, length));
    return static_cast<MatrixPeers *>(new Typed<int32_t>(nodes, first, head, length));
}

void matrix_peers_free(void *peers) { delete static_cast<MatrixPeers *>(peers); }

void matrix_peers_trees(void *peers, int which, int rows, int offset, int columns, void *distance, int32_t *pred) {
    static_cast<MatrixPeers *>(peers)->trees(which, rows, offset, columns, distance, pred);
}

void matrix_peers_floyd(void *peers, void *distance) { static_cast<MatrixPeers *>(peers)->floyd(distance); }

// Yen (1972): Dijkstra's method on a dense matrix, with one pass over the open nodes for each node settled.
// No sum of two lengths may overflow.
void yen(int nodes, const int32_t *length, int32_t *distance, int32_t *next) {
    std::vector<int> open(nodes);
    for (int source = 0; source < nodes; ++source, distance += nodes, next += nodes) {
        for (int node = 0; node < nodes; ++node) {
            distance[node] = length[source * nodes + node];
            open[node] = next[node] = node;
        }
        for (int left = nodes, place = source; left > 1;) {
            int settled = open[place];
            open[place] = open[--left];
            int32_t least = unreached<int32_t>, own = distance[settled];
            for (int at = 0; at < left; ++at) {
                int node = open[at];
                int32_t offer = own + length[settled * nodes + node];
                if (offer < distance[node]) distance[node] = offer, next[node] = next[settled];
                if (distance[node] < least) least = distance[node], place = at;
            }
        }
    }
}

// Returns the number of arcs on all routes, or -1 if a call fails.
int64_t index_routes(const netstar_graph_i32 *graph, const void *index, size_t size, int count, const int32_t *pairs,
                     int32_t *distance, int32_t *path, void *work, size_t work_size) {
    int64_t arcs = 0;
    for (int pair = 0; pair < count; ++pair) {
        netstar_report report;
        if (netstar_index_route_i32(graph, index, size, pairs[2 * pair], pairs[2 * pair + 1], distance + pair, path,
                                    nullptr, graph->nodes, nullptr, work, work_size, &report))
            return -1;
        arcs += report.count;
    }
    return arcs;
}
}
