#pragma once

#include <algorithm>
#include <charconv>
#include <iterator>
#include <optional>
#include <string>

#include <boost/locale/utf.hpp>

#include "line_reader.hpp"

/// JSON as a stream. A library's parser would be one more thing for every user of uhs::runtime to install, so
/// the tests hold this one to nlohmann-json instead.
namespace uhs::detail {

inline constexpr std::string_view json_blanks = " \t\r\n\xef\xbb\xbf";

/// Takes all of RFC 8259, and any bare word as a value, such as Python's NaN.
class json_tokens {
 public:
  explicit json_tokens(line_reader& lines) : lines_(lines) { lines.deliver(long_lines::cut_anywhere); }

  std::uint64_t line() const { return line_; }
  [[noreturn]] void fail(std::string_view cause) const { lines_.fail(line_, cause); }

  /// The first character of the next token; 0 at the end.
  char peek() {
    while (rest_.find_first_not_of(json_blanks) == std::string_view::npos) {
      if (!next_piece()) return 0;
    }
    rest_.remove_prefix(rest_.find_first_not_of(json_blanks));
    return rest_[0];
  }

  void require(char mark) {
    if (peek() != mark) fail_expecting(in_quotes({&mark, 1}));
    rest_.remove_prefix(1);
  }

  template <class Read>
  void for_each_between(char opening, char closing, Read&& read_one) {
    require(opening);
    for (bool is_first = true; peek() != closing; is_first = false) {
      if (!is_first) require(',');
      read_one();
    }
    require(closing);
  }

  /// A string, a number or a literal; of a long one, a start that is longer than any word.
  std::string scalar() {
    std::string text;
    if (peek() != '"') {
      take_until(",:[]{}\" \t", text);
      if (text.empty()) fail_expecting("a value");
      return text;
    }
    rest_.remove_prefix(1);
    while (take_until("\"\\", text), next_in_string() != '"') add_escaped(text);
    return text;
  }

  std::string key() {
    std::string name = scalar();
    require(':');
    return name;
  }

  /// Without recursion, so that depth costs no stack.
  void skip_value() {
    std::string closings;
    do {
      if (closings.ends_with('}')) key();
      const char first = peek();
      if (first == '[' || first == '{') {
        if (closings.size() == deepest)
          lines_.fail_at_limit(line_, "the JSON is past the limit of 2^20 levels");
        require(first);
        closings += first == '[' ? ']' : '}';
        if (peek() != closings.back()) continue;
      } else {
        scalar();
      }
      for (; !closings.empty() && peek() == closings.back(); closings.pop_back()) require(closings.back());
      if (!closings.empty()) require(',');
    } while (!closings.empty());
  }

 private:
  static constexpr std::size_t deepest = std::size_t{1} << 20;

  bool next_piece() {
    const std::optional<numbered_line> piece = lines_.next();
    rest_ = piece ? piece->text : "";
    goes_on_ = piece && piece->goes_on;
    if (piece) line_ = piece->number;
    return piece.has_value();
  }

  /// Or until the line ends.
  void take_until(std::string_view marks, std::string& text) {
    do {
      const auto size = static_cast<std::size_t>(std::ranges::find_first_of(rest_, marks) - rest_.begin());
      if (text.size() < longest_line) text += rest_.substr(0, size);
      rest_.remove_prefix(size);
    } while (rest_.empty() && goes_on_ && next_piece());
  }

  char next_in_string() {
    if (rest_.empty() && goes_on_) next_piece();
    if (rest_.empty()) fail("a JSON string is not closed");
    const char next = rest_[0];
    rest_.remove_prefix(1);
    return next;
  }

  /// Letters and keys are ASCII, so the halves of a surrogate pair need not be joined.
  void add_escaped(std::string& text) {
    constexpr std::string_view escapes = "\"\\/bfnrt";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    std::string escape(1, next_in_string());
    boost::locale::utf::code_point point = 0;
    if (const std::size_t known = escapes.find(escape[0]); known != std::string_view::npos) {
      point = static_cast<unsigned char>(meanings[known]);
    } else {
      while (escape[0] == 'u' && escape.size() < 5) escape += next_in_string();
      const char* const end = escape.data() + escape.size();
      if (escape[0] != 'u' || std::from_chars(escape.data() + 1, end, point, 16).ptr != end)
        fail(in_quotes('\\' + escape) + " is no escape of JSON");
    }
    if (text.size() < longest_line)
      boost::locale::utf::utf_traits<char>::encode(point, std::back_inserter(text));
  }

  [[noreturn]] void fail_expecting(const std::string& wanted) const {
    fail(rest_.empty() ? "the JSON is cut short"
                       : "expected " + wanted + " in the JSON, not " + in_quotes(rest_));
  }

  line_reader& lines_;
  std::string_view rest_;
  bool goes_on_ = false;
  std::uint64_t line_ = 1;
};

}  // namespace uhs::detail
