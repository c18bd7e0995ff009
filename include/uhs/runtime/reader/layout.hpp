#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <vector>

#include <uhs/runtime/reader/fields.hpp>
#include <uhs/runtime/reader/line_reader.hpp>

namespace uhs {

enum class set_notation : std::uint8_t { words, integers };

/// What the user knows about a set's files. The reader infers the rest.
struct set_hints {
  std::optional<alphabet> symbols;
  std::optional<unsigned> w;
  std::optional<set_notation> notation;
};

namespace detail {

/// How one file holds its words.
struct file_layout {
  bool fasta = false;
  /// Titles and headers, which come before the first line of words.
  std::vector<std::string> headers;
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
  layout_inference(line_reader& lines, const set_hints& hints, const field_splitter& splitter)
      : lines_(lines),
        hints_(hints),
        splitter_(splitter),
        letters_(hints.symbols && !is_digit(hints.symbols->symbols()[0]) ? *hints.symbols : alphabet::dna()) {
    const std::string_view head = lines.unread();
    line_reader sample(memory_source(head), lines.name());
    while (const std::optional<numbered_line> line = sample.next()) {
      if (splitter.split(line->text).empty()) continue;
      texts_.emplace_back(line->number, line->text);
      if (texts_.size() == 1000) break;
    }
    for (const auto& [number, text] : texts_) rows_.push_back({number, text, splitter.split(text)});
  }

  /// Empty if the lines at hand are all blank or comments.
  std::optional<file_layout> infer() {
    if (rows_.empty()) return std::nullopt;
    for (row& r : rows_) r.number += lines_.lines_read();
    const auto first_record = std::ranges::find_if(rows_, [](const row& r) { return r.fields[0][0] == '>'; });
    layout_.fasta = first_record != rows_.end() && first_record - rows_.begin() < most_headers;
    const auto with_letters = std::ranges::count_if(rows_, [&](const row& r) {
      return std::ranges::any_of(r.fields,
                                 [&](auto f) { return spells_word(f, letters_) && !all_digits(f); });
    });
    const auto with_digits =
        std::ranges::count_if(rows_, [](const row& r) { return std::ranges::all_of(r.fields, is_number); });
    layout_.numeric = with_letters == 0 ? with_digits > 0 : with_digits > with_letters;
    if (hints_.symbols && hints_.symbols->sigma() > 10 && is_digit(hints_.symbols->symbols()[0]))
      layout_.numeric = true;

    const std::size_t first =
        layout_.fasta ? static_cast<std::size_t>(first_record - rows_.begin()) : first_row_of_words();
    if (layout_.fasta) {
      for (std::size_t i = first; i < rows_.size(); ++i) {
        if (rows_[i].fields[0][0] != '>') words_.push_back(rows_[i].fields[0]);
      }
    } else {
      gather_words(first);
    }
    for (std::size_t i = 0; i < first; ++i) {
      if (looks_like_damaged_words(rows_[i]) || looks_like_table_row(rows_[i], rows_[first]) ||
          (i > 0 && is_last_header(i - 1)))
        break;  // Reading it as words will name the cause.
      layout_.headers.emplace_back(rows_[i].text);
    }
    if (layout_.numeric && !layout_.fasta)
      layout_.notation = hints_.notation ? *hints_.notation : notation_of_digits(rows_[first].number);
    return layout_;
  }

 private:
  struct row {
    std::uint64_t number;
    std::string_view text;
    field_list fields;
  };
  static constexpr int most_headers = 8;

  static bool names_words(std::string_view text) {
    return is_one_of(
        text, {"kmer", "kmers", "k-mer", "k-mers", "k_mer", "mer", "word", "words", "seq", "sequence"});
  }

  bool is_word(std::string_view field) const {
    if (!layout_.numeric) return spells_word(field, letters_);
    return all_digits(field) || (hints_.symbols && spells_word(field, *hints_.symbols));
  }
  bool holds_words(const row& r) const {
    return std::ranges::any_of(r.fields, [&](auto f) { return is_word(f); }) &&
           std::ranges::all_of(r.fields, [&](auto f) { return is_word(f) || is_number(f); });
  }

