#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include <uhs/runtime/reader/text_source.hpp>

namespace uhs::detail {

struct numbered_line {
  std::uint64_t number;
  std::string_view text;
  /// Whether the next piece is more of the same line.
  bool goes_on = false;
};

enum class long_lines : std::uint8_t { whole, in_pieces };

/// The lines of a text, whether they end in LF, CRLF or CR. Views last until the next call.
class line_reader {
 public:
  line_reader(byte_source source, std::string name, long_lines delivery = long_lines::whole)
      : name_(std::move(name)), delivery_(delivery) {
    try {
      source_ = text_source(std::move(source));
    } catch (const damaged_stream& error) {
      fail(1, error.what());
    }
  }

  const std::string& name() const { return name_; }
  std::uint64_t lines_read() const { return lines_; }
  /// Whether all has been read, and the last line had no ending.
  bool ended_in_a_line() const { return added_ending_ && begin_ == end_; }
  [[noreturn]] void fail(std::uint64_t line, std::string_view cause) const {
    throw input_error(fmt::format("{}:{}: {}", name_, line, cause));
  }

  /// Runs f(), whose errors name the cause alone.
  template <class F>
  void at_line(std::uint64_t line, F&& f) const {
    try {
      f();
    } catch (const input_error& error) {
      fail(line, error.what());
    } catch (const limit_error& error) {
      throw limit_error(fmt::format("{}:{}: {}", name_, line, error.what()));
    }
  }

  std::optional<numbered_line> next() {
    if (unread().empty()) return std::nullopt;
    const std::string_view rest = unread();
    // Remembered, so that a file with CR alone is not searched to its end for every line.
    if (next_lf_ <= begin_) next_lf_ = begin_ + std::min(rest.find('\n'), rest.size());
    const std::string_view until_lf = rest.substr(0, next_lf_ - begin_);
    const std::string_view text = until_lf.substr(0, until_lf.find('\r'));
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
  void skip(std::size_t bytes, std::uint64_t lines) {
    begin_ += bytes;
    lines_ += lines;
  }
  bool has_buffered_line() const { return begin_ != whole_; }

 private:
  static constexpr std::size_t usual_size = std::size_t{1} << 18;
  static constexpr std::size_t longest_line = std::size_t{1} << 30;
  static constexpr auto ends_line = [](char c) { return c == '\n' || c == '\r'; };

  void refill() {
    std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
    end_ -= begin_;
    begin_ = whole_ = next_lf_ = 0;
    while ((whole_ == 0 || end_ < usual_size) && !ended_) {
      if (end_ + 1 == buffer_.size()) {
        if (delivery_ == long_lines::in_pieces && end_ >= usual_size) {
          whole_ = end_ - 1;  // Some of the line is held back, so that its ending is seen.
          return;
        }
        if (end_ >= longest_line)
          throw limit_error(fmt::format("{}:{}: the line is past the limit of 1 GiB", name_, lines_ + 1));
        buffer_.resize(2 * end_ + 1);
      }
      read_more();
      added_ending_ = ended_ && end_ > 0 && !ends_line(buffer_[end_ - 1]);
      if (added_ending_) buffer_[end_++] = '\n';
      whole_ = ended_ || buffer_[end_ - 1] != '\r' ? end_ : end_ - 1;  // Its LF may be still to come.
      while (whole_ > 0 && !ends_line(buffer_[whole_ - 1])) --whole_;
    }
  }

  void read_more() {
    const auto fail_at = [&](const char* place, std::string_view cause) {
      fail(lines_ + 1 + static_cast<std::uint64_t>(std::count<const char*>(buffer_.data(), place, '\n')),
           cause);
    };
    try {
      while (!ended_ && end_ + 1 < buffer_.size()) {
        char* const fresh = buffer_.data() + end_;
        const std::size_t got = source_(fresh, buffer_.size() - 1 - end_);
        if (const void* zero = std::memchr(fresh, 0, got))
          fail_at(static_cast<const char*>(zero), "a NUL byte: this is not a text file");
        end_ += got;
        ended_ = got == 0;
      }
    } catch (const damaged_stream& error) {
      fail_at(buffer_.data() + end_, error.what());
    }
  }

  std::string name_;
  long_lines delivery_;
  byte_source source_;
  std::vector<char> buffer_ = std::vector<char>(4096 + 1);  // One spare for a last ending.
  std::size_t begin_ = 0;
  std::size_t next_lf_ = 0;
  std::size_t whole_ = 0;
  std::size_t end_ = 0;
  std::uint64_t lines_ = 0;
  bool ended_ = false;
  bool added_ending_ = false;
};

/// The user's text, short and printable enough for a one-line message.
inline std::string in_quotes(std::string_view text) {
  std::string shown(text.substr(0, 48));
  std::ranges::replace_if(shown, [](char c) { return c < ' ' || c > '~'; }, '?');
  return "'" + shown + (text.size() > shown.size() ? "...'" : "'");
}

}  // namespace uhs::detail
