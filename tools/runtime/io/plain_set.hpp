#pragma once

#include <string>

#include "collector.hpp"
#include "layout.hpp"

namespace uhs::detail {

/// Reads a list, a table or k-mer FASTA. Every part of a line goes to the words or to the skipped text.
class plain_set {
 public:
  plain_set(line_reader& lines, const set_hints& hints, word_collector& words, skipped_text& skipped)
      : lines_(lines), hints_(hints), splitter_(hints.symbols), words_(words), skipped_(skipped) {}

  void read() {
    std::vector<sampled_row> rows = skipped_.first_rows(lines_, splitter_);
    if (rows.empty()) return;
    layout_ = layout_inference(std::move(rows), lines_, hints_, splitter_).infer(skipped_);
    const bool plain = is_list() && layout_.notation == set_notation::words;
    while (const std::optional<numbered_line> line = lines_.next()) {
      read_line(*line);
      if (plain && skipped_.is_past_titles()) words_.add_plain_lines(lines_);
    }
    end_record();
  }

 private:
  bool is_list() const { return !layout_.fasta && layout_.delimiter == 0 && layout_.row_size == 0; }

  void read_line(const numbered_line& line) {
    if (line.goes_on && !(is_list() && skipped_.is_past_titles())) lines_.fail_as_too_long(line.number);
    const std::string_view comment = splitter_.split(line.text, fields_);
    if (!fields_.empty() && skipped_.skips_as_title(line)) return;
    if (is_commented_out()) return skipped_.comment(line, line.text, lines_);
    if (layout_.delimiter != 0 && skipped_.is_past_titles() &&
        (!fields_.empty() || is_row_with_hash(line.text)))
      return read_cells(line);
    const bool is_title = layout_.fasta && !fields_.empty() && fields_[0][0] == '>';
    if (!is_title) skipped_.comment(line, comment, lines_);
    if (fields_.empty()) return;
    if (layout_.fasta) return read_fasta_line(line, is_title);
    lines_.at_line(line.number, [&] { read_fields(line); });
  }

  /// In a table that starts with words of digits, #0110 is no id.
  bool is_commented_out() const {
    if (fields_.empty() || fields_[0][0] != '#' || !layout_.numeric || layout_.column != 0) return false;
    const std::string_view rest = fields_[0].substr(1);
    if (!all_digits(rest)) return false;
    const bool has_one_column = layout_.delimiter == 0 && layout_.row_size == 0;
    return has_one_column || words_.is_word(rest) || (words_.words_read() == 0 && rest.size() > 1);
  }

  /// Whether a line that starts like a comment has the cells of a row, and a word in its place.
  bool is_row_with_hash(std::string_view text) {
    const std::size_t hash = text.find('#');
    if (hash == std::string_view::npos || text.substr(hash).starts_with("# ")) return false;
    field_list cells;
    split_cells(text, layout_.delimiter, cells);
    const std::string_view word = splitter_.only_field(cells, layout_.column);
    return cells.size() == skipped_.columns() && words_.is_word(word);
  }

  void read_cells(const numbered_line& line) {
    const field_list& cells = row_.split(line, layout_.delimiter, lines_);
    const std::string_view comment =
        splitter_.split(layout_.column < cells.size() ? cells[layout_.column] : "", fields_);
    if (fields_.size() != 1)
      lines_.fail(line.number, fmt::format("column {} should hold one word", layout_.column + 1));
    skipped_.comment(line, comment, lines_);
    lines_.at_line(line.number, [&] { add(fields_[0], line.number); });
    skipped_.other_cells(line.number, cells, {layout_.column});
  }

  void read_fields(const numbered_line& line) {
    const std::size_t listed = layout_.numeric ? listed_numbers() : fields_.size();
    if (line.goes_on && listed < fields_.size()) throw input_error("a number stands apart from the list");
    const bool has_word = !std::ranges::all_of(fields_, [&](auto f) { return is_beside_words(f); });
    for (std::size_t i = 0; i < fields_.size(); ++i) {
      if (i >= listed || (has_word && is_beside_words(fields_[i]))) {
        skipped_.value(line.number, fields_[i]);
      } else {
        add(fields_[i], line.number);
      }
    }
  }

  bool is_beside_words(std::string_view field) const {
    if (layout_.numeric) return false;
    return is_value(field) && !(hints_.symbols && spells_word(field, *hints_.symbols));
  }

  /// How many of a row's first fields are words, where words and numbers look alike.
  std::size_t listed_numbers() {
    if (layout_.row_size != 0) {
      if (fields_.size() != layout_.row_size || !is_value(fields_[1]))
        throw input_error("expected a word and its count");
      return 1;
    }
    const bool is_in_words = layout_.notation == set_notation::words;
    if (is_in_words && std::ranges::all_of(fields_, [&](auto f) { return f.size() == fields_[0].size(); }))
      return fields_.size();
    const std::optional<std::size_t> listed = listed_among(fields_);
    if (!listed && !is_in_words)
      throw input_error("a number stands apart from the list, and may be no code; use one separator");
    if (listed && *listed < fields_.size() && std::exchange(has_whole_set_, true))
      throw input_error("a second set with numbers after it; give one set at a time");
    return listed.value_or(fields_.size());
  }

  void add(std::string_view field, std::uint64_t line) {
    if (layout_.notation == set_notation::integers) return words_.add_integer(field);
    words_.add_word(field, lines_, line);
    if (words_.words_read() == 1 && names_words(field))
      words_.note(
          fmt::format("{}:{}: read {} as a word, not a header", lines_.name(), line, in_quotes(field)));
  }

  void read_fasta_line(const numbered_line& line, bool is_title) {
    if (is_title) {
      end_record();
      skipped_.add("record title{}", line.number, line.text);
    }
    if (is_title || record_.first_size == 0) record_.line = line.number;
    if (is_title) return;
    for (const std::string_view field : fields_) add_to_record(field, line.number);
  }

  /// A record is one word, which may be wrapped, or else a word on each line.
  void add_to_record(std::string_view piece, std::uint64_t line) {
    if (record_.first_size == 0) record_.first_size = piece.size();
    if (record_.first_size == words_.word_length())
      return lines_.at_line(line, [&] { words_.add_word(piece, lines_, line); });
    record_.is_even = record_.is_even && piece.size() == record_.first_size;
    record_.text += piece;
    if (record_.text.size() <= max_word_length) return;
    require_one_reading();
    lines_.fail(record_.line, "this record is a sequence, not a k-mer");
  }

  void require_one_reading() const {
    if (words_.word_length() || !record_.is_even || record_.text.size() == record_.first_size) return;
    lines_.fail(record_.line,
                fmt::format("this record could be one wrapped word or sequence, or a word of {} letters "
                            "on each line; give the word length as -k",
                            record_.first_size));
  }

  void end_record() {
    if (record_.line != 0 && record_.first_size == 0) lines_.fail(record_.line, "the record has no word");
    if (!record_.text.empty()) {
      require_one_reading();
      lines_.at_line(record_.line, [&] { words_.add_word(record_.text, lines_, record_.line); });
    }
    record_ = {};
  }

  struct fasta_record {
    std::uint64_t line = 0;
    /// Its lines so far, unless each is a word.
    std::string text;
    std::size_t first_size = 0;
    bool is_even = true;
  };

  line_reader& lines_;
  const set_hints& hints_;
  field_splitter splitter_;
  word_collector& words_;
  skipped_text& skipped_;
  file_layout layout_;
  bool has_whole_set_ = false;
  field_list fields_;
  row_splitter row_;
  fasta_record record_;
};

}  // namespace uhs::detail
