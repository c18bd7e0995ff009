#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <span>
#include <vector>

#include "labelling.hpp"

namespace uhs::detail {

/// The angle of a point in turns, in [0, 1) and within 10^-5. std::arg would take most of the time to a first
/// valid set.
inline double turns_to(std::complex<float> point) {
  constexpr double quarter = std::numbers::pi / 2;
  const double across = std::abs(point.real());
  const double up = std::abs(point.imag());
  const double t = (across - up) / (across + up + 1e-30);
  const double u = t * t;
  const double arctangent =
      t * (0.999866 + u * (-0.3302995 + u * (0.180141 + u * (-0.085133 + u * 0.0208351))));
  const double from_axis = quarter + std::copysign(quarter / 2 + arctangent, point.real());
  return std::min(std::abs(0.5 - std::copysign(from_axis, point.imag()) / (4 * quarter)), 1 - 1e-9);
}

/// For each node, the sum of its centred letters times `weights`, one for each of its w - 1
/// places. Nodes that share their first half make a row.
class node_sums {
 public:
  using points = std::vector<std::complex<float>>;

  node_sums(shape s, const points& weights)
      : heads_(sums_over(s.sigma, std::span(weights).first(weights.size() / 2))),
        tails_(sums_over(s.sigma, std::span(weights).subspan(weights.size() / 2))) {}

  std::size_t rows() const { return heads_.size(); }

  /// Calls f(node, sum).
  template <class F>
  void visit_row(std::size_t row, F&& f) const {
    for (std::size_t tail = 0; tail < tails_.size(); ++tail)
      f(row * tails_.size() + tail, heads_[row] + tails_[tail]);
  }

 private:
  static points sums_over(unsigned sigma, std::span<const std::complex<float>> weights) {
    points sums(1);
    for (const std::complex<float> weight : weights) {
      points longer;
      for (const std::complex<float> sum : sums) {
        for (unsigned a = 0; a < sigma; ++a)
          longer.push_back(sum + weight * (static_cast<float>(2 * a + 1) - static_cast<float>(sigma)));
      }
      sums = std::move(longer);
    }
    return sums;
  }

  points heads_;
  points tails_;
};

/// Calls f(node, turns) on all threads, with the angle of the node's sum.
template <class F>
void for_each_phase(shape s, const node_sums::points& weights, F&& f, watchdog watch = {}) {
  const node_sums sums(s, weights);
  share_out(sums.rows(), 1, [&](std::size_t row, std::size_t) {
    watch();
    sums.visit_row(row, [&](std::size_t node, std::complex<float> sum) { f(node, turns_to(sum)); });
  });
}

/// Roots that go `frequency` times round in w places, and shrink by the share `taper` towards both ends.
inline std::vector<std::complex<float>> phase_weights(unsigned w, double frequency, double taper) {
  std::vector<std::complex<float>> weights;
  for (unsigned place = 1; place < w; ++place) {
    const double from_middle = 2.0 * place / w - 1;
    weights.emplace_back(
        std::polar(1 - taper * from_middle * from_middle, -std::numbers::pi * frequency * from_middle));
  }
  return weights;
}

/// A fair labelling without a pass over the graph: a word's two nodes are about 1/w of a turn apart. The
/// taper keeps the letters that come and go from jolting the phase.
inline labelling phase_labels(shape s, unsigned levels) {
  const unsigned laps = (s.w + levels - 1) / levels;
  labelling result(s, levels);
  for_each_phase(s, phase_weights(s.w, 1, 1), [&](std::size_t node, double turns) {
    result.labels()[node] =
        static_cast<labelling::label>(static_cast<unsigned>(turns * laps * levels) % levels);
  });
  return result;
}

}  // namespace uhs::detail
