#pragma once

#include <algorithm>
#include <cstddef>

#include <uhs/core/necklace.hpp>
#include <uhs/core/word_set.hpp>

namespace uhs {
namespace detail {

/// Writes a least rotation as l^n u, with l the shortest Lyndon word for which |u| < |l|, and gives |l^n|.
constexpr unsigned champarnaud_split(letter_view least_rotation) {
  const auto w = static_cast<unsigned>(least_rotation.size());
  const letter* const x = least_rotation.data();
  unsigned split = w;
  for (unsigned i = 1, lyndon = 1; i < split; ++i) {
    if (x[i] != x[i - lyndon]) {
      lyndon = i + 1;
      split = w - w % lyndon;
    }
  }
  return split;
}

/// Visits the code of each word of the set once, in no useful order.
template <class Visit>
constexpr void for_each_champarnaud_word(shape s, Visit&& visit) {
  buffer<word_code> table(s.w + 1);
  word_code* const powers = table.data();
  for (unsigned i = 0; i <= s.w; ++i) powers[i] = power<word_code>(s.sigma, i);
  for_each_necklace(s, [&](const necklace& n) {
    const unsigned split = champarnaud_split(n.word);
    visit(n.code % powers[s.w - split] * powers[split] + n.code / powers[s.w - split]);
  });
}

}  // namespace detail

/// The minimum decycling set of Champarnaud, Hansel and Perrin: u l^n for each least rotation l^n u.
constexpr word_set champarnaud(shape s) {
  word_set set(s);
  detail::for_each_champarnaud_word(s, [&](word_code x) { set.insert(x); });
  return set;
}

/// Membership for a word of any length.
constexpr bool in_champarnaud(letter_view word) {
  const letters least = detail::rotated(word, detail::start_of(rotation::least, word));
  return std::ranges::equal(word, detail::rotated(least, detail::champarnaud_split(least)));
}

}  // namespace uhs
