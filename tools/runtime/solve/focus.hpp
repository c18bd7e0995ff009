#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <uhs/core/random.hpp>
#include <uhs/core/shape.hpp>

namespace uhs::detail {

/// A random node, but one of great `promise`: the best of a few.
inline std::size_t promising_node(std::span<const double> promise, random_stream& random) {
  std::size_t best = random.below(promise.size());
  for (int draw = 0; draw < 16; ++draw) {
    const std::size_t other = random.below(promise.size());
    if (promise[other] > promise[best]) best = other;
  }
  return best;
}

/// For each node, a weight that halves with each word between it and `centre`, in either direction.
inline std::vector<double> weights_round(shape s, std::size_t centre) {
  const std::size_t nodes = node_count(s);
  std::vector<double> weights(nodes);
  weights[centre] = 1;
  std::vector<std::size_t> reached{centre};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const std::size_t node = reached[i];
    for (std::size_t letter = 0; letter < s.sigma; ++letter) {
      for (const std::size_t next : {(node * s.sigma + letter) % nodes, (letter * nodes + node) / s.sigma}) {
        if (weights[next] > 0) continue;
        weights[next] = weights[node] / 2;
        reached.push_back(next);
      }
    }
  }
  return weights;
}

}  // namespace uhs::detail
