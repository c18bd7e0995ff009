#pragma once

#include <algorithm>
#include <cctype>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace uhs::cli {

/// The library calls the word length w. To a user who gave it as -k, its errors say k.
class own_words {
 public:
  explicit own_words(const std::vector<std::string>& arguments)
      : arguments_(arguments),
        k_(value_of({"-k", "--kmer-length"})),
        w_(value_of({"-w", "--window", "--word-length"})) {}

  std::string reworded(std::string_view message) const {
    if (!k_ || k_ == w_) return std::string(message);
    std::string said;
    while (!message.empty()) {
      const bool starts_word = said.empty() || !is_in_word(said.back());
      if (const std::size_t size = starts_word ? users_text_at(message) : 0; size > 0) {
        said += message.substr(0, size);
        message.remove_prefix(size);
      } else if (!take_shape(message, said)) {
        // Beside -k, a -w is a window, and so is a w.
        const bool is_w = !w_ && starts_word && !said.ends_with('-') && starts_with_word(message, "w");
        said += is_w ? 'k' : message[0];
        message.remove_prefix(1);
      }
    }
    return said;
  }

 private:
  static bool is_in_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }
  static bool starts_with_word(std::string_view text, std::string_view word) {
    return text.starts_with(word) && (text.size() == word.size() || !is_in_word(text[word.size()]));
  }

  /// Of "-k 16", "-k16" or "--kmer-length=16".
  std::optional<std::string> value_of(std::initializer_list<std::string_view> flags) const {
    for (std::size_t i = 0; i < arguments_.size(); ++i) {
      for (const std::string_view flag : flags) {
        if (!arguments_[i].starts_with(flag)) continue;
        const bool is_apart = arguments_[i] == flag && i + 1 < arguments_.size();
        const std::string value = is_apart ? arguments_[i + 1] : arguments_[i].substr(flag.size());
        return value.substr(std::min(value.find_first_not_of("=0"), value.size()));
      }
    }
    return std::nullopt;
  }

  /// The length of a quotation or of a file's name, which stay as they are; otherwise 0.
  std::size_t users_text_at(std::string_view text) const {
    if (text.starts_with('\'')) return std::min(text.find('\'', 1), text.size() - 1) + 1;
    for (std::string_view argument : arguments_) {
      if (argument.starts_with("--")) argument.remove_prefix(argument.find('=') + 1);
      if (argument.find('w') != std::string_view::npos && starts_with_word(text, argument))
        return argument.size();
    }
    return 0;
  }

  /// "sigma = 4, w = 16", as describe() has it, becomes "-k 16 on 4 letters".
  bool take_shape(std::string_view& text, std::string& said) const {
    constexpr std::string_view start = "sigma = ";
    if (!text.starts_with(start)) return false;
    const std::size_t comma = std::min(text.find_first_not_of("0123456789", start.size()), text.size());
    const std::string k = k_.value_or("");
    if (!starts_with_word(text.substr(comma), ", w = " + k)) return false;
    said += "-k " + k + " on " + std::string(text.substr(start.size(), comma - start.size())) + " letters";
    text.remove_prefix(comma + (", w = " + k).size());
    return true;
  }

  const std::vector<std::string>& arguments_;
  std::optional<std::string> k_;
  std::optional<std::string> w_;
};

}  // namespace uhs::cli
