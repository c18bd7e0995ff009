#pragma once

#include <cstdint>

#include <uhs/core/necklace.hpp>
#include <uhs/core/word_set.hpp>
#include <uhs/sets/embedding.hpp>

namespace uhs {

/// Exact membership in the Mykkeltveit set, for words of any length and without a table of words.
/// From each rotation class the set takes the word on the negative real axis, or else the one just below it.
/// From a class that embeds at the origin it takes the rotation `origin`.
class mykkeltveit_rule {
 public:
  constexpr explicit mykkeltveit_rule(shape s, rotation origin = rotation::least)
      : shape_((validate(s), s)), origin_(origin), circle_(s.w) {}

  constexpr bool contains(letter_view word) const {
    detail::validate_word(word, shape_);
    if (shape_.w == 1) return true;  // Each class is one word, though none lies on the negative axis.
    const cyclotomic here = embed(word);
    const int above = circle_.sign_of_imaginary(here);
    if (above > 0) return false;
    if (above < 0) return circle_.sign_of_imaginary(cyclotomic(shape_.w).add(here, 1, shape_.w - 1)) > 0;
    const int right = circle_.sign_of_real(here);
    return right < 0 || (right == 0 && detail::start_of(origin_, word) == 0);
  }

 private:
  shape shape_;
  rotation origin_;
  unit_circle circle_;
};

namespace detail {

/// Whether the set holds word x, given the signs of Im P at x and at its rotation. For w >= 3.
constexpr bool mykkeltveit_holds(word_code x, int here, int next, shape s, rotation origin) {
  if (here != 0 || next != 0) return here <= 0 && next > 0;
  return start_of(origin, decode(x, s)) == 0;
}

}  // namespace detail

/// The set of mykkeltveit_rule, as a table.
constexpr word_set mykkeltveit(shape s, rotation origin = rotation::least) {
  word_set set(s);
  if (s.w < 3) {  // Every word lies on the real axis.
    const mykkeltveit_rule rule(s, origin);
    for (word_code x = 0; x < set.universe(); ++x) {
      if (rule.contains(decode(x, s))) set.insert(x);
    }
    return set;
  }
  const detail::buffer<std::int8_t> signs = signs_at_nodes(detail::node_signs(s), s);
  const std::int8_t* const sign = signs.data();
  const std::uint64_t nodes = node_count(s);
  for (word_code x = 0, words = set.universe(); x < words; ++x) {
    if (sign[x / s.sigma] <= 0 && sign[x % nodes] >= 0 &&
        detail::mykkeltveit_holds(x, sign[x / s.sigma], sign[x % nodes], s, origin)) {
      set.insert(x);
    }
  }
  return set;
}

}  // namespace uhs
