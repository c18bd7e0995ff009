#include <algorithm>
#include <cctype>
#include <istream>
#include <streambuf>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "collector.hpp"

namespace uhs::detail {
namespace {

/// Feeds the parser a piece of a line at a time, so that the line of each token is known.
struct json_pieces : std::streambuf {
  explicit json_pieces(line_reader& from) : lines(from) { lines.deliver(long_lines::cut_anywhere); }

  int_type underflow() override {
    const std::optional<numbered_line> next = lines.next();
    if (!next) return traits_type::eof();
    line = next->number;
    piece.assign(next->text).append(next->goes_on ? "" : "\n");
    // The parser keeps all that it has read since its last string or number.
    pending += piece.size();
    if (pending > std::size_t{1} << 25)
      lines.fail_at_limit(line, "a string or a gap in the JSON is past the limit of 32 MiB");
    if (piece.empty()) return underflow();
    setg(piece.data(), piece.data(), piece.data() + piece.size());
    return traits_type::to_int_type(piece[0]);
  }

  line_reader& lines;
  std::string piece;
  std::uint64_t line = 1;
  std::size_t pending = 0;
};

/// Takes the parser's events. Words go straight into the set: as a document they would take far more memory.
class json_set {
 public:
  json_set(line_reader& lines, word_collector& words, skipped_text& skipped)
      : lines_(lines), text_(lines), words_(words), skipped_(skipped) {}

  void read() {
    const std::uint64_t before = words_.words_read();
    std::istream stream(&text_);
    nlohmann::json::sax_parse(stream, this);
    if (sigma_ && symbols_ && *sigma_ != symbols_->sigma())
      fail(fmt::format("sigma is given as {}, but the alphabet has {} letters", *sigma_, symbols_->sigma()));
    add_held_words();
    if (const std::uint64_t read = words_.words_read() - before; size_ && read > 0 && *size_ != read)
      fail(fmt::format("the size is given as {}, but {} words are listed", *size_, read));
  }

