#include "line_reader.hpp"

#include <cerrno>
#include <cstring>
#include <memory>

#include <fmt/core.h>
#include <iconv.h>

namespace uhs::detail {
namespace {

/// Gives UTF-16 or UTF-32 as UTF-8. iconv takes the order of the bytes from the mark that they start with.
class wide_text {
 public:
  wide_text(byte_source wide, const char* encoding) : wide_(std::move(wide)), encoding_(encoding) {
    const iconv_t opened = ::iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
      throw stream_past_limit("this system cannot convert " + encoding_ + "; save the file as UTF-8");
    converter_.reset(opened, ::iconv_close);
  }

  std::size_t operator()(char* to, std::size_t room) {
    if (given_ == text_.size()) convert_more();
    const std::size_t size = text_.copy(to, room, given_);
    given_ += size;
    return size;
  }

 private:
  void convert_more() {
    constexpr std::size_t chunk = std::size_t{1} << 16;
    // What is held over is the start of a character.
    const std::size_t held = bytes_.size();
    bytes_.resize(chunk);
    bytes_.resize(held + read_fully(wide_, bytes_.data() + held, chunk - held));
    text_.resize(2 * chunk);
    char* in = bytes_.data();
    char* out = text_.data();
    std::size_t unread = bytes_.size();
    std::size_t room = text_.size();
    ::iconv(converter_.get(), &in, &unread, &out, &room);
    if (unread > 0 && (errno != EINVAL || bytes_.size() < chunk))
      throw damaged_stream("the text is cut short, or is not valid " + encoding_);
    bytes_.erase(0, bytes_.size() - unread);
    text_.resize(text_.size() - room);
    given_ = 0;
  }

  byte_source wide_;
  std::string encoding_;
  std::shared_ptr<void> converter_;
  std::string bytes_;
  std::string text_;
  std::size_t given_ = 0;
};

/// Without a byte-order mark, the text stays in whatever 8-bit encoding it has.
byte_source text_source(byte_source source) {
  using namespace std::string_view_literals;
  const std::string head = peek(source, 4);
  if (head == "\xff\xfe\0\0"sv || head == "\0\0\xfe\xff"sv) return wide_text(std::move(source), "UTF-32");
  if (head.starts_with("\xff\xfe") || head.starts_with("\xfe\xff"))
    return wide_text(std::move(source), "UTF-16");
  return source;
}

}  // namespace

line_reader::line_reader(byte_source source, std::string name, const text_limits& limits,
                         const reading_options& options)
    : name_(std::move(name)),
      delivery_(limits.delivery),
      source_(with_place([&] { return text_source(unpacked(std::move(source), name_, limits, options)); },
                         [&] { return place(1); })) {}

std::string line_reader::place(std::uint64_t line) const {
  return fmt::format("{}:{}", name_, std::max<std::uint64_t>(line, 1));
}
void line_reader::fail(std::uint64_t line, std::string_view cause) const {
  throw input_error(fmt::format("{}: {}", place(line), cause));
}
void line_reader::fail_at_limit(std::uint64_t line, std::string_view cause) const {
  throw limit_error(fmt::format("{}: {}", place(line), cause));
}
void line_reader::fail_as_too_long(std::uint64_t line) const {
  fail_at_limit(line, "the line is past the limit of 1 MiB");
}

void line_reader::refill() {
  constexpr std::size_t usual_size = std::size_t{1} << 18;
  const auto ends_line = [](char c) { return c == '\n' || c == '\r'; };
  const yield found = yield_ ? yield_() : yield{0};
  if (std::max(lines_, found.rows) > free_rows + rows_per_entry * found.entries)
    fail_at_limit(lines_, "past the limit on rows that bring nothing new: 2^24, and 8 for each that does");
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
    with_place([&] { read_more(); },
               [&] {
                 const auto ends = std::ranges::count(std::string_view(buffer_.data(), end_), '\n');
                 return place(lines_ + 1 + static_cast<std::uint64_t>(ends));
               });
    added_ending_ = ended_ && end_ > 0 && !ends_line(buffer_[end_ - 1]);
    if (added_ending_) buffer_[end_++] = '\n';
    whole_ = ended_ || buffer_[end_ - 1] != '\r' ? end_ : end_ - 1;  // Its LF may be still to come.
    while (whole_ > 0 && !ends_line(buffer_[whole_ - 1])) --whole_;
  }
}

void line_reader::read_more() {
  while (!ended_ && end_ + 1 < buffer_.size()) {
    char* const to = buffer_.data() + end_;
    const std::string_view fresh(to, source_(to, buffer_.size() - 1 - end_));
    const std::size_t zero = fresh.find('\0');
    end_ += std::min(zero, fresh.size());
    ended_ = fresh.empty();
    if (zero != std::string_view::npos) {
      throw damaged_stream(
          "a NUL byte: this is not text, or is UTF-16 without a byte-order mark. Unpack an archive, export "
          "a workbook as CSV, or pipe BAM through 'samtools fasta'");
    }
  }
}

/// Of a line that fills the buffer, the first piece. What is held back lets the caller see how it ends.
std::size_t line_reader::first_piece() const {
  if (delivery_ == long_lines::cut_anywhere) return end_ - 1;
  const std::size_t cut = std::string_view(buffer_.data(), end_ / 2).find_last_of(",; \t\"");
  if (delivery_ == long_lines::refused || cut == std::string_view::npos) fail_as_too_long(lines_ + 1);
  return cut + 1;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t most = 48;
  std::string shown = "'";
  for (const char c : text.substr(0, most))
    shown += c < ' ' || c > '~' ? fmt::format("\\x{:02X}", static_cast<unsigned char>(c)) : std::string(1, c);
  return shown + (text.size() > most ? "...'" : "'");
}

std::string character_in_quotes(char first, std::string_view text) {
  text.remove_prefix(text.find(first));
  std::size_t size = 1;
  while (size < std::min<std::size_t>(text.size(), 4) && (first & 0x80) != 0 && (text[size] & 0xc0) == 0x80)
    ++size;
  return in_quotes(text.substr(0, size));
}

}  // namespace uhs::detail
