#pragma once

#include <cstddef>
#include <cstdint>

#include <uhs/core/buffer.hpp>
#include <uhs/core/integers.hpp>
#include <uhs/core/word.hpp>

namespace uhs {

/// The number of rotation classes, which is the size of a minimum decycling set.
constexpr std::uint64_t necklace_count(shape s) {
  std::uint64_t fixed_words = word_count(s);
  for (unsigned d = 2; d <= s.w; ++d) {
    if (s.w % d == 0) fixed_words += detail::totient(d) * detail::power<std::uint64_t>(s.sigma, s.w / d);
  }
  return fixed_words / s.w;
}

/// A rotation class, as its least rotation. The view lasts until the visitor returns.
struct necklace {
  letter_view word;
  word_code code;
  unsigned period;
};

/// Visits the rotation classes in ascending order (Fredricksen, Kessler and Maiorana).
template <class Visit>
constexpr void for_each_necklace(shape s, Visit&& visit) {
  (void)word_count(s);
  detail::buffer<letter> word(s.w);
  detail::buffer<word_code> prefix_codes(s.w + 1);
  letter* const x = word.data();
  word_code* const prefix = prefix_codes.data();
  const letter_view view(x, s.w);
  for (unsigned period = 1;;) {
    if (s.w % period == 0) visit(necklace{view, prefix[s.w], period});
    period = s.w;
    while (period > 0 && x[period - 1] == s.sigma - 1) --period;
    if (period == 0) return;
    ++x[period - 1];
    ++prefix[period];
    for (unsigned i = period; i < s.w; ++i) {
      x[i] = x[i - period];
      prefix[i + 1] = prefix[i] * s.sigma + x[i];
    }
  }
}

enum class rotation : std::uint8_t { least, greatest };

namespace detail {

/// Where the least or greatest rotation of a word first starts, in linear time.
constexpr std::size_t start_of(rotation which, letter_view word) {
  const std::size_t w = word.size();
  const letter* const x = word.data();
  std::size_t best = 0;
  for (std::size_t rival = 1, matched = 0; rival < w && matched < w;) {
    const letter a = x[(best + matched) % w];
    const letter b = x[(rival + matched) % w];
    if (a == b) {
      ++matched;
      continue;
    }
    if ((a < b) == (which == rotation::least)) {
      rival += matched + 1;
    } else {
      best = best + matched + 1 > rival ? best + matched + 1 : rival;
      rival = best + 1;
    }
    matched = 0;
  }
  return best;
}

constexpr letters rotated(letter_view word, std::size_t start) {
  letters result(word.size(), 0);
  for (std::size_t i = 0; i < word.size(); ++i) result[i] = word[(start + i) % word.size()];
  return result;
}

}  // namespace detail
}  // namespace uhs