  std::size_t first_row_of_words() {
    for (std::size_t i = 0; i < rows_.size() && i < most_headers; ++i) {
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
    split_cells(next.text, delimiter, cells);
    if (names.size() < 2 || cells.size() != names.size()) return false;
    for (std::size_t column = 0; column < names.size(); ++column) {
      const field_list name = splitter_.split(names[column]);
      const field_list cell = splitter_.split(cells[column]);
      if (name.size() != 1 || !names_words(name[0]) || cell.size() != 1) continue;
      if (all_digits(cell[0])) {
        layout_.numeric = true;
      } else if (!is_word(cell[0])) {
        continue;
      }
      // In a title such as "my kmer list", the other cells of the next row would be words too.
      if (delimiter == ' ' && !layout_.numeric &&
          std::ranges::all_of(next.fields, [&](auto f) { return is_word(f); }))
        continue;
      layout_.delimiter = delimiter;
      layout_.column = column;
      return true;
    }
    return false;
  }

  void gather_words(std::size_t first) {
    if (layout_.numeric && layout_.delimiter == 0) find_count_columns(first);
    field_list cells;
    for (std::size_t i = first; i < rows_.size(); ++i) {
      field_list fields = rows_[i].fields;
      if (layout_.row_size != 0) fields.resize(1);
      if (layout_.delimiter != 0) {
        split_cells(rows_[i].text, layout_.delimiter, cells);
        fields = splitter_.split(layout_.column < cells.size() ? cells[layout_.column] : "");
      }
      std::ranges::copy_if(fields, std::back_inserter(words_), [&](auto f) { return is_word(f); });
    }
  }

  /// Rows of two numbers are a word and its count, unless the second can only be a word.
  void find_count_columns(std::size_t first) {
    const std::span<const row> rows = std::span(rows_).subspan(first);
    const auto every = [&](auto test) { return std::ranges::all_of(rows, test); };
    if (!every([](const row& r) {
          return r.fields.size() == 2 && is_number(r.fields[1]) && !has_leading_zero(r.fields[1]);
        }))
      return;
    if (rows.size() == 1 && rows[0].text.find('\t') == std::string_view::npos) return;
    const std::size_t w = hints_.w.value_or(rows[0].fields[0].size());
    const bool first_are_words = every([&](const row& r) { return r.fields[0].size() == w; });
    if (hints_.notation == set_notation::integers || !first_are_words ||
        every([&](const row& r) { return r.fields[1].size() == w; })) {
      lines_.fail(rows[0].number,
                  "two columns of numbers could be words of mixed lengths, all words, or words and counts; "
                  "name the column in a header such as 'word,count', or give one per line");
    }
    layout_.row_size = 2;
  }

  /// Words come straight after a header that is just names, one of them for the words.
  bool is_last_header(std::size_t i) const {
    const row& r = rows_[i];
    const bool names_only = r.fields.size() == 1 || r.text.find(' ') == std::string_view::npos;
    return names_only && std::ranges::any_of(r.fields, names_words) &&
           std::ranges::none_of(rows_[i + 1].fields, names_words);
  }

  /// A header has no count where the table has its counts.
  static bool looks_like_table_row(const row& r, const row& sound) {
    const std::size_t at = sound.text.find_first_of("\t,;");
    return at != std::string_view::npos && is_number(sound.fields.back()) && is_number(r.fields.back()) &&
           std::ranges::count(r.text, sound.text[at]) == std::ranges::count(sound.text, sound.text[at]) &&
           std::ranges::none_of(r.fields, names_words);
  }

  /// A first word with an N in it must not pass for a header.
  bool looks_like_damaged_words(const row& r) const {
    if (words_.empty()) return false;
    const std::size_t w = words_[0].size();
    const auto resembles_word = [&](std::string_view field) {
      const auto sound =
          std::ranges::count_if(field, [&](char c) { return is_word({&c, 1}) || c == 'N' || c == 'n'; });
      const bool mostly_sound = 2 * static_cast<std::size_t>(sound) >= field.size();
      if (names_words(field) || is_one_of(field, {"count", "counts", "data", "dna", "rna", "name"}))
        return false;
      if (layout_.numeric) return mostly_sound;
      const bool ambiguity_codes = field.find_first_not_of("ACGTURYSWKMBDHVN-") == std::string_view::npos;
      return field.size() == w ? mostly_sound || ambiguity_codes
                               : static_cast<std::size_t>(sound) == field.size();
    };
    const auto could_be_data = [&](auto f) { return resembles_word(f) || is_number(f); };
    return (std::ranges::any_of(r.fields, resembles_word) && std::ranges::all_of(r.fields, could_be_data)) ||
           (w >= 4 && std::ranges::any_of(r.fields, [&](auto f) {
              return f.size() == w && is_word(f) && (!layout_.numeric || f == r.fields[0]);
            }));
  }

  set_notation notation_of_digits(std::uint64_t line) const {
    const auto every = [&](auto test) { return std::ranges::all_of(words_, test); };
    if (!hints_.w || !every(all_digits) || std::ranges::any_of(words_, has_leading_zero))
      return set_notation::words;
    if (hints_.symbols && !is_digit(hints_.symbols->symbols()[0])) return set_notation::integers;
    const shape s{hints_.symbols ? hints_.symbols->sigma() : 2, *hints_.w};
    const bool whole_words = every([&](auto f) { return f.size() == s.w; });
    const bool padded_words =
        every([&](auto f) { return f.size() <= s.w && spells_word(f, alphabet::digits(s.sigma)); });
    const bool integers = every([&](std::string_view f) {
      word_code code = 0;
      return std::from_chars(f.data(), f.data() + f.size(), code).ec == std::errc{} && code < word_count(s);
    });
    if (!padded_words) return whole_words && !integers ? set_notation::words : set_notation::integers;
    if (!integers) return set_notation::words;
    if (s.sigma == 10 || s.w == 1) return set_notation::integers;  // Both readings agree.
    lines_.fail(line,
                "these could be integer codes, or words whose leading zeros were dropped; if they are codes, "
                "say --input-format integers");
  }

  const line_reader& lines_;
  const set_hints& hints_;
  const field_splitter& splitter_;
  alphabet letters_;
  std::vector<std::pair<std::uint64_t, std::string>> texts_;
  std::vector<row> rows_;
  field_list words_;
  file_layout layout_;
};

}  // namespace detail
}  // namespace uhs
