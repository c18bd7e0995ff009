#pragma once

#include <cstdint>

#include <uhs/mds/cut_graph.hpp>

namespace uhs::detail {

enum class move_kind : std::uint8_t { none, within_component, between_components };

/// If every necklace through a node has its cut beside it, all those cuts can go to one side: the node
/// becomes a source or a sink, so no cycle appears. From the other side that is an F-move; from a mixture, an
/// I-move, which leads to another component. An edge marked in `spared`, if given, is never cut.
inline move_kind gather_cuts(const cut_graph& graph, cut_flags& cut, unsigned node, bool to_source,
                             const std::uint8_t* spared = nullptr) {
  unsigned to_move = 0;
  unsigned in_place = 0;
  for (unsigned in = node, out = node * graph.shape.sigma; in < graph.edges; in += graph.nodes, ++out) {
    const unsigned target = to_source ? in : out;
    if ((cut[in] | cut[out]) == 0 || (spared != nullptr && spared[target] != 0)) return move_kind::none;
    if (in != out) ++(cut[target] != 0 ? in_place : to_move);
  }
  if (to_move == 0) return move_kind::none;
  for (unsigned in = node, out = node * graph.shape.sigma; in < graph.edges; in += graph.nodes, ++out) {
    cut[to_source ? out : in] = 0;
    cut[to_source ? in : out] = 1;
  }
  return in_place == 0 ? move_kind::within_component : move_kind::between_components;
}

/// Makes the F-move at a node, or its reverse, if either is open.
inline void flip_if_extreme(const cut_graph& graph, cut_flags& cut, unsigned node) {
  unsigned all_in = 1;
  unsigned all_out = 1;
  for (unsigned in = node, out = node * graph.shape.sigma; in < graph.edges; in += graph.nodes, ++out) {
    all_in &= cut[in];
    all_out &= cut[out];
  }
  if (all_in != all_out) gather_cuts(graph, cut, node, all_out != 0);
}

}  // namespace uhs::detail
