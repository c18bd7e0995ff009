#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include <uhs/runtime/reader/collector.hpp>
#include <uhs/runtime/reader/skipped.hpp>

namespace uhs::detail {

inline constexpr std::string_view json_blanks = " \t\r\n\xef\xbb\xbf";

/// {"key": is no list of words in braces.
inline bool starts_json_object(std::string_view text) {
  const auto take = [&](char mark) {
    text.remove_prefix(std::min(text.find_first_not_of(json_blanks), text.size()));
    if (!text.starts_with(mark)) return false;
    text.remove_prefix(1);
    return true;
  };
  if (!take('{') || !take('"')) return false;
  text.remove_prefix(std::min(text.find('"'), text.size()));
  return take('"') && take(':');
}

/// Reads the object that a command writes with --json. Words go straight into the set: as a document they
/// would take far more memory.
class json_set {
 public:
  json_set(line_reader& lines, word_collector& words, skipped_text& skipped)
      : lines_(lines), words_(words), skipped_(skipped) {}

  void read() {
    const std::uint64_t before = words_.words_read();
    for_each_between('{', '}', [&] {
      const std::string key = scalar();
      require(':');
      read_member(key);
    });
    if (peek() != 0) fail("text after the JSON object");
    if (const std::uint64_t read = words_.words_read() - before; size_ && read > 0 && *size_ != read)
      fail(fmt::format("the size is given as {}, but {} words are listed", *size_, read));
  }

 private:
  void read_member(const std::string& key) {
    if (key == "words") return read_words();
    if (key == "sets") {
      unsigned sets = 0;
      return for_each_between('[', ']', [&] {
        if (++sets > 1) fail("the file holds several sets; give one at a time");
        read_words();
      });
    }
    if (key == "alphabet") {
      const std::string symbols = scalar();
      return lines_.at_line(line_, [&] { symbols_.emplace(symbols); });
    }
    if (key == "sigma") {
      sigma_ = number(max_sigma);
    } else if (key == "word_length") {
      w_ = number(max_word_length);
    } else if (key == "size") {
      size_ = number(max_words);
    } else {
      skipped_.add("other key{}", line_, key);
      skip_value(0);
    }
  }

  void read_words() {
    bool is_first = true;
    for_each_between('[', ']', [&] {
      const bool is_text = peek() == '"';
      const std::string word = scalar();
      lines_.at_line(line_, [&] {
        // Letters that the file does not name are left to be inferred.
        if (std::exchange(is_first, false) && w_ && (symbols_ || (sigma_ && !is_text)))
          words_.expect(symbols_ ? *symbols_ : alphabet::digits(static_cast<unsigned>(*sigma_)),
                        static_cast<unsigned>(*w_));
        if (is_text) return words_.add_word(word, lines_, line_);
        words_.add_integer(word, symbols_);
      });
    });
  }

  void skip_value(unsigned depth) {
    if (depth > 16) fail("the JSON is nested too deeply");
    if (peek() == '[') return for_each_between('[', ']', [&] { skip_value(depth + 1); });
    if (peek() != '{') return static_cast<void>(scalar());
    for_each_between('{', '}', [&] {
      scalar();
      require(':');
      skip_value(depth + 1);
    });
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

  std::uint64_t number(std::uint64_t most) {
    const std::string text = scalar();
    const std::optional<std::uint64_t> value = code_in(text, {10, 19});
    if (!value || *value > most) fail(in_quotes(text) + fmt::format(" is not a whole number up to {}", most));
    return *value;
  }

  /// A string, a number or a literal. An escape stands for its second character, which serves for letters.
  std::string scalar() {
    std::string text;
    if (peek() != '"') {
      text = rest_.substr(0, rest_.find_first_of(",:[]{}\" \t"));
      if (text.empty()) fail_expecting("a value");
      rest_.remove_prefix(text.size());
      return text;
    }
    std::size_t at = 1;
    for (; at < rest_.size() && rest_[at] != '"'; ++at) {
      if (rest_[at] == '\\' && at + 1 < rest_.size()) ++at;
      text += rest_[at];
    }
    if (at == rest_.size()) fail("a JSON string is not closed");
    rest_.remove_prefix(at + 1);
    return text;
  }

  /// 0 at the end.
  char peek() {
    while (rest_.find_first_not_of(json_blanks) == std::string_view::npos) {
      const std::optional<numbered_line> line = lines_.next();
      rest_ = {};
      if (!line) return 0;
      line_ = line->number;
      rest_ = line->text;
    }
    rest_.remove_prefix(rest_.find_first_not_of(json_blanks));
    return rest_[0];
  }

  void require(char mark) {
    if (peek() != mark) fail_expecting(in_quotes({&mark, 1}));
    rest_.remove_prefix(1);
  }
  [[noreturn]] void fail_expecting(const std::string& wanted) const {
    fail(rest_.empty() ? "the JSON is cut short"
                       : "expected " + wanted + " in the JSON, not " + in_quotes(rest_));
  }
  [[noreturn]] void fail(std::string_view cause) const { lines_.fail(line_, cause); }

  line_reader& lines_;
  word_collector& words_;
  skipped_text& skipped_;
  std::string_view rest_;
  std::uint64_t line_ = 1;
  std::optional<alphabet> symbols_;
  std::optional<std::uint64_t> sigma_;
  std::optional<std::uint64_t> w_;
  std::optional<std::uint64_t> size_;
};

}  // namespace uhs::detail
