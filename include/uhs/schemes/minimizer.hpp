#pragma once

#include <cstdint>
#include <utility>

#include <uhs/core/integers.hpp>
#include <uhs/core/random.hpp>
#include <uhs/core/word_set.hpp>
#include <uhs/schemes/scheme.hpp>

namespace uhs {

/// Selects the leftmost of the window's least k-mers. order(k-mer) gives the key to compare.
template <class Order>
class minimizer_scheme {
 public:
  constexpr minimizer_scheme(window_shape s, Order order) : shape_(validated(s)), order_(std::move(order)) {}

  constexpr window_shape shape() const { return shape_; }
  constexpr const Order& order() const { return order_; }

  constexpr unsigned select(letter_view window) const {
    unsigned position = 0;
    auto least = order_(window.first(shape_.k));
    for (unsigned i = 1; i < shape_.w; ++i) {
      if (auto key = order_(window.subspan(i, shape_.k)); key < least) {
        least = std::move(key);
        position = i;
      }
    }
    return position;
  }

 private:
  window_shape shape_;
  Order order_;
};

struct lexicographic_order {
  constexpr letters operator()(letter_view kmer) const { return {kmer.begin(), kmer.end()}; }
};

/// Orders k-mers by a seeded 63-bit hash: a polynomial in the letters, which can roll, then scrambled.
struct random_order {
  static constexpr std::uint64_t base = 0x9e3779b97f4a7c15;
  std::uint64_t seed = 0;

  constexpr std::uint64_t salt() const { return detail::scramble(seed + base); }
  constexpr std::uint64_t key_of(std::uint64_t polynomial) const {
    return detail::scramble(polynomial + salt()) >> 1;
  }
  static constexpr std::uint64_t polynomial_of(letter_view kmer) {
    std::uint64_t polynomial = 0;
    for (const letter x : kmer) polynomial = polynomial * base + x;
    return polynomial;
  }
  constexpr std::uint64_t operator()(letter_view kmer) const { return key_of(polynomial_of(kmer)); }
};

/// An order compatible with a set: its members first, and random within each group.
/// Members has contains(letter_view).
template <class Members>
struct members_first_order {
  Members members;
  random_order within;

  static constexpr std::uint64_t key_of(bool member, std::uint64_t random_key) {
    return random_key | std::uint64_t{!member} << 63;
  }
  constexpr std::uint64_t operator()(letter_view kmer) const {
    return key_of(members.contains(kmer), within(kmer));
  }
};

/// Orders by a tier below 4, and within one by a random key.
constexpr std::uint64_t tiered_key(std::uint64_t tier, std::uint64_t random_key) {
  return tier << 62 | random_key >> 1;
}

/// A word_set, which must outlive this, as the Members of an order.
struct listed_members {
  const word_set* set;
  constexpr bool contains(letter_view kmer) const { return set->contains(encode(kmer, set->shape().sigma)); }
};

}  // namespace uhs
