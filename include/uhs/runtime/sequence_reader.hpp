#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>

#include <tools/runtime/io/letter_coder.hpp>
#include <tools/runtime/io/record_stream.hpp>
#include <uhs/core/word_set.hpp>

namespace uhs {

/// Part of a stretch: the letters of a record between N's, gaps or other ambiguity codes.
struct stretch_piece {
  /// Of its first letter, in the record.
  std::uint64_t start = 0;
  letter_view text;
  bool ends_stretch = true;
};

/// Streams FASTA or FASTQ, plain or compressed, in memory that does not follow the length of a record.
class sequence_stream {
 public:
  /// "-" is standard input.
  explicit sequence_stream(const std::string& path, const reading_options& options = {})
      : sequence_stream(detail::file_source(path), detail::display_name(path), options) {}
  sequence_stream(detail::byte_source source, std::string name, const reading_options& options = {})
      : records_(std::make_unique<detail::record_stream>(std::move(source), std::move(name), options)) {
    records_->require_record();
  }

  /// For one file of a batch, which may hold no record.
  static std::optional<sequence_stream> unless_empty(const std::string& path,
                                                     const reading_options& options = {}) {
    return unless_empty(detail::file_source(path), detail::display_name(path), options);
  }
  static std::optional<sequence_stream> unless_empty(detail::byte_source source, std::string name,
                                                     const reading_options& options) {
    auto records = std::make_unique<detail::record_stream>(std::move(source), std::move(name), options);
    if (!records->next_record()) return std::nullopt;
    return sequence_stream(std::move(records));
  }

  /// Moves on from the present record, which at first is the file's first. False at the end.
  bool next() { return records_->next_record(); }
  const std::string& name() const { return records_->name(); }
  /// "file:line" of the record's title.
  std::string place() const { return records_->place(); }

  /// The next line of the record's sequence, or the start of a very long one. It lasts until the next call.
  std::string_view peek_line() {
    const std::optional<std::string_view> text = records_->next_text();
    if (text) records_->put_back();
    return text.value_or("");
  }

  /// Reads the record, and calls visit(stretch_piece) for pieces of about `size` letters. Within a stretch
  /// each starts with the last `overlap` letters of the one before, and the last may hold no others.
  template <class Visit>
  void for_each_piece(const alphabet& symbols, std::size_t size, std::size_t overlap, Visit&& visit) {
    if (!coder_ || coded_ != symbols.symbols()) coder_.emplace(symbols);
    coded_ = symbols.symbols();
    std::uint64_t start = 0;
    std::size_t held = 0;
    bool is_open = false;
    const auto end_stretch = [&] {
      if (held > 0 || is_open) visit(stretch_piece{start, {letters_.data(), held}, true});
      start += std::exchange(held, 0);
      is_open = false;
    };
    while (std::optional<std::string_view> text = records_->next_text()) {
      if (letters_.size() < held + text->size()) letters_.resize(held + text->size() + held / 4);
      while (held += coder_->take_letters(*text, letters_.data() + held), !text->empty()) {
        const std::size_t gap = coder_->take_gap(*text);
        if (gap == 0) records_->fail_in_text(coder_->complaint(*text, start + held, name()));
        end_stretch();
        start += gap;
      }
      if (held <= overlap || held - overlap < size) continue;
      visit(stretch_piece{start, {letters_.data(), held}, false});
      std::memmove(letters_.data(), letters_.data() + held - overlap, overlap);
      start += std::exchange(held, overlap) - overlap;
      is_open = true;
    }
    end_stretch();
  }

 private:
  explicit sequence_stream(std::unique_ptr<detail::record_stream> records) : records_(std::move(records)) {}

  std::unique_ptr<detail::record_stream> records_;
  std::optional<detail::letter_coder> coder_;
  std::string coded_;
  letters letters_;
};

/// The same files, a whole record at a time.
class sequence_reader {
 public:
  explicit sequence_reader(const std::string& path, const reading_options& options = {})
      : records_(std::make_unique<detail::record_stream>(detail::file_source(path),
                                                         detail::display_name(path), options)) {
    records_->require_record();
    read_text();
  }

  /// Moves on from the present record, which at first is the file's first. False at the end.
  bool next() {
    if (!records_->next_record()) return false;
    read_text();
    return true;
  }

  std::string_view name() const { return records_->name(); }
  std::string_view text() const { return text_; }

  /// Calls visit(start, letters) for each stretch of the record between N's, gaps or other ambiguity codes.
  template <class Visit>
  void for_each_stretch(const alphabet& symbols, Visit&& visit) {
    const detail::letter_coder coder(symbols);
    letters_.resize(text_.size());
    std::size_t start = 0;
    for (std::string_view rest = text_; !rest.empty();) {
      const std::size_t size = coder.take_letters(rest, letters_.data() + start);
      const std::size_t gap = coder.take_gap(rest);
      if (gap == 0 && !rest.empty()) records_->fail(coder.complaint(rest, start + size, name()));
      if (size > 0) visit(start, letter_view(letters_.data() + start, size));
      start += size + gap;
    }
  }

 private:
  void read_text() {
    text_.clear();
    while (const std::optional<std::string_view> more = records_->next_text()) text_ += *more;
  }

  std::unique_ptr<detail::record_stream> records_;
  std::string text_;
  letters letters_;
};

}  // namespace uhs
