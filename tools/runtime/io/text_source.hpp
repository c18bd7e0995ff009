#pragma once

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

#include <boost/locale/utf.hpp>

#include "byte_source.hpp"

/// The layer between a file's bytes and its text: wide encodings.
namespace uhs::detail {

/// UTF-16 or UTF-32, as UTF-8.
template <class Unit>
class wide_text {
 public:
  wide_text(byte_source wide, bool big_endian) : wide_(std::move(wide)), big_endian_(big_endian) {}

  std::size_t operator()(char* to, std::size_t room) {
    if (given_ == text_.size()) convert_more();
    const std::size_t size = text_.copy(to, room, given_);
    given_ += size;
    return size;
  }

 private:
  void convert_more() {
    namespace utf = boost::locale::utf;
    std::string bytes(std::size_t{1} << 16, '\0');
    const std::size_t got = read_fully(wide_, bytes.data(), bytes.size());
    for (std::size_t at = 0; at + sizeof(Unit) <= got; at += sizeof(Unit)) {
      std::uint32_t unit = 0;
      for (std::size_t i = 0; i < sizeof(Unit); ++i)
        unit = unit << 8 | static_cast<unsigned char>(bytes[at + (big_endian_ ? i : sizeof(Unit) - 1 - i)]);
      units_.push_back(static_cast<Unit>(unit));
    }
    text_.clear();
    given_ = 0;
    auto done = units_.begin();
    for (auto next = done; next != units_.end(); done = next) {
      const utf::code_point point = utf::utf_traits<Unit>::decode(next, units_.end());
      if (point == utf::incomplete) break;
      if (point == utf::illegal) throw damaged_stream("the text is not valid UTF-16 or UTF-32");
      utf::utf_traits<char>::encode(point, std::back_inserter(text_));
    }
    units_.erase(units_.begin(), done);
    if (got % sizeof(Unit) != 0 || (got < bytes.size() && !units_.empty()))
      throw damaged_stream("the text ends in the middle of a wide character");
  }

  byte_source wide_;
  bool big_endian_;
  std::vector<Unit> units_;
  std::string text_;
  std::size_t given_ = 0;
};

/// The text as UTF-8, or in whatever 8-bit encoding it has.
inline byte_source text_source(byte_source source) {
  using namespace std::string_view_literals;
  std::string head = peek(source, 4);
  head.resize(4, 'x');
  const bool starts_high = head[0] == 0 && head[1] == 0;
  if (head == "\xff\xfe\0\0"sv || head == "\0\0\xfe\xff"sv)
    return wide_text<char32_t>(std::move(source), starts_high);
  if (head.starts_with("\xff\xfe") || (head[0] != 0 && head[1] == 0))
    return wide_text<char16_t>(std::move(source), false);
  if (head.starts_with("\xfe\xff") || (head[0] == 0 && head[1] != 0))
    return wide_text<char16_t>(std::move(source), true);
  return source;
}

}  // namespace uhs::detail
