#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <tbb/parallel_sort.h>

#include <uhs/mds/cut_graph.hpp>
#include <uhs/sampling/cpu.hpp>
#include "../system/machine.hpp"

namespace uhs::detail {

/// Cuts, in batches, the edges with the most paths of `length` edges through them.
class greedy_cover {
  using weighed_edge = std::pair<double, unsigned>;

 public:
  /// A count lies between 1 and sigma^length. Each step scales it by sigma^-1/2, so up to this length it
  /// stays within the range of a double, at both ends.
  static unsigned longest_countable(unsigned sigma) { return static_cast<unsigned>(1900 / std::log2(sigma)); }
  /// For cut_batch. Smaller batches give smaller sets, and take longer.
  static double usual_share(shape s) { return has_at_most(s, 1 << 16) ? 0.8 : 0.6; }
  static std::uint64_t bytes(shape s, unsigned length) {
    return sizeof(double) * (node_count(s) * (length + 2) + word_count(s)) +
           sizeof(weighed_edge) * word_count(s);
  }

  greedy_cover(const cut_graph& graph, cut_flags& cut, unsigned length)
      : graph_(graph),
        cut_(cut),
        length_(length),
        arriving_(std::size_t{length + 2} * graph.nodes),
        through_(graph.edges) {
    prefer_huge_pages(std::as_writable_bytes(std::span(arriving_.data(), arriving_.size())));
    prefer_huge_pages(std::as_writable_bytes(std::span(through_.data(), through_.size())));
  }

  /// Cuts the edges that carry at least `share` of the most that any does. Gives that most, in scaled units;
  /// 0 once no path is left.
  double cut_batch(double share) {
    count_paths();
    double most = 0;
    for_each_run([&](unsigned first, unsigned last) {
      most = std::max(most, *std::max_element(&through_[first], &through_[last]));
    });
    if (most == 0) return 0;
    std::vector<weighed_edge> heavy;
    heavy.reserve(
        graph_.edges);  // All may tie, and growing would need more. Only the part in use is touched.
    for_each_run([&](unsigned first, unsigned last) {
      for (unsigned e = first; e < last; ++e) {
        if (through_[e] >= share * most) heavy.emplace_back(-through_[e], e);
      }
    });
    sort(heavy);
    std::size_t step = 0;
    for (const auto& [minus_paths, e] : heavy) {
      graph_.watch.at_step(step += 16);
      if (through_[e] < share * most) continue;
      cut_[e] = 1;
      for (const bool forward : {true, false})
        discount(e, through_[e], length_ - 1, forward, share * most / 16);
      through_[e] = 0;
    }
    return most;
  }

 private:
  /// Runs f(first, last) over the edges, in order.
  template <class F>
  void for_each_run(F&& f) const {
    for (unsigned first = 0; first < graph_.edges; first += watchdog::period) {
      graph_.watch();
      f(first, std::min(first + watchdog::period, graph_.edges));
    }
  }

  /// A part at a time, so that it can be stopped.
  void sort(std::span<weighed_edge> edges) const {
    graph_.watch();
    if (edges.size() <= std::max(graph_.edges / 64, 1U << 20))
      return tbb::parallel_sort(edges.begin(), edges.end());
    const std::size_t half = edges.size() / 2;
    std::nth_element(edges.data(), edges.data() + half, edges.data() + edges.size());
    sort(edges.first(half));
    sort(edges.subspan(half));
  }

  /// Runs f(first, last, sigma) over the (w-2)-mers. The sigma^2 edges around one use the same few labels.
  template <class F>
  void for_each_middle(F&& f) const {
    const std::size_t middles = graph_.nodes / graph_.shape.sigma;
    share_out(middles, 2048, [&](std::size_t first, std::size_t last) {
      graph_.watch.at_step(first);
      with_best_vectors([&] {
        if (graph_.shape.sigma == 2) return f(first, last, std::integral_constant<std::size_t, 2>{});
        if (graph_.shape.sigma == 4) return f(first, last, std::integral_constant<std::size_t, 4>{});
        return f(first, last, std::size_t{graph_.shape.sigma});
      });
    });
  }