  bool null() { return depth_ == 1 && !key_.empty() ? true : take("null"); }
  bool boolean(bool value) { return take(value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return take_token(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return take_token(std::to_string(value)); }
  /// The code 10 may be written as 10.0 or 1e1. The parser spells the point as the locale does.
  bool number_float(double, std::string text) {
    std::ranges::replace(text, ',', '.');
    const std::optional<std::uint64_t> whole = is_other_key_ ? 0 : whole_number_in(text, ~std::uint64_t{0});
    return take_token(whole ? std::to_string(*whole) : text);
  }
  bool string(const std::string& text) { return take_token(text, true); }
  static bool binary(const nlohmann::json::binary_t&) { return false; }
  bool start_array(std::size_t) { return open(true); }
  bool start_object(std::size_t) { return open(false); }
  bool end_array() { return depth_-- > 0; }
  bool end_object() { return depth_-- > 0; }

  bool key(const std::string& name) {
    text_.pending = 0;
    if (depth_ > 1) return true;
    key_ = name;
    word_depth_ = name == "words" ? 2 : name == "sets" ? 3 : 0;
    is_other_key_ =
        word_depth_ == 0 && name != "alphabet" && name != "sigma" && name != "word_length" && name != "size";
    if (is_other_key_) skipped_.add("other key{}", text_.line, name);
    return true;
  }

  /// The parser's own message has another place before the cause, and may quote any amount of text after it.
  [[noreturn]] bool parse_error(std::size_t, const std::string& token, const std::exception& error) const {
    std::string_view cause = error.what();
    if (const std::size_t dash = cause.find(" - "); dash != std::string_view::npos)
      cause.remove_prefix(dash + 3);
    cause = cause.substr(0, std::min<std::size_t>(cause.find("; last read"), 120));
    fail(fmt::format("the JSON is malformed or cut short at {}: {}",
                     in_quotes(token.substr(token.size() - std::min<std::size_t>(token.size(), 32))), cause));
  }

 private:
  struct listed_word {
    std::uint64_t line;
    bool is_text;
    std::string text;
  };

  [[noreturn]] void fail(std::string_view cause) const { lines_.fail(text_.line, cause); }
  [[noreturn]] void refuse_nesting() const {
    if (key_ == "alphabet") fail("the alphabet must be one string, such as \"ACGT\"");
    fail(word_depth_ == 0 ? key_ + " must be one number" : "expected a list of words in the JSON");
  }

  bool open(bool is_array) {
    if (++depth_ > 1 << 20) lines_.fail_at_limit(text_.line, "the JSON is past the limit of 2^20 levels");
    if (depth_ == 1 || is_other_key_) return true;
    if (!is_array || depth_ > word_depth_) refuse_nesting();
    if (depth_ == 3 && ++sets_ > 1) fail("the file holds several sets; give one at a time");
    return true;
  }

  bool take_token(const std::string& text, bool is_text = false) {
    text_.pending = 0;
    return take(text, is_text);
  }

  bool take(const std::string& text, bool is_text = false) {
    if (is_other_key_) return true;
    if (depth_ < word_depth_) refuse_nesting();
    if (word_depth_ != 0)
      take_word({text_.line, is_text, text});
    else if (key_ == "alphabet")
      take_alphabet(text);
    else if (key_ == "sigma")
      take_number(text, sigma_, max_sigma);
    else if (key_ == "size")
      take_number(text, size_, max_words);
    else
      take_number(text, w_, max_word_length);
    return true;
  }

  void take_alphabet(const std::string& symbols) {
    if (symbols_ && symbols_->symbols() != symbols) fail("the alphabet is given twice, differently");
    lines_.at_line(text_.line, [&] { symbols_ = alphabet::of_letters(symbols); });
    if (has_started_ && words_.symbols() && words_.symbols()->symbols() != symbols)
      fail("the alphabet comes too late for so many words; put it first, or give it as -a");
  }

  void take_number(const std::string& text, std::optional<std::uint64_t>& value, std::uint64_t most) const {
    const std::optional<std::uint64_t> number = whole_number_in(text, most + 1);
    if (!number) fail(fmt::format("{} is {}, not a whole number up to {}", key_, in_quotes(text), most));
    if (value && value != number) fail(key_ + " is given twice, differently");
    value = number;
  }

  /// Words wait for the keys that say what they are, within reason.
  void take_word(listed_word word) {
    if (has_started_) return add(word);
    held_bytes_ += sizeof word + word.text.size();
    held_.push_back(std::move(word));
    if ((w_ && symbols_) || held_bytes_ > std::size_t{1} << 25) add_held_words();
  }

  void add_held_words() {
    if (held_.empty()) return;
    lines_.at_line(held_[0].line, [&] { state_shape(held_[0]); });
    has_started_ = true;
    for (const listed_word& word : std::exchange(held_, {})) add(word);
  }

  /// Letters that the file does not name are left to be inferred.
  void state_shape(const listed_word& first) {
    // Case changes nothing, so "acgt" above words in capitals is reported in capitals.
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    if (symbols_ && std::ranges::any_of(first.text, is_capital) &&
        std::ranges::none_of(symbols_->symbols(), is_capital)) {
      std::string capitals(symbols_->symbols());
      for (char& c : capitals) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
      symbols_ = alphabet::of_letters(capitals);
    }
    const std::size_t w = w_.value_or(first.is_text ? first.text.size() : 0);
    const bool has_digits = sigma_ && (!first.is_text || all_digits(first.text));
    if (w == 0 || !(symbols_ || has_digits)) return;
    words_.expect(symbols_ ? *symbols_ : alphabet::digits(static_cast<unsigned>(sigma_.value_or(0))),
                  static_cast<unsigned>(w));
  }

  void add(const listed_word& word) {
    lines_.at_line(word.line, [&] {
      if (!word.is_text) return words_.add_integer(word.text, symbols_);
      words_.add_word(word.text, lines_, word.line);
      if (w_ && *w_ != word.text.size())
        throw input_error(fmt::format("word_length is {}, but {} is listed", *w_, in_quotes(word.text)));
    });
  }

  const line_reader& lines_;
  json_pieces text_;
  word_collector& words_;
  skipped_text& skipped_;
  unsigned depth_ = 0;
  /// The last key of the outermost object, and the depth of the words under it; 0 if it has none.
  std::string key_;
  unsigned word_depth_ = 1;
  bool is_other_key_ = false;
  unsigned sets_ = 0;
  std::optional<alphabet> symbols_;
  std::optional<std::uint64_t> sigma_, w_, size_;
  std::vector<listed_word> held_;
  std::size_t held_bytes_ = 0;
  bool has_started_ = false;
};

}  // namespace

/// {"key": is no list of words in braces. A list in square ones reads as any other, unless it has escapes.
bool starts_json(std::string_view text) {
  const auto take = [&](char mark) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n\xef\xbb\xbf"), text.size()));
    if (!text.starts_with(mark)) return false;
    text.remove_prefix(1);
    return true;
  };
  if (take('[')) return take('"') && text.find("\\u00") != std::string_view::npos;
  if (!take('{') || !take('"')) return false;
  while (!text.empty() && text[0] != '"') text.remove_prefix(text[0] == '\\' && text.size() > 1 ? 2 : 1);
  return take('"') && take(':');
}

void read_json_set(line_reader& lines, word_collector& words, skipped_text& skipped) {
  json_set(lines, words, skipped).read();
}

}  // namespace uhs::detail
