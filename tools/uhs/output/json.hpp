#pragma once

#include <algorithm>
#include <concepts>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace uhs::cli {

/// A JSON value, held as its text. One file alone compiles the library that spells strings and numbers.
class json {
 public:
  using members = std::vector<std::pair<std::string, json>>;

  // NOLINTBEGIN: each converts, as a literal would
  json(std::nullptr_t = nullptr) : text_("null") {}
  template <std::integral Int>
  json(Int value) : text_(!std::same_as<Int, bool> ? std::to_string(value)
                          : value                  ? "true"
                                                   : "false") {}
  json(double value);
  json(std::string_view text) : text_(quoted(text)), unquoted_(text) {}
  json(const std::string& text) : json(std::string_view(text)) {}
  json(const char* text) : json(std::string_view(text)) {}
  template <class T>
  json(const std::vector<T>& values) : text_("[") {
    for (const T& value : values) text_.append(text_.size() > 1 ? "," : "").append(json(value).text_);
    text_ += ']';
  }
  // NOLINTEND
  static json object(const members& fields);

  /// A string as JSON. Words and record names come by the million, and hardly ever need the library.
  static std::string quoted(std::string_view text) {
    if (std::ranges::any_of(text, [](char c) { return c < ' ' || c > '~' || c == '"' || c == '\\'; }))
      return escaped(text);
    std::string whole(text.size() + 2, '"');
    text.copy(whole.data() + 1, text.size());
    return whole;
  }

  const std::string& dump() const { return text_; }
  /// For a person: a string without its quotes, and yes or no for a truth.
  std::string shown() const;

 private:
  static std::string escaped(std::string_view text);

  std::string text_;
  std::string unquoted_;
};

}  // namespace uhs::cli
