#pragma once

#include <cmath>
#include <complex>
#include <numbers>
#include <vector>

#include <uhs/runtime/design/labelling.hpp>

namespace uhs::detail {

/// Calls f(node, turns) on all threads, with the angle in [0, 1) of the sum of the node's centred letters
/// times `weights`, one for each of its w - 1 places.
template <class F>
void for_each_phase(shape s, const std::vector<std::complex<float>>& weights, F&& f) {
  const auto sums_over = [&](std::size_t first, std::size_t last) {
    std::vector<std::complex<float>> sums(1);
    for (std::size_t place = first; place < last; ++place) {
      std::vector<std::complex<float>> longer;
      for (const std::complex<float> sum : sums) {
        for (unsigned a = 0; a < s.sigma; ++a)
          longer.push_back(sum +
                           weights[place] * (static_cast<float>(2 * a + 1) - static_cast<float>(s.sigma)));
      }
      sums = std::move(longer);
    }
    return sums;
  };
  const auto heads = sums_over(0, weights.size() / 2);
  const auto tails = sums_over(weights.size() / 2, weights.size());
  tbb::parallel_for(std::size_t{0}, heads.size(), [&](std::size_t head) {
    for (std::size_t tail = 0; tail < tails.size(); ++tail) {
      const double turns = std::arg(heads[head] + tails[tail]) / (2 * std::numbers::pi) + 1;
      f(head * tails.size() + tail, turns - std::floor(turns));
    }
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
