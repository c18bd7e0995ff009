#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "collector.hpp"
#include "decimal.hpp"
#include "json_tokens.hpp"
#include "skipped.hpp"

namespace uhs::detail {

/// {"key": is no list of words in braces. A list in square ones reads as any other, unless it has escapes.
inline bool starts_json(std::string_view text) {
  const auto take = [&](char mark) {
    text.remove_prefix(std::min(text.find_first_not_of(json_blanks), text.size()));
    if (!text.starts_with(mark)) return false;
    text.remove_prefix(1);
    return true;
  };
  if (take('[')) return take('"') && text.find("\\u00") != std::string_view::npos;
  if (!take('{') || !take('"')) return false;
  while (!text.empty() && text[0] != '"') text.remove_prefix(text[0] == '\\' && text.size() > 1 ? 2 : 1);
  return take('"') && take(':');
}

/// Reads the object that a command writes with --json, with its keys in any order. Words go straight into the
/// set: as a document they would take far more memory.
class json_set {
 public:
  json_set(line_reader& lines, word_collector& words, skipped_text& skipped)
      : lines_(lines), json_(lines), words_(words), skipped_(skipped) {}

  void read() {
    const std::uint64_t before = words_.words_read();
    if (json_.peek() == '[') {
      read_words();
    } else {
      json_.for_each_between('{', '}', [&] { read_member(json_.key()); });
    }
    if (json_.peek() != 0) json_.fail("text after the end of the JSON");
    if (sigma_ && symbols_ && *sigma_ != symbols_->sigma())
      json_.fail(
          fmt::format("sigma is given as {}, but the alphabet has {} letters", *sigma_, symbols_->sigma()));
    add_held_words();
    if (const std::uint64_t read = words_.words_read() - before; size_ && read > 0 && *size_ != read)
      json_.fail(fmt::format("the size is given as {}, but {} words are listed", *size_, read));
  }

 private:
  struct listed_word {
    std::uint64_t line;
    bool is_text;
    std::string text;
  };

  void read_member(const std::string& key) {
    const bool is_null = json_.peek() == 'n';
    if (key == "words" && !is_null) return read_words();
    if (key == "sets" && !is_null) {
      unsigned sets = 0;
      return json_.for_each_between('[', ']', [&] {
        if (++sets > 1) json_.fail("the file holds several sets; give one at a time");
        read_words();
      });
    }
    if (key == "alphabet" && !is_null) return read_alphabet();
    if (key == "sigma" && !is_null) return read_number(key, sigma_, max_sigma);
    if (key == "word_length" && !is_null) return read_number(key, w_, max_word_length);
    if (key == "size" && !is_null) return read_number(key, size_, max_words);
    skipped_.add("other key{}", json_.line(), key);
    json_.skip_value();
  }

  void read_alphabet() {
    if (json_.peek() == '[') json_.fail("the alphabet must be one string, such as \"ACGT\"");
    const std::string symbols = json_.scalar();
    if (symbols_ && symbols_->symbols() != symbols) json_.fail("the alphabet is given twice, differently");
    lines_.at_line(json_.line(), [&] { symbols_ = alphabet::of_letters(symbols); });
    if (has_started_ && words_.symbols() && words_.symbols()->symbols() != symbols)
      json_.fail("the alphabet comes too late for so many words; put it first, or give it as -a");
  }

  void read_number(const std::string& key, std::optional<std::uint64_t>& value, std::uint64_t most) {
    const std::string text = json_.scalar();
    const std::optional<std::uint64_t> number = whole_number_in(text, most + 1);
    if (!number) json_.fail(fmt::format("{} is {}, not a whole number up to {}", key, in_quotes(text), most));
    if (value && value != number) json_.fail(key + " is given twice, differently");
    value = number;
  }

  /// Words wait for the keys that say what they are, within reason.
  void read_words() {
    constexpr std::size_t most_held = std::size_t{1} << 25;
    json_.for_each_between('[', ']', [&] {
      const bool is_text = json_.peek() == '"';
      listed_word word{json_.line(), is_text, json_.scalar()};
      if (has_started_) return add(word);
      held_bytes_ += sizeof word + word.text.size();
      held_.push_back(std::move(word));
      if ((w_ && symbols_) || held_bytes_ > most_held) add_held_words();
    });
  }

  void add_held_words() {
    if (held_.empty()) return;
    lines_.at_line(held_[0].line, [&] { state_shape(held_[0]); });
    has_started_ = true;
    for (const listed_word& word : std::exchange(held_, {})) add(word);
  }

  /// Letters that the file does not name are left to be inferred.
  void state_shape(const listed_word& first) {
    if (symbols_ && first.is_text) symbols_ = spelled_like(*symbols_, first.text);
    const std::size_t w = w_.value_or(first.is_text ? first.text.size() : 0);
    const bool has_digits = sigma_ && (!first.is_text || all_digits(first.text));
    if (w == 0 || !(symbols_ || has_digits)) return;
    words_.expect(symbols_ ? *symbols_ : alphabet::digits(static_cast<unsigned>(sigma_.value_or(0))),
                  static_cast<unsigned>(w));
  }

  /// Case changes nothing, so "acgt" above words in capitals is reported in capitals.
  static alphabet spelled_like(const alphabet& stated, std::string_view word) {
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    std::string symbols(stated.symbols());
    if (std::ranges::none_of(word, is_capital) || std::ranges::any_of(symbols, is_capital)) return stated;
    for (char& c : symbols) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
    return alphabet::of_letters(symbols);
  }

  void add(const listed_word& word) {
    lines_.at_line(word.line, [&] {
      if (!word.is_text) return words_.add_integer(as_digits(word.text), symbols_);
      words_.add_word(word.text, lines_, word.line);
      if (w_ && *w_ != word.text.size())
        throw input_error(fmt::format("word_length is {}, but {} is listed", *w_, in_quotes(word.text)));
    });
  }

  /// JSON may write the code 10 as 10.0 or 1e1.
  static std::string as_digits(const std::string& number) {
    if (all_digits(number)) return number;
    const std::optional<std::uint64_t> code = whole_number_in(number, ~std::uint64_t{0});
    return code ? std::to_string(*code) : number;
  }

  line_reader& lines_;
  json_tokens json_;
  word_collector& words_;
  skipped_text& skipped_;
  std::optional<alphabet> symbols_;
  std::optional<std::uint64_t> sigma_;
  std::optional<std::uint64_t> w_;
  std::optional<std::uint64_t> size_;
  std::vector<listed_word> held_;
  std::size_t held_bytes_ = 0;
  bool has_started_ = false;
};

}  // namespace uhs::detail
