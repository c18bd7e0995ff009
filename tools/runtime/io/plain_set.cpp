#include <algorithm>

#include <fmt/core.h>

#include "collector.hpp"

namespace uhs::detail {
namespace {

constexpr table_terms set_terms{table_kind::set, "word", "", names_words};

/// A record of k-mer FASTA is one word, which may be wrapped, or else a word on each line.
class kmer_record {
 public:
  kmer_record(const line_reader& lines, word_collector& words) : lines_(lines), words_(words) {}

  void add(std::string_view piece, std::uint64_t line) {
    if (first_size_ == 0) {
      first_size_ = piece.size();
      line_ = line;
    }
    if (first_size_ == words_.word_length())
      return lines_.at_line(line, [&] { words_.add_word(piece, lines_, line); });
    is_even_ = is_even_ && piece.size() == first_size_;
    text_ += piece;
    if (text_.size() <= max_word_length) return;
    require_one_reading();
    lines_.fail(line_, "this record is a sequence, not a k-mer");
  }

  void end_at(std::uint64_t next_title) {
    if (line_ != 0 && first_size_ == 0) lines_.fail(line_, "the record has no word");
    if (!text_.empty()) {
      require_one_reading();
      lines_.at_line(line_, [&] { words_.add_word(text_, lines_, line_); });
    }
    line_ = next_title;
    text_.clear();
    first_size_ = 0;
    is_even_ = true;
  }

 private:
  void require_one_reading() const {
    if (words_.word_length() || !is_even_ || text_.size() == first_size_) return;
    lines_.fail(line_,
                fmt::format("this record could be one wrapped word or sequence, or a word of {} letters "
                            "on each line; give the word length as -k",
                            first_size_));
  }

  const line_reader& lines_;
  word_collector& words_;
  std::uint64_t line_ = 0;
  /// Its lines so far, unless each is a word.
  std::string text_;
  std::size_t first_size_ = 0;
  bool is_even_ = true;
};

/// Tells a set's words from the values beside them.
class plain_set {
 public:
  plain_set(line_reader& lines, word_collector& words, skipped_text& skipped)
      : lines_(lines), words_(words), skipped_(skipped), table_(lines, hints_.symbols, set_terms, skipped) {}

  void read() {
    if (layout_.numeric && layout_.form != table_form::fasta) digits_ = infer_digits(table_, hints_, lines_);
    const bool is_list = layout_.form == table_form::fields && !digits_.has_counts;
    kmer_record record(lines_, words_);
    const text_table::word_test is_word = [&](std::string_view text) { return words_.is_word(text); };
    while (const std::optional<numbered_line> line = table_.next_line(is_word)) {
      if (line->goes_on && !is_list) lines_.fail_as_too_long(line->number);
      if (is_commented_out(is_list)) {
        skipped_.comment(*line, line->text);
      } else if (layout_.form == table_form::named_columns) {
        const table_row row = table_.by_columns(*line);
        if (fields_.size() != 1)
          lines_.fail(row.line, fmt::format("column {} should hold one word", layout_.word_column + 1));
        lines_.at_line(row.line, [&] { add(row.word, row.line); });
      } else if (layout_.form == table_form::fields) {
        lines_.at_line(line->number, [&] { read_fields(*line); });
        if (is_list && digits_.notation == set_notation::words) words_.add_plain_lines(lines_);
      } else if (fields_[0][0] == '>') {
        record.end_at(line->number);
        skipped_.add("record title{}", line->number, line->text);
      } else {
        for (const std::string_view field : fields_) record.add(field, line->number);
      }
    }
    record.end_at(0);
  }

 private:
  /// In a table that starts with words of digits, #0110 is no id.
  bool is_commented_out(bool is_list) const {
    if (fields_.empty() || fields_[0][0] != '#' || !layout_.numeric || layout_.word_column != 0) return false;
    const std::string_view rest = fields_[0].substr(1);
    if (!all_digits(rest)) return false;
    if (is_list || layout_.form == table_form::fasta) return true;
    return words_.words_read() == 0 ? rest.size() > 1 : words_.is_word(rest);
  }

  void read_fields(const numbered_line& line) {
    const auto is_beside_words = [&](std::string_view field) {
      return !layout_.numeric && is_value(field) && !(hints_.symbols && spells_word(field, *hints_.symbols));
    };
    const std::size_t listed = layout_.numeric ? listed_numbers() : fields_.size();
    if (line.goes_on && listed < fields_.size()) throw input_error("a number stands apart from the list");
    const bool has_word = !std::ranges::all_of(fields_, is_beside_words);
    for (std::size_t i = 0; i < fields_.size(); ++i) {
      if (i >= listed || (has_word && is_beside_words(fields_[i]))) {
        skipped_.add("value{} beside the words", line.number, fields_[i]);
      } else {
        add(fields_[i], line.number);
      }
    }
  }

  /// How many of a row's first fields are words, where words and numbers look alike.
  std::size_t listed_numbers() {
    if (digits_.has_counts) {
      if (fields_.size() != 2 || !is_value(fields_[1])) throw input_error("expected a word and its count");
      return 1;
    }
    const bool is_in_words = digits_.notation == set_notation::words;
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
    if (digits_.notation == set_notation::integers) return words_.add_integer(field);
    words_.add_word(field, lines_, line);
    if (words_.words_read() == 1 && names_words(field))
      words_.note(fmt::format("{}: read {} as a word, not a header", lines_.place(line), in_quotes(field)));
  }

  line_reader& lines_;
  word_collector& words_;
  const set_hints& hints_ = words_.hints();
  skipped_text& skipped_;
  text_table table_;
  const table_layout& layout_ = table_.layout();
  const field_list& fields_ = table_.fields();
  digit_layout digits_;
  bool has_whole_set_ = false;
};

}  // namespace

void read_plain_set(line_reader& lines, word_collector& words, skipped_text& skipped) {
  plain_set(lines, words, skipped).read();
}

}  // namespace uhs::detail
