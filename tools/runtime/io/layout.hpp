#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "cells.hpp"
#include "numbers.hpp"
#include "skipped.hpp"

namespace uhs::detail {

/// How one file holds its words.
struct file_layout {
  bool fasta = false;
  /// Set if a header names the column of words.
  char delimiter = 0;
  std::size_t column = 0;
  /// Whether the words are digits, which look like the numbers that may stand beside them.
  bool numeric = false;
  /// For numeric words with counts: the fields of every row, of which the first is the word. Otherwise 0.
  std::size_t row_size = 0;
  set_notation notation = set_notation::words;
};

/// Infers the layout from a file's first lines, and refuses what could be read in two ways.
class layout_inference {
 public:
  /// There must be some rows.
  layout_inference(std::vector<sampled_row> rows, const line_reader& lines, const set_hints& hints,
                   const field_splitter& splitter)
      : lines_(lines),
        hints_(hints),
        splitter_(splitter),
        letters_(hints.symbols && !all_digits(hints.symbols->symbols()) ? *hints.symbols : alphabet::dna()),
        rows_(std::move(rows)) {}

  /// Tells `skipped` the titles and the names of the columns.
  file_layout infer(skipped_text& skipped) {
    const auto first_record = std::ranges::find_if(rows_, [](const row& r) { return r.fields[0][0] == '>'; });
    layout_.fasta = first_record != rows_.end() && first_record - rows_.begin() <= most_headers;
    const auto with_letters = std::ranges::count_if(rows_, [&](const row& r) {
      return std::ranges::any_of(r.fields,
                                 [&](auto f) { return spells_word(f, letters_) && !all_digits(f); });
    });
    const auto with_digits =
        std::ranges::count_if(rows_, [](const row& r) { return std::ranges::all_of(r.fields, is_number); });
    layout_.numeric = with_letters == 0 ? with_digits > 0 : with_digits > with_letters;
    if (std::ranges::any_of(letters_.symbols(), is_digit)) layout_.numeric = true;

    const std::size_t first =
        layout_.fasta ? static_cast<std::size_t>(first_record - rows_.begin()) : first_row_of_words();
    if (layout_.fasta) {
      for (std::size_t i = first; i < rows_.size(); ++i) {
        if (rows_[i].fields[0][0] != '>') words_.push_back(rows_[i].fields[0]);
      }
    } else {
      gather_words(first);
    }
    const first_sound_row sound{first, words_.empty() ? "" : words_[0], layout_.delimiter != 0};
    skipped.expect_titles(std::span(rows_).first(count_titles(rows_, sound, spelling())));
    skipped.name_columns(column_names_);
    if (layout_.numeric && !layout_.fasta) settle_numbers(first);
    return layout_;
  }

 private:
  using row = sampled_row;
  static constexpr int most_headers = 8;

  word_spelling spelling() const { return {letters_, hints_.symbols, layout_.numeric}; }
  bool is_word(std::string_view field) const { return spelling().is_word(field); }
  bool holds_words(const row& r) const {
    return std::ranges::any_of(r.fields, [&](auto f) { return is_word(f); }) &&
           std::ranges::all_of(r.fields, [&](auto f) { return is_word(f) || is_value(f); });
  }

  std::size_t first_row_of_words() {
    for (std::size_t i = 0; i < rows_.size() && i <= most_headers; ++i) {
      if (holds_words(rows_[i])) return i;
      if (i + 1 < rows_.size() && names_a_column(rows_[i], rows_[i + 1])) return i + 1;
    }
    if (rows_.size() == 1 && std::ranges::any_of(rows_[0].fields, names_words))
      lines_.fail(rows_[0].number, "a header, but no words");
    return rows_.size() > 1 && names_words(rows_[0].fields[0]) ? 1 : 0;
  }

  bool names_a_column(const row& header, const row& next) {
    const char delimiter = delimiter_of(header.text);
    field_list names;
    field_list cells;
    split_cells(header.text, delimiter, names);
    std::string joined(next.text);
    for (const row* more = &next + 1;
         split_cells(joined, delimiter, cells) == quoting::open && more != rows_.data() + rows_.size();
         ++more)
      joined.append(" ").append(more->text);
    split_cells(joined, delimiter, cells);
    if (names.size() < 2 || cells.size() != names.size()) return false;
    const auto take = [&](std::size_t column) {
      layout_.delimiter = delimiter;
      layout_.column = column;
      column_names_ = names;
      return true;
    };
    std::optional<std::size_t> named;
    for (std::size_t column = 0; column < names.size(); ++column) {
      const field_list name = splitter_.split(names[column]);
      const field_list cell = splitter_.split(cells[column]);
      if (name.size() != 1 || !names_words(name[0])) continue;
      named = column;
      if (cell.size() != 1) continue;
      if (all_digits(cell[0])) {
        layout_.numeric = true;
      } else if (!is_word(cell[0])) {
        continue;
      }
      // In a title such as "my kmer list", the other cells of the next row would be words too.
      if (delimiter == ' ' && !layout_.numeric &&
          std::ranges::all_of(next.fields, [&](auto f) { return is_word(f); }))
        continue;
      return take(column);
    }
    // Under a plain header, a row without its word, such as one of units, is the one to blame.
    const bool is_plain = delimiter != ' ' && std::ranges::none_of(header.fields, is_number) &&
                          std::ranges::none_of(next.fields, names_words);
    return named && is_plain && !holds_words(next) && take(*named);
  }

