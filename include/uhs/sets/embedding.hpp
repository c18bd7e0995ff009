#pragma once

#include <cstdint>

#include <uhs/core/word.hpp>
#include <uhs/exact/unit_circle.hpp>

namespace uhs {

/// The paper's P(x), the sum of x_i r^(i+1).
constexpr cyclotomic embed(letter_view word) {
  const auto w = static_cast<unsigned>(word.size());
  cyclotomic z(w);
  std::int64_t* const c = z.coefficients();
  const letter* const x = word.data();
  for (unsigned i = 0; i < w; ++i) c[(i + 1) % w] = x[i];
  return z;
}

/// The paper's W(x), the sum of the letters.
constexpr std::int64_t weight(letter_view word) {
  std::int64_t sum = 0;
  for (const letter x : word) sum += x;
  return sum;
}

/// The paper's Q(x) = P(x) - W(x).
constexpr cyclotomic embed_weight_in(letter_view word) {
  cyclotomic z = embed(word);
  z.add(-weight(word));
  return z;
}

namespace detail {

/// 2i Im P is an algebraic integer whose conjugates come in phi(w)/2 pairs of size at most B = (sigma-1) w.
/// Unless it is 0 its norm is at least 1, so |2 Im P| >= B^(1 - phi/2). If Im P must then be more than twice
/// the error of a fixed-point sum, every sum within the error is a true zero.
constexpr bool error_separates_zero(shape s, std::int64_t error) {
  const int128 unit = int128{1} << unit_circle::scale_bits;
  int128 product = int128{4} * error;
  for (unsigned i = 1; i < totient(s.w) / 2 && product < unit; ++i) product *= int128{s.sigma - 1} * s.w;
  return product < unit;
}

/// The sign of Im P for words given by code. It depends on the first w - 1 letters alone, because the last
/// letter's root is 1, so it is a property of nodes.
class node_signs {
 public:
  constexpr explicit node_signs(shape s)
      : shape_(s),
        circle_(s.w),
        error_(std::int64_t{s.sigma - 1} * s.w),
        separated_(error_separates_zero(s, error_)) {}

  /// A fixed-point sum of sines is off by less than this.
  constexpr std::int64_t error() const { return error_; }

  /// The fixed-point sums for all values of the `count` letters from position `first` on, by their code.
  constexpr buffer<std::int64_t> partial_sums(unsigned first, unsigned count) const {
    buffer<std::int64_t> table(power<std::uint64_t>(shape_.sigma, count));
    std::int64_t* const sums = table.data();
    std::size_t filled = 1;
    for (unsigned i = first + count; i-- > first; filled *= shape_.sigma) {
      const std::int64_t sine = circle_.scaled_sin(i + 1);
      for (std::size_t code = filled; code < filled * shape_.sigma; ++code)
        sums[code] = sums[code - filled] + sine;
    }
    return table;
  }

  /// The exact sign at a node whose sum is within error() of zero.
  constexpr int sign_near_axis(std::uint64_t node) const {
    return separated_ ? 0 : circle_.sign_of_imaginary(embed(decode(node * shape_.sigma, shape_)));
  }

 private:
  shape shape_;
  unit_circle circle_;
  std::int64_t error_;
  bool separated_;
};

/// The sign at every node, from node_signs or a class like it.
template <class Signs>
constexpr buffer<std::int8_t> signs_at_nodes(const Signs& signs, shape s) {
  const buffer<std::int64_t> heads = signs.partial_sums(0, s.w / 2);
  const buffer<std::int64_t> tails = signs.partial_sums(s.w / 2, s.w - 1 - s.w / 2);
  const std::int64_t error = signs.error();
  buffer<std::int8_t> table(node_count(s));
  std::int8_t* const sign = table.data();
  std::uint64_t node = 0;
  for (const std::int64_t head : heads) {
    for (const std::int64_t tail : tails) {
      const std::int64_t sum = head + tail;
      sign[node] = static_cast<std::int8_t>(sum > error ? 1 : sum < -error ? -1 : signs.sign_near_axis(node));
      ++node;
    }
  }
  return table;
}

}  // namespace detail
}  // namespace uhs
