#pragma once

#include <cstdint>
#include <cstring>

#include <uhs/core/strands.hpp>
#include <uhs/schemes/forbidden_scheme.hpp>
#include <uhs/schemes/table_scheme.hpp>

/// The schemes that do not go through vector lanes, in constant time per letter. mark_piece(scheme, text,
/// marks) sets marks[i] to 1 for every selected position i; the text holds at least one window.
namespace uhs::detail {

/// Calls f(position, value) with the polynomial in `base` of each k-mer, modulo 2^64.
template <class F>
void roll_polynomial(letter_view text, std::size_t k, std::uint64_t base, F&& f) {
  const auto leaving = power<std::uint64_t>(base, static_cast<unsigned>(k));
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < k; ++i) value = value * base + text[i];
  f(std::size_t{0}, value);
  for (std::size_t i = k; i < text.size(); ++i) {
    value = value * base + (text[i] - text[i - k] * leaving);
    f(i - k + 1, value);
  }
}

inline void mark_piece(const table_scheme& scheme, letter_view text, std::uint8_t* marks) {
  roll_polynomial(text, scheme.shape().window().w, scheme.shape().sigma,
                  [&](std::size_t i, word_code x) { marks[i + scheme.positions()[x]] = 1; });
}

inline void mark_piece(const forbidden_scheme& scheme, letter_view text, std::uint8_t* marks) {
  const std::size_t windows = text.size() - scheme.shape().window().w + 1;
  std::size_t next_run = text.size() + scheme.shape().w;
  for (std::size_t i = text.size(), zeros = 0; i-- > 0;) {
    zeros = text[i] == 0 ? zeros + 1 : 0;
    if (zeros >= scheme.zeros()) next_run = i;
    if (i < windows) marks[next_run + scheme.zeros() <= i + scheme.shape().w ? next_run : i] = 1;
  }
}

/// How many letters from `at` on equal those a period later.
inline std::size_t periodic_ahead(letter_view text, std::size_t at, std::size_t period) {
  const letter* const x = text.data();
  std::size_t end = at;
  while (end + period + 64 <= text.size() && std::memcmp(x + end, x + end + period, 64) == 0) end += 64;
  while (end + period < text.size() && x[end] == x[end + period]) ++end;
  return end - at;
}

}  // namespace uhs::detail
