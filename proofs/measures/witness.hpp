#pragma once

#include <cstdint>

#include <uhs/claims/prove.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/champarnaud_witness.hpp>
#include <uhs/sets/mykkeltveit.hpp>
#include <uhs/sets/mykkeltveit_witness.hpp>

/// The words in the strings that `uhs witness` writes, or else what is wrong with the string.
namespace uhs::proofs {

inline constexpr std::int64_t meets_the_set = -1;
inline constexpr std::int64_t is_too_short = -2;

template <class Contains>
constexpr std::int64_t words_avoiding(letter_view text, shape s, std::int64_t least, Contains&& contains) {
  std::size_t words = 0;
  for (; words + s.w <= text.size(); ++words) {
    const letter_view word = text.subspan(words, s.w);
    detail::validate_word(word, s);
    if (contains(word)) return meets_the_set;
  }
  return static_cast<std::int64_t>(words) < least ? is_too_short : static_cast<std::int64_t>(words);
}

/// It must have more than (3 sigma - 5) w^3/270 - w.
struct mykkeltveit_witness_words {
  static constexpr std::int64_t of(shape s) {
    const std::int64_t w = s.w;
    const mykkeltveit_rule set(s);
    return words_avoiding(mykkeltveit_witness(s), s, (3 * s.sigma - 5) * w * w * w / 270 - w + 1,
                          [&](letter_view word) { return set.contains(word); });
  }
};

/// It must have at least sigma^floor(w/2) - w + 1.
struct champarnaud_witness_words {
  static constexpr std::int64_t of(shape s) {
    return words_avoiding(champarnaud_witness(s), s, detail::power<std::int64_t>(s.sigma, s.w / 2) - s.w + 1,
                          in_champarnaud);
  }
};

}  // namespace uhs::proofs
