#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <string>

#include <uhs/runtime/reader/cells.hpp>
#include <uhs/schemes/table_scheme.hpp>

namespace uhs {

struct loaded_table {
  table_scheme scheme;
  alphabet symbols;
};

namespace detail {

struct table_row {
  std::uint64_t line;
  std::string window;
  unsigned position;
};

/// Where a header has put the windows and the positions.
struct table_columns {
  char delimiter = 0;
  std::size_t window = 0;
  std::size_t position = 0;
};

inline std::optional<table_columns> columns_named_in(std::string_view header,
                                                     const field_splitter& splitter) {
  field_list cells;
  split_cells(header, delimiter_of(header), cells);
  table_columns named{delimiter_of(header), cells.size(), cells.size()};
  for (std::size_t column = 0; column < cells.size(); ++column) {
    if (is_one_of(splitter.only_field(cells, column), {"window"})) named.window = column;
    if (is_one_of(splitter.only_field(cells, column), {"position", "pos"})) named.position = column;
  }
  if (named.delimiter == ' ' && cells.size() > 3) return std::nullopt;  // A title that uses both words.
  return named.window < cells.size() && named.position < cells.size() ? std::optional(named) : std::nullopt;
}

/// A whole number below w, which a spreadsheet may have written as 1.0 or 1E+00.
inline std::optional<unsigned> position_in(std::string_view text, unsigned w) {
  double value = -1;
  const bool whole_text =
      std::from_chars(text.data(), text.data() + text.size(), value).ptr == text.data() + text.size();
  if (!whole_text || !(value >= 0 && value < w) || value != std::floor(value)) return std::nullopt;
  return static_cast<unsigned>(value);
}

/// Lines before the first row are titles and headers. One that was meant as a row shows as a missing window.
inline std::vector<table_row> read_table_rows(line_reader& lines, const std::optional<alphabet>& symbols,
                                              unsigned w) {
  const field_splitter splitter(symbols);
  std::vector<table_row> rows;
  std::optional<table_columns> columns;
  row_splitter row;
  while (const std::optional<numbered_line> line = lines.next()) {
    field_list fields = splitter.split(line->text);
    if (fields.empty()) continue;
    if (columns) {
      const field_list& cells = row.split(*line, columns->delimiter, lines);
      fields = {splitter.only_field(cells, columns->window), splitter.only_field(cells, columns->position)};
    } else if (rows.empty()) {
      columns = columns_named_in(line->text, splitter);
      const bool has_window = all_digits(fields[0]) || spells_word(fields[0], alphabet::dna()) ||
                              (symbols && spells_word(fields[0], *symbols));
      if (columns || !has_window || !is_number(fields.back())) continue;
    }
    if (fields.size() != 2 || fields[0].empty())
      lines.fail(line->number, "expected a window and its position");
    const std::optional<unsigned> position = position_in(fields[1], w);
    if (!position)
      lines.fail(line->number,
                 fmt::format("the position {} is not a whole number below w = {}", in_quotes(fields[1]), w));
    rows.push_back({line->number, std::string(fields[0]), *position});
  }
  if (rows.empty())
    lines.fail(std::max<std::uint64_t>(lines.lines_read(), 1), "no rows of a window and its position");
  return rows;
}

inline alphabet alphabet_of(const std::vector<table_row>& rows, const std::optional<alphabet>& given) {
  const bool is_dna = spells_word(rows[0].window, alphabet::dna());
  if (given && !(is_dna && given->symbols() == "0123")) return *given;
  if (is_dna) return alphabet::dna();
  char top = '1';
  for (const table_row& row : rows) top = std::max(top, std::min('9', std::ranges::max(row.window)));
  return alphabet::digits(static_cast<unsigned>(top - '0') + 1);
}

inline loaded_table table_in(line_reader lines, unsigned w, unsigned k,
                             const std::optional<alphabet>& given) {
  const std::vector<table_row> rows = read_table_rows(lines, given, w);
  const alphabet symbols = alphabet_of(rows, given);
  const window_shape s = validated({symbols.sigma(), w, k});
  std::vector<std::pair<word_code, const table_row*>> coded;
  for (const table_row& row : rows) {
    if (row.window.size() != s.window().w || !spells_word(row.window, symbols)) {
      lines.fail(row.line, fmt::format("{} is not a window of {} letters from {}", in_quotes(row.window),
                                       s.window().w, symbols.symbols()));
    }
    coded.emplace_back(encode(symbols.read(row.window), s.sigma), &row);
  }
  std::ranges::sort(coded);
  word_code expected = 0;
  for (std::size_t i = 0; i < coded.size() && coded[i].first <= expected; ++i) {
    const table_row& row = *coded[i].second;
    if (coded[i].first == expected) {
      ++expected;
    } else if (row.position != coded[i - 1].second->position) {
      lines.fail(row.line, in_quotes(row.window) + " already has another position");
    }
  }
  if (!has_at_most(s.window(), expected))
    lines.fail(lines.lines_read(), "the window " + symbols.spell(expected, s.window().w) + " is missing");
  table_scheme scheme(s);
  for (const auto& [code, row] : coded) scheme.assign(code, row->position);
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
