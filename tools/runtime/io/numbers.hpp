#pragma once

#include <algorithm>
#include <charconv>
#include <optional>

#include <uhs/runtime/set_reader.hpp>
#include "fields.hpp"

/// Telling digits apart: words, their codes, and the numbers that stand beside either.
namespace uhs::detail {

/// Empty unless the text is a number below sigma^w that fits a code.
inline std::optional<word_code> code_in(std::string_view text, shape s) {
  word_code code = 0;
  if (!all_digits(text) || std::from_chars(text.data(), text.data() + text.size(), code).ec != std::errc{})
    return std::nullopt;
  word_code rest = code;
  for (unsigned i = 0; i < s.w && rest != 0; ++i) rest /= s.sigma;
  return rest == 0 ? std::optional(code) : std::nullopt;
}

/// What a sample of a file's numbers is; empty if it could be either.
inline std::optional<set_notation> notation_of(const field_list& sample, const set_hints& hints) {
  const auto every = [&](auto test) { return std::ranges::all_of(sample, test); };
  if (!hints.w || !every(all_digits) || std::ranges::any_of(sample, has_leading_zero))
    return set_notation::words;
  const alphabet symbols = hints.symbols.value_or(alphabet::digits(2));
  const shape s{symbols.sigma(), *hints.w};
  if (std::ranges::none_of(symbols.symbols(), is_digit)) return set_notation::integers;
  const bool whole_words = every([&](auto f) { return f.size() == s.w; });
  const bool padded_words = every([&](auto f) { return f.size() <= s.w && spells_word(f, symbols); });
  const bool integers = every([&](auto f) { return code_in(f, s).has_value(); });
  if (!padded_words) return whole_words && !integers ? set_notation::words : set_notation::integers;
  if (!integers) return set_notation::words;
  const bool both_agree = whole_words && std::ranges::is_permutation(
                                             sample, sample, {}, [&](auto f) { return *code_in(f, s); },
                                             [&](auto f) { return encode(symbols.read(f), s.sigma); });
  if (both_agree || symbols.symbols() == "0123456789") return set_notation::integers;
  // Words would use the letters that are no digits. One that comes later is an error.
  if (sample.size() >= 100 && !all_digits(symbols.symbols())) return set_notation::integers;
  return std::nullopt;
}

/// How many of a line's numbers are its list. In "0,4,10<TAB>11" the 11 is about the list, and no part of it.
/// Empty if a number stands apart in some other way.
inline std::optional<std::size_t> listed_among(const field_list& fields) {
  std::string gaps;
  for (std::size_t i = 0; i + 1 < fields.size(); ++i) {
    const std::string_view gap = text_between(fields[i].end(), fields[i + 1].begin());
    const std::string_view marks = "\t]})[{(;|,";
    const std::size_t strongest = marks.find_first_of(gap);
    gaps += strongest == std::string_view::npos ? ' ' : marks[strongest];
  }
  const auto is_even = [](std::string_view part) {
    return part.empty() || part.find_first_not_of(part[0]) == std::string_view::npos;
  };
  if (is_even(gaps)) return fields.size();
  const std::size_t tab = gaps.find('\t');
  if (tab != std::string::npos) {
    const std::string_view after = std::string_view(gaps).substr(tab);
    if (tab > 0 && is_even(after)) return tab + 1;
    return std::nullopt;
  }
  if (is_even(std::string_view(gaps).substr(1)) || is_even(gaps.substr(0, gaps.size() - 1)))
    return std::nullopt;
  return fields.size();
}

}  // namespace uhs::detail
