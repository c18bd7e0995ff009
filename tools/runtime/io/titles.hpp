#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>

#include "cells.hpp"

/// Tells a file's titles from rows that went wrong, which must never be skipped.
namespace uhs::detail {

struct sampled_row {
  std::uint64_t number;
  std::string_view text;
  field_list fields;
};

/// What a file's words look like.
struct word_spelling {
  const alphabet& letters;
  const std::optional<alphabet>& given;
  bool numeric;

  bool is_word(std::string_view field) const {
    if (!numeric) return spells_word(field, letters);
    return all_digits(field) || (given && spells_word(field, *given));
  }
};

/// Words come straight after a header that is just names, one of them for the words.
inline bool is_last_header(const sampled_row& r, const sampled_row& next) {
  const bool names_only = r.fields.size() == 1 || r.text.find(' ') == std::string_view::npos;
  return names_only && std::ranges::any_of(r.fields, names_words) &&
         std::ranges::none_of(next.fields, names_words);
}

/// A header has no count where the table has its counts.
inline bool looks_like_table_row(const sampled_row& r, const sampled_row& sound) {
  const std::size_t at = sound.text.find_first_of("\t,;");
  if (at == std::string_view::npos) return false;
  const auto columns_of = [&](std::string_view text) {
    field_list cells;
    split_cells(text, sound.text[at], cells);
    return cells.size();
  };
  return is_value(sound.fields.back()) && is_value(r.fields.back()) &&
         columns_of(r.text) == columns_of(sound.text) && std::ranges::none_of(r.fields, names_words);
}

/// A first word with an N in it must not pass for a header.
inline bool looks_like_damaged_words(const sampled_row& r, std::string_view sound_word,
                                     const word_spelling& spelling) {
  const std::size_t w = sound_word.size();
  const auto resembles_word = [&](std::string_view field) {
    const auto sound = std::ranges::count_if(
        field, [&](char c) { return spelling.is_word({&c, 1}) || c == 'N' || c == 'n'; });
    const bool mostly_sound = 2 * static_cast<std::size_t>(sound) >= field.size();
    if (names_words(field) || is_one_of(field, {"count", "counts", "data", "dna", "rna", "name"}))
      return false;
    if (spelling.numeric) return mostly_sound;
    const bool ambiguity_codes = field.find_first_not_of("ACGTURYSWKMBDHVN-") == std::string_view::npos;
    return field.size() == w ? mostly_sound || ambiguity_codes
                             : static_cast<std::size_t>(sound) == field.size();
  };
  const auto could_be_data = [&](auto f) { return resembles_word(f) || is_value(f); };
  // A short word may be one of a title too, as in "Tag list", but then hardly in the capitals of the rest.
  const auto is_capital = [](std::string_view f) {
    return std::ranges::none_of(f, [](char c) { return c >= 'a' && c <= 'z'; });
  };
  const auto is_listed_word = [&](std::string_view f) {
    if (f.size() != w || !spelling.is_word(f) || (spelling.numeric && f != r.fields[0])) return false;
    return w >= 4 || (is_capital(f) == is_capital(sound_word) && (w > 1 || r.fields.size() <= 2));
  };
  return (std::ranges::any_of(r.fields, resembles_word) && std::ranges::all_of(r.fields, could_be_data)) ||
         std::ranges::any_of(r.fields, is_listed_word) || is_spreadsheet_error(r.fields[0]);
}

/// Where a reader has found its rows to start.
struct first_sound_row {
  std::size_t index;
  /// A word of the file; empty if none is known.
  std::string_view word;
  /// Whether the row before it names the columns. Above that, "Exported,2024" is no row.
  bool has_header;
};

/// The one rule of sets, orders and scheme tables: the rows above the first sound one are titles, up to the
/// first that could be a damaged row. Reading that as a row will name the cause.
inline std::size_t count_titles(std::span<const sampled_row> rows, const first_sound_row& first,
                                const word_spelling& spelling) {
  for (std::size_t i = 0; i < first.index; ++i) {
    if (first.has_header && i + 1 == first.index) break;
    if ((!first.word.empty() && looks_like_damaged_words(rows[i], first.word, spelling)) ||
        (!first.has_header && looks_like_table_row(rows[i], rows[first.index])) ||
        (i > 0 && is_last_header(rows[i - 1], rows[i])))
      return i;
  }
  return first.index;
}

}  // namespace uhs::detail
