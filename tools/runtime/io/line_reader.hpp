#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include "text_source.hpp"
#include "unpacker.hpp"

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
  line_reader(byte_source source, std::string name, const text_limits& limits = table_limits,
              const reading_options& options = {})
      : name_(std::move(name)),
        delivery_(limits.delivery),
        source_(with_place([&] { return text_source(unpacked(std::move(source), {name_, limits, options})); },
                           [&] { return place(1); })) {}

  const std::string& name() const { return name_; }
  std::uint64_t lines_read() const { return lines_; }
  /// Whether all has been read, and the last line had no ending.
  bool ended_in_a_line() const { return added_ending_ && begin_ == end_; }
  /// An empty file is at line 1 too.
  std::string place(std::uint64_t line) const {
    return fmt::format("{}:{}", name_, std::max<std::uint64_t>(line, 1));
  }
  [[noreturn]] void fail(std::uint64_t line, std::string_view cause) const {
    throw input_error(fmt::format("{}: {}", place(line), cause));
  }
  [[noreturn]] void fail_at_limit(std::uint64_t line, std::string_view cause) const {
    throw limit_error(fmt::format("{}: {}", place(line), cause));
  }
  [[noreturn]] void fail_as_too_long(std::uint64_t line) const {
    fail_at_limit(line, "the line is past the limit of 1 MiB");
  }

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
  static constexpr std::size_t usual_size = std::size_t{1} << 18;
  static constexpr auto ends_line = [](char c) { return c == '\n' || c == '\r'; };

  void require_yield() const {
    const yield found = yield_ ? yield_() : yield{0};
    if (std::max(lines_, found.rows) <= free_rows + rows_per_entry * found.entries) return;
    fail_at_limit(lines_, "past the limit on rows that bring nothing new: 2^24, and 8 for each that does");
  }

  /// Of a line that fills the buffer, the first piece. What is held back lets the caller see how it ends.
  std::size_t first_piece() const {
    if (delivery_ == long_lines::cut_anywhere) return end_ - 1;
    const std::size_t cut = std::string_view(buffer_.data(), end_ / 2).find_last_of(",; \t\"");
    if (delivery_ == long_lines::refused || cut == std::string_view::npos) fail_as_too_long(lines_ + 1);
    return cut + 1;
  }

  [[gnu::noinline]] void refill() {
    require_yield();
    std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
    end_ -= begin_;
    begin_ = whole_ = next_lf_ = next_cr_ = 0;
    while ((whole_ == 0 || end_ < usual_size) && !ended_) {
      if (end_ + 1 == buffer_.size()) {
        if (end_ >= (delivery_ == long_lines::cut_anywhere ? usual_size : longest_line)) {
          whole_ = first_piece();
          return;
        }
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
    const auto fill = [&] {
      while (!ended_ && end_ + 1 < buffer_.size()) {
        const char* const fresh = buffer_.data() + end_;
        const std::size_t got = source_(buffer_.data() + end_, buffer_.size() - 1 - end_);
        const auto* const zero = static_cast<const char*>(std::memchr(fresh, 0, got));
        end_ += zero != nullptr ? static_cast<std::size_t>(zero - fresh) : got;
        if (zero != nullptr) throw damaged_stream("a NUL byte: this is not a text file");
        ended_ = got == 0;
      }
    };
    with_place(fill, [&] {
      const auto ends = std::ranges::count(std::string_view(buffer_.data(), end_), '\n');
      return place(lines_ + 1 + static_cast<std::uint64_t>(ends));
    });
  }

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
inline std::string in_quotes(std::string_view text) {
  constexpr std::size_t most = 48;
  std::string shown = "'";
  for (const char c : text.substr(0, most))
    shown += c < ' ' || c > '~' ? fmt::format("\\x{:02X}", static_cast<unsigned char>(c)) : std::string(1, c);
  return shown + (text.size() > most ? "...'" : "'");
}

/// The same for the character of UTF-8 that starts with the first such byte of the text.
inline std::string character_in_quotes(char first, std::string_view text) {
  text.remove_prefix(text.find(first));
  std::size_t size = 1;
  while (size < std::min<std::size_t>(text.size(), 4) && (first & 0x80) != 0 && (text[size] & 0xc0) == 0x80)
    ++size;
  return in_quotes(text.substr(0, size));
}

}  // namespace uhs::detail
