#pragma once

#include <cstdint>

#include <uhs/sets/embedding.hpp>

/// The plane in which Babanskyy places a node u of w - 1 letters. With weights s(a) and t = 2 pi (j + 1)/w at
/// place j, X(u) is the sum of s(u_j) (cos t - 1), and Y(u) that of s(u_j) sin t. Reverse complement keeps Y
/// and negates X.
namespace uhs::detail {

/// From -sigma/2 to sigma/2, without 0, so a complement has the opposite weight: -2, -1, 1, 2 for A, C, G, T.
constexpr std::int64_t strand_weight(unsigned a, unsigned sigma) {
  return std::int64_t{a} - sigma / 2 + (2 * a >= sigma ? 1 : 0);
}

/// X + iY.
constexpr cyclotomic embed_strand(letter_view node, unsigned sigma) {
  cyclotomic z(static_cast<unsigned>(node.size()) + 1);
  std::int64_t* const c = z.coefficients();
  for (std::size_t j = 0; j < node.size(); ++j) {
    c[j + 1] = strand_weight(node[j], sigma);
    c[0] -= c[j + 1];
  }
  return z;
}

enum class strand_axis : std::uint8_t { x, y };

/// The exact sign of X or of Y, with the interface of node_signs.
class strand_signs {
 public:
  constexpr strand_signs(shape s, strand_axis axis)
      : shape_(s),
        axis_(axis),
        circle_(s.w),
        terms_(std::size_t{s.w} * s.sigma),
        error_(std::int64_t{s.sigma} * s.w),
        // The conjugates of 2X and 2iY are at most 2 sigma w, which is that function's B for these letters.
        separated_(error_separates_zero({2 * s.sigma + 1, s.w}, error_)) {
    for (unsigned j = 0; j < s.w; ++j) {
      const std::int64_t factor = axis == strand_axis::y ? circle_.scaled_sin(j + 1)
                                                         : circle_.scaled_cos(j + 1) - circle_.scaled_cos(0);
      for (unsigned a = 0; a < s.sigma; ++a) terms_[j * s.sigma + a] = strand_weight(a, s.sigma) * factor;
    }
  }

  /// A fixed-point sum is off by less than this.
  constexpr std::int64_t error() const { return error_; }

  /// The fixed-point sums for all values of the `count` letters from place `first` on, by their code. Places
  /// count modulo w, and the last adds nothing.
  constexpr buffer<std::int64_t> partial_sums(unsigned first, unsigned count) const {
    const unsigned sigma = shape_.sigma;
    buffer<std::int64_t> table(power<std::uint64_t>(sigma, count));
    std::int64_t* const sums = table.data();
    for (std::size_t j = first, filled = 1; j < first + count; ++j, filled *= sigma) {
      const std::int64_t* const terms = terms_.data() + j % shape_.w * sigma;
      for (std::size_t code = filled * sigma; code-- > 0;)
        sums[code] = sums[code / sigma] + terms[code % sigma];
    }
    return table;
  }

  /// The exact sign at a node whose sum is within error() of zero.
  constexpr int sign_near_axis(std::uint64_t node) const {
    return separated_ ? 0 : exact_sign(decode(node, {shape_.sigma, shape_.w - 1}));
  }

  constexpr int sign_at(letter_view node) const {
    const std::int64_t* terms = terms_.data();
    const letter* const x = node.data();
    std::int64_t sum = 0;
    for (unsigned j = 0; j + 1 < shape_.w; ++j, terms += shape_.sigma) sum += terms[x[j]];
    return sum > error_ ? 1 : sum < -error_ ? -1 : separated_ ? 0 : exact_sign(node);
  }

 private:
  constexpr int exact_sign(letter_view node) const {
    const cyclotomic z = embed_strand(node, shape_.sigma);
    return axis_ == strand_axis::y ? circle_.sign_of_imaginary(z) : circle_.sign_of_real(z);
  }

  shape shape_;
  strand_axis axis_;
  unit_circle circle_;
  buffer<std::int64_t> terms_;
  std::int64_t error_;
  bool separated_;
};

}  // namespace uhs::detail
