#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "byte_source.hpp"

namespace uhs::detail {

struct numbered_line {
  std::uint64_t number;
  std::string_view text;
  /// Whether the next piece is more of the same line.
  bool goes_on = false;
};

/// The lines of a text, whether they end in LF, CRLF or CR. Views last until the next call.
class line_reader {
 public:
  line_reader(byte_source source, std::string name, const text_limits& limits,
              const reading_options& options);

  const std::string& name() const { return name_; }
  std::uint64_t lines_read() const { return lines_; }
  /// Whether all has been read, and the last line had no ending.
  bool ended_in_a_line() const { return added_ending_ && begin_ == end_; }
  /// "file:line". An empty file is at line 1 too.
  std::string place(std::uint64_t line) const;
  [[noreturn]] void fail(std::uint64_t line, std::string_view cause) const;
  [[noreturn]] void fail_at_limit(std::uint64_t line, std::string_view cause) const;
  [[noreturn]] void fail_as_too_long(std::uint64_t line) const;

  void deliver(long_lines delivery) { delivery_ = delivery; }

  /// What a reader has got out of the lines so far.
  struct yield {
    /// Distinct words, say.
    std::uint64_t entries;
    /// If a line may hold several rows.
    std::uint64_t rows = 0;
  };
  /// Sets the limit on rows by what they bring. It is asked whenever more is read.
  void watch(std::function<yield()> so_far) { yield_ = std::move(so_far); }

  /// Runs f(), whose errors name the cause alone.
  template <class F>
  void at_line(std::uint64_t line, F&& f) const {
    try {
      f();
    } catch (const input_error& error) {
      fail(line, error.what());
    } catch (const limit_error& error) {
      fail_at_limit(line, error.what());
    }
  }

  std::optional<numbered_line> next() {
    if (unread().empty()) return std::nullopt;
    const std::string_view rest = unread();
    // Remembered, so that the ending which a file lacks is not searched for on every line.
    if (next_lf_ <= begin_) next_lf_ = begin_ + std::min(rest.find('\n'), rest.size());
    if (next_cr_ <= begin_) next_cr_ = begin_ + std::min(rest.find('\r'), rest.size());
    const std::string_view text = rest.substr(0, std::min(next_lf_, next_cr_) - begin_);
    if (text.size() == rest.size()) {
      skip(text.size(), 0);
      return numbered_line{lines_ + 1, text, true};
    }
    skip(text.size() + (rest.substr(text.size()).starts_with("\r\n") ? 2 : 1), 1);
    return numbered_line{lines_, text};
  }

  /// Whole lines, each with its ending, for a caller that scans them itself. Empty at the end.
  std::string_view unread() {
    if (begin_ == whole_) refill();
    return {buffer_.data() + begin_, whole_ - begin_};
  }
  /// The same, and as much of the next line as has been read.
  std::string_view ahead() {
    const char* const start = unread().data();
    return {start, end_ - begin_};
  }
  void skip(std::size_t bytes, std::uint64_t lines) {
    begin_ += bytes;
    lines_ += lines;
  }
  bool has_buffered_line() const { return begin_ != whole_; }

 private:
  void refill();
  void read_more();
  std::size_t first_piece() const;

  std::string name_;
  long_lines delivery_;
  byte_source source_;
  std::function<yield()> yield_;
  std::vector<char> buffer_ = std::vector<char>(4096 + 1);  // One spare for a last ending.
  std::size_t begin_ = 0;
  std::size_t next_lf_ = 0;
  std::size_t next_cr_ = 0;
  std::size_t whole_ = 0;
  std::size_t end_ = 0;
  std::uint64_t lines_ = 0;
  bool ended_ = false;
  bool added_ending_ = false;
};

/// The user's text, short and printable enough for a one-line message.
std::string in_quotes(std::string_view text);
/// The same for the character of UTF-8 that starts with the first such byte of the text.
std::string character_in_quotes(char first, std::string_view text);

}  // namespace uhs::detail
