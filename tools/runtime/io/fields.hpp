#pragma once

#include <algorithm>
#include <array>
#include <cctype>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <uhs/core/alphabet.hpp>

namespace uhs::detail {

using field_list = std::vector<std::string_view>;

/// The part of a line between two places in its fields.
inline std::string_view text_between(std::string_view::iterator first, std::string_view::iterator last) {
  return {std::to_address(first), std::to_address(last)};
}

/// From the first of a line's fields to the last, with all that is between them.
inline std::string_view span_of(std::span<const std::string_view> fields) {
  return fields.empty() ? "" : text_between(fields.front().begin(), fields.back().end());
}

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool all_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }
inline bool has_leading_zero(std::string_view text) {
  return text.size() > 1 && text[0] == '0' && is_digit(text[1]);
}

/// A count or share, however a spreadsheet spells it.
inline bool is_number(std::string_view text) {
  return std::ranges::any_of(text, is_digit) &&
         text.find_first_not_of("0123456789.+-eE%_") == std::string_view::npos;
}

inline bool spells_word(std::string_view text, const alphabet& symbols) {
  return std::ranges::none_of(text, [&](char c) { return symbols.find(c) == alphabet::no_letter; });
}

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> lower_case_names) {
  std::string lower(text);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return std::ranges::find(lower_case_names, lower) != lower_case_names.end();
}

inline bool is_spreadsheet_error(std::string_view text) {
  return text.starts_with('#') && is_one_of(text, {"#n/a", "#ref!", "#value!", "#div/0!", "#name?", "#num!",
                                                   "#null!", "#spill!", "#calc!", "#error!"});
}

/// What a table has where a count or a rank might be: a number, a mark for a missing one, or an id like #5.
inline bool is_value(std::string_view text) {
  return is_number(text) || text.starts_with('#') || text == "NA" || text == "NaN" ||
         (text != "NAN" && is_one_of(text, {"inf", "-inf", "+inf", "infinity", "-infinity", "nan", "-nan",
                                            "n/a", "null", "none", "true", "false"}));
}

inline bool names_words(std::string_view text) {
  return is_one_of(text,
                   {"kmer", "kmers", "k-mer", "k-mers", "k_mer", "mer", "word", "words", "seq", "sequence"});
}

/// Splits lines at white space, commas, semicolons, quotes and brackets, up to a # comment.
class field_splitter {
 public:
  /// A character that is a letter of the alphabet never separates.
  explicit field_splitter(const std::optional<alphabet>& symbols) {
    for (const char c : std::string_view(" \t\v\f,;|\"'[]{}()=\x1a\xa0")) {
      separates_[static_cast<unsigned char>(c)] = !symbols || symbols->find(c) == alphabet::no_letter;
    }
  }

  /// Gives the comment, if there is one.
  std::string_view split(std::string_view line, field_list& fields) const {
    fields.clear();
    for (std::size_t at = 0; at < line.size();) {
      const std::size_t start = at;
      if (line[at] == '#') {
        const std::size_t size = cell_with_hash(line.substr(at));
        if (size == 0) return line.substr(at);
        at += size;
      }
      while (at < line.size() && line[at] != '#' && gap_at(line, at) == 0) ++at;
      if (at > start) fields.push_back(line.substr(start, at - start));
      if (at < line.size()) at += gap_at(line, at);
    }
    return {};
  }

  /// The one field in a table's cell; empty if there is none, or several.
  std::string_view only_field(const field_list& cells, std::size_t column) const {
    const field_list fields = split(column < cells.size() ? cells[column] : "");
    return fields.size() == 1 ? fields[0] : "";
  }

  field_list split(std::string_view line) const {
    field_list fields;
    split(line, fields);
    return fields;
  }

 private:
  /// The length of a cell such as #N/A, or #5 with more cells after it; 0 for a comment.
  static std::size_t cell_with_hash(std::string_view rest) {
    const std::string_view cell = rest.substr(0, rest.find_first_of(" \t,;|\"'"));
    if (is_spreadsheet_error(cell)) return cell.size();
    if (!all_digits(cell.substr(1))) return 0;
    const std::string_view after = rest.substr(cell.size());
    const std::string_view next = after.substr(std::min(after.find_first_not_of(" \"'"), after.size()));
    if (next.empty()) return 0;
    const bool is_lone_word = next.find_first_not_of("ACGTUacgtu0123456789 ") == std::string_view::npos;
    return is_lone_word || next.find_first_of("\t,;|") == 0 ? cell.size() : 0;
  }

  /// The length of the separator here. In UTF-8: BOM, no-break and zero-width spaces, curly quotes.
  std::size_t gap_at(std::string_view line, std::size_t at) const {
    const auto byte = static_cast<unsigned char>(line[at]);
    if (separates_[byte]) return 1;
    if (byte < 0xc2) return 0;
    for (const std::string_view gap : {"\xef\xbb\xbf", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x8b",
                                       "\xe2\x80\x98", "\xe2\x80\x99", "\xe2\x80\x9c", "\xe2\x80\x9d"}) {
      if (line.substr(at).starts_with(gap)) return gap.size();
    }
    return 0;
  }

  std::array<bool, 256> separates_{};
};

}  // namespace uhs::detail
