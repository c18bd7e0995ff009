#pragma once

#include <cstddef>
#include <optional>

#include <uhs/core/word_set.hpp>
#include <uhs/exact/enclosure.hpp>

namespace uhs {

/// The paper's d = floor(log_sigma(w / ln w)) - 1, decided exactly; empty where it is below 1.
constexpr std::optional<unsigned> paper_zeros(shape s) {
  validate(s);
  if (s.w == 1) return std::nullopt;
  const enclosure<int128> ln = enclose_ln<int128>(s.w, detail::native_bits);
  const auto fits = [&](std::int64_t scale) {  // scale * ln w <= w
    const int sign = enclosure<int128>{-(int128{s.w} << detail::native_bits), 0}.add(ln, scale).sign();
    return (sign != 0 ? sign : sign_of_log_difference<std::int64_t>(scale, s.w, s.w)) < 0;
  };
  unsigned zeros = 0;
  for (std::int64_t scale = std::int64_t{s.sigma} * s.sigma; fits(scale); scale *= s.sigma) ++zeros;
  if (zeros == 0) return std::nullopt;
  return zeros;
}

/// The length d of the forbidden word 0^d: `zeros` if given, otherwise the paper's.
constexpr unsigned forbidden_zeros(shape s, std::optional<unsigned> zeros = std::nullopt) {
  validate(s);
  if (zeros) {
    if (*zeros < 1 || *zeros > s.w) throw input_error("the forbidden word needs between 1 and w zeros");
    return *zeros;
  }
  if (const std::optional<unsigned> d = paper_zeros(s)) return *d;
  shape first = s;
  while (!paper_zeros(first)) ++first.w;
  throw input_error("the forbidden word is empty (d < 1) at " + describe(s) +
                    ": take w >= " + std::to_string(first.w) + ", or choose the number of zeros");
}

/// Where 0^zeros first starts in the word.
constexpr std::optional<std::size_t> find_zeros(letter_view word, unsigned zeros) {
  const letter* const x = word.data();
  for (std::size_t i = 0, run = 0, w = word.size(); i < w; ++i) {
    run = x[i] == 0 ? run + 1 : 0;
    if (run == zeros) return i + 1 - run;
  }
  return std::nullopt;
}

/// Membership for a word of any length: it starts with 0^zeros, or does not contain it.
constexpr bool in_forbidden(letter_view word, unsigned zeros) {
  return find_zeros(word, zeros).value_or(0) == 0;
}

namespace detail {

/// Visits the words that extend `prefix`, which ends in `run` zeros, by `left` letters and never reach d
/// zeros.
template <class Visit>
constexpr void for_each_without_zeros(unsigned sigma, unsigned d, word_code prefix, unsigned run,
                                      unsigned left, Visit& visit) {
  if (left == 0) return visit(prefix);
  if (run + 1 < d) for_each_without_zeros(sigma, d, prefix * sigma, run + 1, left - 1, visit);
  for (unsigned a = 1; a < sigma; ++a)
    for_each_without_zeros(sigma, d, prefix * sigma + a, 0, left - 1, visit);
}

template <class Visit>
constexpr void for_each_forbidden_word(shape s, unsigned d, Visit&& visit) {
  for (word_code x = 0, end = power<word_code>(s.sigma, s.w - d); x < end; ++x) visit(x);
  for_each_without_zeros(s.sigma, d, 0, 0, s.w, visit);
}

}  // namespace detail

/// The forbidden word set, which leaves a path of w - d words.
constexpr word_set forbidden(shape s, std::optional<unsigned> zeros = std::nullopt) {
  const unsigned d = forbidden_zeros(s, zeros);
  word_set set(s);
  detail::for_each_forbidden_word(s, d, [&](word_code x) { set.insert(x); });
  return set;
}

}  // namespace uhs
