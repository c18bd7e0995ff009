#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "line_reader.hpp"

namespace uhs::detail {

/// FASTA or FASTQ, a piece of a line at a time, so that memory does not follow the length of a record.
/// Its lines come from a line_reader, which gives it the encodings and line endings of set files.
class record_stream {
 public:
  /// Starts before the first record.
  record_stream(byte_source source, std::string name, const reading_options& options)
      : lines_(std::move(source), std::move(name), sequence_limits, options) {
    lines_.watch([this] { return line_reader::yield{letters_before_ + length_}; });
  }
  record_stream(const record_stream&) = delete;
  record_stream& operator=(const record_stream&) = delete;
  ~record_stream() = default;

  void require_record() {
    if (!next_record()) lines_.fail(lines_.lines_read(), "no FASTA or FASTQ records");
  }

  const std::string& name() const { return name_; }
  /// The file, and the line of the record's title.
  std::string place() const { return lines_.place(title_line_); }
  [[noreturn]] void fail(std::string_view cause) const { lines_.fail(title_line_, cause); }
  /// At the line of the last text.
  [[noreturn]] void fail_in_text(std::string_view cause) const { lines_.fail(piece_.number, cause); }

  /// False at the end.
  bool next_record() {
    while (next_text()) {
    }
    while (advance()) {
      if (piece_.text.empty() || skips_comment()) continue;
      if (!is_title())
        lines_.fail(piece_.number, "expected a FASTA or FASTQ header, not " + in_quotes(piece_.text));
      start_record();
      return true;
    }
    return false;
  }

  /// More of the record's sequence; empty at its end. The view lasts until the next call.
  std::optional<std::string_view> next_text() {
    while (in_sequence_) {
      const bool has_more = advance();
      if (has_more && !is_fastq_ && skips_comment()) continue;
      if (!has_more || is_title()) {
        if (is_fastq_) fail_as_cut();
        is_held_ = has_more;
        in_sequence_ = false;
      } else if (is_fastq_ && starts_line_ && piece_.text.starts_with('+')) {
        skip_qualities();
      } else if (!piece_.text.empty()) {
        length_ += piece_.text.size();
        return piece_.text;
      }
    }
    return std::nullopt;
  }

  /// Has next_text() give its last text again.
  void put_back() {
    is_held_ = true;
    length_ -= piece_.text.size();
  }

 private:
  static bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\x1a'; }
  bool is_title() const {
    return starts_line_ && !piece_.text.empty() && (piece_.text[0] == '>' || piece_.text[0] == '@');
  }

  [[gnu::flatten]] bool advance() {
    if (std::exchange(is_held_, false)) return true;
    starts_line_ = !piece_.goes_on;
    const std::optional<numbered_line> next = lines_.next();
    if (!next) return false;
    // Field by field: a copy of the whole would wait for the stores that have just made it.
    piece_.number = next->number;
    piece_.goes_on = next->goes_on;
    std::string_view text(next->text.data(), next->text.size());
    if (starts_line_ && text.starts_with("\xef\xbb\xbf")) text.remove_prefix(3);
    while (!piece_.goes_on && !text.empty() && is_blank(text.back())) text.remove_suffix(1);
    while (starts_line_ && !text.empty() && is_blank(text.front())) text.remove_prefix(1);
    piece_.text = text;
    return true;
  }

  void skip_rest_of_line() {
    for (std::size_t skipped = 0; piece_.goes_on; advance()) {
      skipped += piece_.text.size();
      if (skipped > longest_title)
        lines_.fail_at_limit(piece_.number, "the title or comment is past the limit of 256 MiB");
    }
  }

  bool skips_comment() {
    if (!starts_line_ || !(piece_.text.starts_with(';') || piece_.text.starts_with('#'))) return false;
    skip_rest_of_line();
    return true;
  }

  void start_record() {
    constexpr std::string_view spaces = " \t\v\f";
    title_line_ = piece_.number;
    is_fastq_ = piece_.text[0] == '@';
    std::string_view title = piece_.text.substr(1);
    title.remove_prefix(std::min(title.find_first_not_of(spaces), title.size()));
    name_ = title.substr(0, title.find_first_of(spaces));
    if (name_.empty()) fail(is_fastq_ ? "the record is cut short, or has no name" : "the record has no name");
    if (name_.size() > longest_name)
      lines_.fail_at_limit(title_line_, "the name is past the limit of 200000 bytes");
    skip_rest_of_line();
    in_sequence_ = true;
    letters_before_ += std::exchange(length_, 0);
  }

  void skip_qualities() {
    skip_rest_of_line();
    if (lines_.ended_in_a_line()) fail_as_cut();
    std::uint64_t qualities = 0;
    while ((qualities < length_ || (qualities == length_ && piece_.goes_on)) && advance())
      qualities += piece_.text.size();
    if (qualities > length_ && starts_next_record(qualities - length_))
      fail_in_text("a title goes on from the qualities: were two files joined without a newline?");
    if (qualities != length_) fail_as_cut();
    in_sequence_ = false;
  }

  /// Whether the last `excess` characters of the line, which has others, start as a title does.
  bool starts_next_record(std::uint64_t excess) const {
    const std::string_view text = piece_.text;
    return excess < text.size() && (text[text.size() - excess] == '@' || text[text.size() - excess] == '>');
  }

  [[noreturn]] void fail_as_cut() const {
    fail("the record is cut short, or its qualities are not as long as its sequence");
  }

  static constexpr std::size_t longest_name = 200000;
  static constexpr std::size_t longest_title = std::size_t{1} << 28;

  line_reader lines_;
  numbered_line piece_{};
  bool starts_line_ = true;
  bool is_held_ = false;
  bool in_sequence_ = false;
  bool is_fastq_ = false;
  std::string name_;
  std::uint64_t title_line_ = 0;
  std::uint64_t length_ = 0;
  std::uint64_t letters_before_ = 0;
};

}  // namespace uhs::detail