  void gather_words(std::size_t first) {
    if (layout_.numeric && layout_.delimiter == 0) find_count_columns(first);
    field_list cells;
    for (std::size_t i = first; i < rows_.size(); ++i) {
      field_list fields = rows_[i].fields;
      if (layout_.row_size != 0) fields.resize(1);
      if (layout_.numeric && layout_.delimiter == 0)
        fields.resize(listed_among(fields).value_or(fields.size()));
      if (layout_.delimiter != 0) {
        split_cells(rows_[i].text, layout_.delimiter, cells);
        fields = splitter_.split(layout_.column < cells.size() ? cells[layout_.column] : "");
      }
      std::ranges::copy_if(fields, std::back_inserter(words_), [&](auto f) { return is_word(f); });
    }
  }

  bool has_count(const row& r) const {
    return r.fields.size() == 2 && is_value(r.fields[1]) && !has_leading_zero(r.fields[1]) &&
           (is_number(r.fields[1]) || !is_word(r.fields[1]));
  }

  /// Whether most rows can only be a word of w letters and its count. The others are then damaged ones.
  bool mostly_has_counts(std::span<const row> rows, std::size_t w) const {
    std::size_t sound = 0;
    bool may_be_codes = hints_.w.has_value();
    bool may_be_words = true;
    for (const row& r : rows) {
      if (!has_count(r) || r.fields[0].size() != w) continue;
      ++sound;
      may_be_codes = may_be_codes && !has_leading_zero(r.fields[0]);
      may_be_words = may_be_words && r.fields[1].size() == w;
    }
    return hints_.notation != set_notation::integers && !may_be_codes && !may_be_words && sound > 2 &&
           3 * sound > 2 * rows.size();
  }

  /// Rows of two numbers are a word and its count, unless the second can only be a word.
  void find_count_columns(std::size_t first) {
    const std::span<const row> rows = std::span(rows_).subspan(first);
    const auto every = [&](auto test) { return std::ranges::all_of(rows, test); };
    if (mostly_has_counts(rows, rows.front().fields[0].size()) ||
        mostly_has_counts(rows, rows.back().fields[0].size())) {
      layout_.row_size = 2;
      return;
    }
    if (!every([&](const row& r) { return has_count(r); })) return;
    if (std::ranges::none_of(rows, [&](const row& r) { return is_word(r.fields[0]); })) return;
    if (rows.size() == 1 && rows[0].text.find('\t') == std::string_view::npos) return;
    const std::size_t w = hints_.w.value_or(rows[0].fields[0].size());
    const bool first_are_words =
        every([&](const row& r) { return r.fields[0].size() == w || r.fields[0][0] == '#'; });
    if (hints_.notation == set_notation::integers || !first_are_words ||
        every([&](const row& r) { return r.fields[1].size() == w; })) {
      lines_.fail(rows[0].number,
                  "two columns of numbers could be words of mixed lengths, all words, or words and counts; "
                  "name the column in a header such as 'word,count', or give one per line");
    }
    layout_.row_size = 2;
  }

  void settle_numbers(std::size_t first) {
    const row& top = rows_[first];
    if (first > 0 && layout_.delimiter == 0 && layout_.row_size == 0 && top.fields.size() > 1) {
      const row& header = rows_[first - 1];
      if (delimiter_of(header.text) != ' ' && header.fields.size() == top.fields.size() &&
          std::ranges::none_of(header.fields, is_number))
        lines_.fail(header.number, "a table of numbers, in which no column is named 'word' or 'kmer'");
    }
    const std::optional<set_notation> found = hints_.notation ? hints_.notation : notation_of(words_, hints_);
    if (!found) {
      lines_.fail(top.number,
                  "these could be integer codes, or words whose leading zeros were dropped; if they are "
                  "codes, say --input-format integers");
    }
    layout_.notation = *found;
  }

  const line_reader& lines_;
  const set_hints& hints_;
  const field_splitter& splitter_;
  alphabet letters_;
  std::vector<row> rows_;
  field_list words_;
  field_list column_names_;
  file_layout layout_;
};

}  // namespace uhs::detail