  double* layer(unsigned i) { return arriving_.data() + std::size_t{i} * graph_.nodes; }

  void count_paths() {
    const std::size_t nodes = graph_.nodes;
    const double scale = 1 / std::sqrt(graph_.shape.sigma);
    std::fill_n(layer(0), nodes, 1.0);
    for (unsigned i = 1; i < length_; ++i) {
      for_each_middle([&](std::size_t first, std::size_t last, auto sigma) {
        std::fill(layer(i) + first * sigma, layer(i) + last * sigma, 0.0);
        for (std::size_t a = 0; a < sigma; ++a) {
          extend_forward(layer(i), layer(i - 1) + a * (nodes / sigma), cut_.data() + a * nodes, first, last,
                         sigma, scale);
        }
      });
    }
    for_each_run([&](unsigned first, unsigned last) { std::fill(&through_[first], &through_[last], 0.0); });
    double* leaving = layer(length_);
    double* longer = layer(length_ + 1);
    std::fill_n(leaving, nodes, 1.0);
    for (unsigned i = length_; i-- > 0; std::swap(leaving, longer)) {
      for_each_middle([&](std::size_t first, std::size_t last, auto sigma) {
        for (std::size_t a = 0; a < sigma; ++a) {
          extend_backward(longer + a * (nodes / sigma), through_.data() + a * nodes, leaving,
                          layer(i) + a * (nodes / sigma), cut_.data() + a * nodes, first, last, sigma, scale);
        }
      });
    }
  }

  static void extend_forward(double* __restrict heads, const double* __restrict tails,
                             const std::uint8_t* __restrict cut, std::size_t first, std::size_t last,
                             auto sigma, double scale) {
    for (std::size_t x = first; x < last; ++x) {
      for (std::size_t b = 0; b < sigma; ++b)
        heads[x * sigma + b] += tails[x] * scale * (1 - cut[x * sigma + b]);
    }
  }

  static void extend_backward(double* __restrict tails, double* __restrict through,
                              const double* __restrict heads, const double* __restrict arriving,
                              const std::uint8_t* __restrict cut, std::size_t first, std::size_t last,
                              auto sigma, double scale) {
    for (std::size_t x = first; x < last; ++x) {
      double sum = 0;
      for (std::size_t b = 0; b < sigma; ++b) {
        const double onward = heads[x * sigma + b] * (1 - cut[x * sigma + b]);
        through[x * sigma + b] += arriving[x] * onward;
        sum += onward;
      }
      tails[x] = sum * scale;
    }
  }

  /// The paths through a cut edge are gone from its neighbours too. Sharing them out in proportion is only an
  /// estimate, but it keeps one batch from cutting the same paths twice.
  void discount(unsigned e, double paths, unsigned steps_left, bool forward, double negligible) {
    if (steps_left == 0) return;
    const unsigned sigma = graph_.shape.sigma;
    const unsigned first = forward ? graph_.head[e] * sigma : graph_.tail[e];
    const unsigned stride = forward ? 1 : graph_.nodes;
    double total = 0;
    for (unsigned a = 0; a < sigma; ++a) total += through_[first + a * stride];
    if (total == 0) return;
    const double share = std::min(1.0, paths * steps_left / (steps_left + 1) / total);
    for (unsigned a = 0, next = first; a < sigma; ++a, next += stride) {
      const double lost = through_[next] * share;
      through_[next] -= lost;
      if (lost > negligible) discount(next, lost, steps_left - 1, forward, negligible);
    }
  }

  const cut_graph& graph_;
  cut_flags& cut_;
  unsigned length_;
  buffer<double>
      arriving_;  // Layer i: the paths of i edges that end at each node. Then two layers of scratch.
  buffer<double> through_;
};

}  // namespace uhs::detail
