#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "decimal.hpp"
#include "skipped.hpp"

/// Where a file of a word and a number per row has them.
namespace uhs::detail {

/// A kind of table, and what it calls its two columns.
struct table_terms {
  std::string_view word, value;
  bool (*names_word)(std::string_view);
  bool (*names_value)(std::string_view);
  /// Counts only where no column has a name of the first kind.
  bool (*suggests_value)(std::string_view);
  /// Whether numbers alone will do, in the order of the words' codes.
  bool may_be_list;
};

/// As a header names them.
struct table_columns {
  char delimiter = 0;
  std::size_t word = 0;
  std::size_t value = 0;
};

struct table_layout {
  /// The first of the sampled rows that is sound, or that follows the header.
  std::size_t first = 0;
  /// Without them, a row is its word and then its number.
  std::optional<table_columns> columns;
  bool is_list = false;
  /// One that shows the words' length and letters.
  std::string typical_word;
};

class table_inference {
 public:
  /// There must be some rows.
  table_inference(std::span<const sampled_row> rows, const field_splitter& splitter,
                  const std::optional<alphabet>& given, const table_terms& terms)
      : rows_(rows), splitter_(splitter), given_(given), terms_(terms) {}

  table_layout infer() const {
    table_layout found;
    const auto count = [&](auto test) { return std::ranges::count_if(rows_, test); };
    const auto index_of = [&](auto test) {
      return static_cast<std::size_t>(std::ranges::find_if(rows_, test) - rows_.begin());
    };
    const auto is_sound = [&](const sampled_row& row) { return is_word_and_number(row); };
    found.first = index_of(is_sound);
    for (std::size_t i = 0; i < found.first && i + 1 < rows_.size() && !found.columns; ++i) {
      found.columns = columns_named_in(rows_[i].text, rows_[i + 1].text);
      if (found.columns) found.first = i + 1;
    }
    found.is_list = terms_.may_be_list && !found.columns && count(is_lone_number) > count(is_sound);
    if (found.is_list) {
      found.first = index_of(is_lone_number);
      return found;
    }
    if (found.first == rows_.size())
      found.first = index_of([&](const sampled_row& row) { return is_word(row.fields[0]); }) % rows_.size();
    found.typical_word = typical_word(found);
    return found;
  }

  /// For count_titles(). The numbers of a list stand in for words.
  std::size_t titles_in(const table_layout& layout) const {
    const std::string_view word = layout.is_list ? rows_[layout.first].fields[0] : layout.typical_word;
    const alphabet letters = given_ && !all_digits(given_->symbols()) ? *given_ : alphabet::dna();
    const bool numeric = layout.is_list || all_digits(word);
    const std::optional<alphabet> given = layout.is_list ? std::nullopt : given_;
    const std::size_t titles =
        count_titles(rows_, {layout.first, word, layout.columns.has_value()}, {letters, given, numeric});
    const auto is_damaged_number = [&](const sampled_row& row) {
      return layout.is_list && std::ranges::all_of(row.fields, is_value);
    };
    return static_cast<std::size_t>(std::ranges::find_if(rows_.first(titles), is_damaged_number) -
                                    rows_.begin());
  }

 private:
  static bool is_numeral(std::string_view field) { return is_number(field) || number_written_as(field); }

  bool is_word(std::string_view field) const {
    return all_digits(field) || spells_word(field, alphabet::dna()) ||
           (given_ && spells_word(field, *given_));
  }

  /// Thousands may have split the number into fields.
  bool is_word_and_number(const sampled_row& row) const {
    return row.fields.size() > 1 && !is_lone_number(row) && is_word(row.fields[0]) &&
           std::ranges::all_of(std::span(row.fields).subspan(1), is_numeral);
  }

  static bool is_lone_number(const sampled_row& row) {
    const std::string_view before = text_between(row.text.begin(), row.fields[0].begin());
    const bool is_one_cell =
        row.fields.size() == 1 ||
        (before.ends_with('"') && span_of(row.fields).find('"') == std::string_view::npos);
    return is_one_cell && delimiter_of(before) == ' ' && std::ranges::all_of(row.fields, is_numeral);
  }

  /// Of two columns, it is enough to name that of the words.
  std::optional<table_columns> columns_named_in(std::string_view header, std::string_view next) const {
    const char delimiter = delimiter_of(header);
    field_list cells;
    split_cells(header, delimiter, cells);
    if (delimiter == ' ' && cells.size() > 3) return std::nullopt;  // A title that uses both words.
    std::optional<std::size_t> word, value;
    std::vector<std::size_t> suggested, others;
    for (std::size_t column = 0; column < cells.size(); ++column) {
      const std::string_view name = splitter_.only_field(cells, column);
      if (terms_.names_word(name)) {
        word = column;
      } else if (terms_.names_value(name)) {
        value = column;
      } else if (!splitter_.split(cells[column]).empty()) {
        (terms_.suggests_value(name) ? suggested : others).push_back(column);
      }
    }
    if (!word) return std::nullopt;
    if (value) return table_columns{delimiter, *word, *value};
    const std::vector<std::size_t>& likely = suggested.empty() && delimiter != ' ' ? others : suggested;
    split_cells(next, delimiter, cells);
    if (likely.size() != 1 || std::max(*word, likely[0]) >= cells.size()) return std::nullopt;
    if (std::ranges::any_of(splitter_.split(next), terms_.names_word)) return std::nullopt;
    return table_columns{delimiter, *word, likely[0]};
  }

  /// Should the first be damaged, it must be the one that is blamed.
  std::string_view typical_word(const table_layout& layout) const {
    field_list words;
    field_list cells;
    for (const sampled_row& row : rows_.subspan(layout.first)) {
      if (layout.columns) split_cells(row.text, layout.columns->delimiter, cells);
      const std::string_view word =
          layout.columns ? splitter_.only_field(cells, layout.columns->word) : row.fields[0];
      if (!word.empty() && is_word(word)) words.push_back(word);
      if (words.size() == 3) break;
    }
    if (words.size() == 3 && words[1].size() == words[2].size() &&
        all_digits(words[1]) == all_digits(words[2]))
      return words[1];
    return words.empty() ? "" : words[0];
  }

  std::span<const sampled_row> rows_;
  const field_splitter& splitter_;
  const std::optional<alphabet>& given_;
  const table_terms& terms_;
};

}  // namespace uhs::detail
