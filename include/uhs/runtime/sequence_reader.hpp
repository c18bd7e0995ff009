#pragma once

#include <array>
#include <cctype>
#include <memory>
#include <string>
#include <string_view>

#include <htslib/kseq.h>

#include <uhs/core/alphabet.hpp>
#include <uhs/runtime/memory.hpp>
#include <uhs/runtime/reader/line_reader.hpp>

namespace uhs {
namespace detail {

/// Feeds htslib's parser one line at a time. That gives it the encodings and line endings of set files, gives
/// errors their line, and stops it from passing in silence over text that belongs to no record.
class sequence_feed {
 public:
  explicit sequence_feed(line_reader lines) : lines_(std::move(lines)) {}

  const line_reader& lines() const { return lines_; }
  /// `at_header` if the parser has already taken the record's first character.
  void start_record(bool at_header) {
    wants_header_ = !at_header;
    record_bytes_ = 0;
    next_check_ = std::uint64_t{1} << 24;
    record_line_ = lines_.lines_read();
  }
  std::uint64_t record_line() const { return record_line_; }
  bool record_is_fastq() const { return fastq_; }

  int read(unsigned char* to, int room) {
    if (!mid_line_ && !next_line()) return 0;
    std::size_t size = rest_.copy(reinterpret_cast<char*>(to), static_cast<std::size_t>(room) - 1);
    rest_.remove_prefix(size);
    mid_line_ = !rest_.empty();
    if (!mid_line_) to[size++] = '\n';
    record_bytes_ += size;
    if (record_bytes_ >= next_check_) check_room();
    return static_cast<int>(size);
  }

 private:
  bool next_line() {
    while (const std::optional<numbered_line> line = lines_.next()) {
      rest_ = line->text;
      if (rest_.starts_with("\xef\xbb\xbf")) rest_.remove_prefix(3);
      while (!rest_.empty() && is_blank(rest_.back())) rest_.remove_suffix(1);
      while (!rest_.empty() && is_blank(rest_.front())) rest_.remove_prefix(1);
      const bool is_comment =
          (wants_header_ || !fastq_) && (rest_.starts_with(';') || rest_.starts_with('#'));
      if (is_comment || (wants_header_ && rest_.empty())) continue;
      if (!wants_header_) return true;
      if (rest_[0] != '>' && rest_[0] != '@')
        lines_.fail(line->number, "expected a FASTA or FASTQ header, not " + quoted(rest_));
      fastq_ = rest_[0] == '@';
      record_line_ = line->number;
      wants_header_ = false;
      return true;
    }
    return false;
  }
  static bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\x1a'; }

  /// The parser neither checks its allocations nor counts past 2^31.
  void check_room() {
    next_check_ = std::min<std::uint64_t>(2 * next_check_, 2100000000);
    if (record_bytes_ >= next_check_ || 4 * record_bytes_ > available_memory()) {
      throw limit_error(
          fmt::format("{}:{}: the record is past the limit of 2.1 billion letters, or of memory",
                      lines_.name(), record_line_));
    }
  }

  line_reader lines_;
  std::string_view rest_;
  bool mid_line_ = false;
  bool wants_header_ = true;
  bool fastq_ = false;
  std::uint64_t record_line_ = 0;
  std::uint64_t record_bytes_ = 0;
  std::uint64_t next_check_ = 0;
};

inline int read_feed(sequence_feed* feed, unsigned char* to, int room) { return feed->read(to, room); }

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
KSEQ_INIT2(inline, sequence_feed*, read_feed)  // NOLINT
#pragma GCC diagnostic pop

}  // namespace detail

/// Streams the records of a FASTA or FASTQ file, plain or gzip; "-" is standard input.
class sequence_reader {
 public:
  explicit sequence_reader(const std::string& path)
      : feed_(std::make_unique<detail::sequence_feed>(
            detail::line_reader(detail::file_source(path), detail::display_name(path)))),
        parser_(detail::kseq_init(feed_.get()), detail::kseq_destroy) {
    if (!next())
      feed_->lines().fail(std::max<std::uint64_t>(feed_->lines().lines_read(), 1),
                          "no FASTA or FASTQ records");
  }

  /// Moves on from the present record, which at first is the file's first. False at the end.
  bool next() {
    feed_->start_record(parser_->last_char != 0);
    const int status = detail::kseq_read(parser_.get());
    if (status == -1) return false;
    if (status < 0 || (feed_->record_is_fastq() && parser_->qual.l != parser_->seq.l))
      fail("the record is cut short, or its qualities are not as long as its sequence");
    if (name().empty()) fail("the record has no name");
    return true;
  }

  std::string_view name() const { return {parser_->name.s, parser_->name.l}; }
  std::string_view text() const { return {parser_->seq.s, parser_->seq.l}; }

  /// Calls visit(start, letters) for each stretch of the record between N's, gaps or other ambiguity codes.
  template <class Visit>
  void for_each_stretch(const alphabet& symbols, Visit&& visit) {
    const std::string_view record = text();
    letters_.resize(record.size());
    letter* const out = letters_.data();
    std::size_t size = 0;
    std::size_t start = 0;
    for (const char symbol : record) {
      out[size] = symbols.find(symbol);
      if (out[size++] != alphabet::no_letter) continue;
      if (symbol == ' ' || symbol == '\t') {
        --size;
        continue;
      }
      if (!is_ambiguity_code(symbol, symbols))
        fail(fmt::format("{} at position {} of {} is not in the alphabet {}", detail::quoted({&symbol, 1}),
                         size, detail::quoted(name()), symbols.symbols()));
      if (size - 1 > start) visit(start, letter_view(out + start, size - 1 - start));
      start = size;
    }
    if (size > start) visit(start, letter_view(out + start, size - start));
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const { feed_->lines().fail(feed_->record_line(), cause); }

  /// Other letters break a window too, unless the alphabet is digits: then the file is of another kind.
  static bool is_ambiguity_code(char symbol, const alphabet& symbols) {
    return std::string_view("Nn-*.").find(symbol) != std::string_view::npos ||
           (symbols.find('0') == alphabet::no_letter &&
            std::isalpha(static_cast<unsigned char>(symbol)) != 0);
  }

  std::unique_ptr<detail::sequence_feed> feed_;
  std::unique_ptr<detail::kseq_t, void (*)(detail::kseq_t*)> parser_;
  letters letters_;
};

}  // namespace uhs
