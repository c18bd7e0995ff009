#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include <uhs/runtime/reader/table_rows.hpp>
#include <uhs/schemes/table_scheme.hpp>

namespace uhs {

struct loaded_table {
  table_scheme scheme;
  alphabet symbols;
};

namespace detail {

inline loaded_table table_in(line_reader lines, unsigned w, unsigned k,
                             const std::optional<alphabet>& given) {
  const table_terms terms{"window",
                          "position",
                          [](std::string_view name) { return is_one_of(name, {"window"}); },
                          [](std::string_view name) { return is_one_of(name, {"position", "pos"}); },
                          w,
                          fmt::format("w = {}", w),
                          false};
  const std::vector<table_row> rows = read_table_rows(lines, given, terms);
  const alphabet symbols = alphabet_of(rows, given);
  const window_shape s = validated({symbols.sigma(), w, k});
  std::vector<std::pair<word_code, const table_row*>> coded;
  for (const table_row& row : rows) {
    if (row.word.size() != s.window().w || !spells_word(row.word, symbols)) {
      lines.fail(row.line, fmt::format("{} is not a window of {} letters from {}", in_quotes(row.word),
                                       s.window().w, symbols.symbols()));
    }
    coded.emplace_back(encode(symbols.read(row.word), s.sigma), &row);
  }
  std::ranges::sort(coded);
  word_code expected = 0;
  for (std::size_t i = 0; i < coded.size() && coded[i].first <= expected; ++i) {
    const table_row& row = *coded[i].second;
    if (coded[i].first == expected) {
      ++expected;
    } else if (row.value != coded[i - 1].second->value) {
      lines.fail(row.line, in_quotes(row.word) + " already has another position");
    }
  }
  if (!has_at_most(s.window(), expected))
    lines.fail(lines.lines_read(), "the window " + symbols.spell(expected, s.window().w) + " is missing");
  table_scheme scheme(s);
  for (const auto& [code, row] : coded) scheme.assign(code, row->value);
  return {std::move(scheme), symbols};
}

}  // namespace detail

/// Reads a scheme from a file with one window of w + k - 1 letters and its 0-based position per line.
/// Every window must be there. The alphabet is inferred if not given.
inline loaded_table read_table(const std::string& path, unsigned w, unsigned k = 1,
                               const std::optional<alphabet>& given = {}) {
  return detail::table_in({detail::file_source(path), detail::display_name(path)}, w, k, given);
}

}  // namespace uhs
