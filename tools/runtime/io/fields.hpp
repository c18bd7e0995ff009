#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <uhs/core/alphabet.hpp>

/// The parts of a line, and what each may be. This is inline because every field of every row passes here.
namespace uhs::detail {

using field_list = std::vector<std::string_view>;

inline std::string_view gap_between(std::string_view left, std::string_view right) {
  return {std::to_address(left.end()), std::to_address(right.begin())};
}

/// From the first of a line's fields to the last, with all that is between them.
inline std::string_view span_of(std::span<const std::string_view> fields) {
  if (fields.empty()) return "";
  return {std::to_address(fields.front().begin()), std::to_address(fields.back().end())};
}

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool all_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }
inline bool has_leading_zero(std::string_view text) {
  return text.size() > 1 && text[0] == '0' && is_digit(text[1]);
}

inline bool spells_word(std::string_view text, const alphabet& symbols) {
  return std::ranges::none_of(text, [&](char c) { return symbols.find(c) == alphabet::no_letter; });
}

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> lower_case_names) {
  const auto is_same = [](char c, char lower) { return (c >= 'A' && c <= 'Z' ? c | 0x20 : c) == lower; };
  return std::ranges::any_of(lower_case_names,
                             [&](auto name) { return std::ranges::equal(text, name, is_same); });
}

inline bool names_words(std::string_view text) {
  return is_one_of(text,
                   {"kmer", "kmers", "k-mer", "k-mers", "k_mer", "mer", "word", "words", "seq", "sequence"});
}

/// A count or a share, however a spreadsheet spells it.
inline bool is_number(std::string_view text) {
  // The last three bytes are a typesetter's minus.
  return std::ranges::any_of(text, is_digit) &&
         text.find_first_not_of("0123456789.+-eE%_\xe2\x88\x92") == std::string_view::npos;
}

inline bool is_spreadsheet_error(std::string_view text) {
  return text.starts_with('#') && is_one_of(text, {"#n/a", "#ref!", "#value!", "#div/0!", "#name?", "#num!",
                                                   "#null!", "#spill!", "#calc!", "#error!"});
}

/// What a table has where a count or a rank might be: a number, a mark for a missing one, or an id like #5.
inline bool is_value(std::string_view text) {
  return is_number(text) || text.starts_with('#') || text == "NA" ||
         (text != "NAN" && is_one_of(text, {"inf", "-inf", "+inf", "infinity", "-infinity", "nan", "-nan",
                                            "n/a", "null", "none", "true", "false"}));
}

/// Splits text at white space, commas, semicolons, quotes and brackets, up to a # comment.
class field_splitter {
 public:
  /// A character that is a letter of the alphabet never separates.
  explicit field_splitter(const std::optional<alphabet>& symbols) {
    for (const char c : std::string_view(" \t\v\f,;|\"'[]{}()=\x1a\xa0"))
      separates_[static_cast<unsigned char>(c)] = !symbols || symbols->find(c) == alphabet::no_letter;
  }

  /// Gives the comment, if there is one.
  std::string_view split(std::string_view text, field_list& fields) const {
    fields.clear();
    for (std::size_t at = 0; at < text.size();) {
      const std::size_t start = at;
      if (text[at] == '#') {
        const std::size_t size = cell_with_hash(text.substr(at));
        if (size == 0) return text.substr(at);
        at += size;
      }
      while (at < text.size() && text[at] != '#' && gap_at(text, at) == 0) ++at;
      if (at > start) fields.emplace_back(text.data() + start, at - start);
      if (at < text.size()) at += gap_at(text, at);
    }
    return {};
  }

  field_list split(std::string_view text) const {
    field_list fields;
    split(text, fields);
    return fields;
  }

  /// Empty if the text has none, or several.
  std::string_view only_field(std::string_view text) const {
    const field_list fields = split(text);
    return fields.size() == 1 ? fields[0] : "";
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

  /// The length of the separator here. In UTF-8: a BOM, no-break and zero-width spaces, and curly quotes.
  std::size_t gap_at(std::string_view text, std::size_t at) const {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (separates_[byte]) return 1;
    if (byte < 0xc2) return 0;
    for (const std::string_view gap : {"\xef\xbb\xbf", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x8b",
                                       "\xe2\x80\x98", "\xe2\x80\x99", "\xe2\x80\x9c", "\xe2\x80\x9d"}) {
      if (text.substr(at).starts_with(gap)) return gap.size();
    }
    return 0;
  }

  std::array<bool, 256> separates_{};
};

/// What a table with this header has between its cells.
inline char delimiter_of(std::string_view header) {
  const std::size_t at = header.find_first_of("\t,;|");
  return at == std::string_view::npos ? ' ' : header[at];
}

enum class quoting : std::uint8_t { sound, open, stray };

/// Under a header a cell is known by its place, so this keeps empty ones, except that spaces run together.
inline quoting split_cells(std::string_view row, char delimiter, field_list& cells) {
  cells.clear();
  quoting found = quoting::sound;
  for (std::size_t start = 0; start <= row.size();) {
    std::size_t at = delimiter == ' ' ? start : std::min(row.find_first_not_of(' ', start), row.size());
    if (row.substr(at).starts_with('"')) {
      do {
        at = row.find('"', at + 1);
        if (at == std::string_view::npos) {
          cells.push_back(row.substr(start));
          return quoting::open;
        }
      } while (row.substr(++at).starts_with('"'));
      const std::string_view after = row.substr(at, row.find(delimiter, at) - at);
      if (after.find_first_not_of(" \t") != std::string_view::npos) found = quoting::stray;
    }
    at = std::min(row.find(delimiter, at), row.size());
    if (delimiter != ' ' || at > start) cells.push_back(row.substr(start, at - start));
    start = at + 1;
  }
  return found;
}

inline std::string_view cell_at(const field_list& cells, std::size_t column) {
  return column < cells.size() ? cells[column] : "";
}

}  // namespace uhs::detail
