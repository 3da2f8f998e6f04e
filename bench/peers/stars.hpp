// A forward star, counted from zero, in the fastest graph types of LEMON and Boost Graph.
#pragma once

#include <lemon/dijkstra.h>
#include <lemon/quad_heap.h>
#include <lemon/static_graph.h>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <cstdint>
#include <utility>
#include <vector>

inline std::vector<std::pair<int, int>> arc_list(int nodes, const int32_t *first, const int32_t *head) {
    std::vector<std::pair<int, int>> arcs;
    for (int tail = 0; tail < nodes; ++tail)
        for (int arc = first[tail]; arc < first[tail + 1]; ++arc) arcs.emplace_back(tail, head[arc]);
    return arcs;
}

template <class T> struct LemonStar {
    using Graph = lemon::StaticDigraph;
    using Lengths = Graph::ArcMap<T>;
    using Binary = lemon::Dijkstra<Graph, Lengths>;
    using Quad = typename Binary::template SetStandardHeap<lemon::QuadHeap<T, Graph::NodeMap<int>>>::Create;

    Graph graph;
    Lengths lengths{graph};
    Binary binary{graph, lengths};
    Quad quad{graph, lengths};

    LemonStar(int nodes, const int32_t *first, const int32_t *head, const T *length) {
        auto arcs = arc_list(nodes, first, head);
        graph.build(nodes, arcs.begin(), arcs.end());
        for (int arc = 0; arc < first[nodes]; ++arc) lengths[graph.arc(arc)] = length[arc];
    }
};

template <class T> struct BoostStar {
    struct Arc {
        T length;
    };
    using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc, boost::no_property,
                                                     uint32_t, uint32_t>;
    Graph graph;

    BoostStar(int nodes, const int32_t *first, const int32_t *head, const T *length) {
        auto arcs = arc_list(nodes, first, head);
        std::vector<Arc> lengths;
        for (int arc = 0; arc < first[nodes]; ++arc) lengths.push_back({length[arc]});
        graph = Graph(boost::edges_are_sorted, arcs.begin(), arcs.end(), lengths.begin(), nodes);
    }

    auto lengths() const { return boost::get(&Arc::length, graph); }
};
