// Infers from the first rows of a table where its words are, and which rows are titles.
#include <algorithm>

#include "text_table.hpp"

namespace uhs::detail {
namespace {

bool has_field(const sampled_row& row, bool (*test)(std::string_view)) {
  return std::ranges::any_of(row.fields, test);
}

/// Digits say nothing of the letters: with -s 4, a file may still be DNA.
const alphabet& letters_under(const std::optional<alphabet>& given) {
  static constexpr alphabet dna = alphabet::dna();
  return given && !all_digits(given->symbols()) ? *given : dna;
}

/// A quoted number is one, though its thousands have split it into fields.
bool is_lone_number(const sampled_row& row) {
  const std::string_view before = gap_between(row.text.substr(0, 0), row.fields[0]);
  const bool is_one_cell = row.fields.size() == 1 ||
                           (before.ends_with('"') && span_of(row.fields).find('"') == std::string_view::npos);
  return is_one_cell && delimiter_of(before) == ' ' && std::ranges::all_of(row.fields, is_number);
}

/// Words come straight after a header that is just names, one of them for the words.
bool is_last_header(const sampled_row& row, const sampled_row& next) {
  const bool names_only = row.fields.size() == 1 || row.text.find(' ') == std::string_view::npos;
  return names_only && has_field(row, names_words) && !has_field(next, names_words);
}

/// A header has no count where the table has its counts.
bool looks_like_table_row(const sampled_row& row, const sampled_row& sound) {
  const std::size_t at = sound.text.find_first_of("\t,;");
  if (at == std::string_view::npos) return false;
  field_list cells, sound_cells;
  split_cells(row.text, sound.text[at], cells);
  split_cells(sound.text, sound.text[at], sound_cells);
  return is_value(sound.fields.back()) && is_value(row.fields.back()) && cells.size() == sound_cells.size() &&
         !has_field(row, names_words);
}

/// A first word with an N in it must not pass for a header.
bool looks_like_damaged_words(const sampled_row& row, const table_layout& layout) {
  const std::size_t w = layout.typical_word.size();
  const auto resembles_word = [&](std::string_view field) {
    if (names_words(field) || is_one_of(field, {"count", "counts", "data", "dna", "rna", "name"}))
      return false;
    const auto sound = static_cast<std::size_t>(std::ranges::count_if(
        field, [&](char c) { return layout.is_word({&c, 1}) || c == 'N' || c == 'n'; }));
    if (layout.numeric) return 2 * sound >= field.size();
    if (field.size() != w) return sound == field.size();
    return 2 * sound >= w || field.find_first_not_of("ACGTURYSWKMBDHVN-") == std::string_view::npos;
  };
  // A short word may be one of a title too, as in "Tag list", but then hardly in the capitals of the rest.
  const auto is_capital = [](std::string_view field) {
    return std::ranges::none_of(field, [](char c) { return c >= 'a' && c <= 'z'; });
  };
  const auto is_listed_word = [&](std::string_view field) {
    if (field.size() != w || !layout.is_word(field) || (layout.numeric && field != row.fields[0]))
      return false;
    return w >= 4 ||
           (is_capital(field) == is_capital(layout.typical_word) && (w > 1 || row.fields.size() <= 2));
  };
  const bool is_all_data =
      std::ranges::all_of(row.fields, [&](auto f) { return resembles_word(f) || is_value(f); });
  return (is_all_data &&
          (layout.form == table_form::list || std::ranges::any_of(row.fields, resembles_word))) ||
         std::ranges::any_of(row.fields, is_listed_word) || is_spreadsheet_error(row.fields[0]);
}

struct layout_inference {
  std::span<sampled_row> rows;
  const field_splitter& splitter;
  const table_terms& terms;
  table_layout layout;
  const alphabet& letters = letters_under(layout.given);
  bool is_set = terms.kind == table_kind::set;

  bool may_be_word(std::string_view field) const {
    return all_digits(field) || (!field.empty() && spells_word(field, letters));
  }

  /// Goes by most of the rows, since a title may have either.
  bool has_numeric_words(std::span<const sampled_row> part) const {
    std::size_t with_letters = 0, with_digits = 0;
    for (const sampled_row& row : part) {
      if (row.fields.empty()) continue;
      if (std::ranges::any_of(row.fields, [&](auto f) { return may_be_word(f) && !all_digits(f); }))
        ++with_letters;
      if (std::ranges::all_of(row.fields, is_number)) ++with_digits;
    }
    return std::ranges::any_of(letters.symbols(), is_digit) || with_digits > with_letters;
  }

  /// A row of a set is words and values in any order. Any other is a word and then its value.
  bool is_sound(const sampled_row& row) const {
    const std::span<const std::string_view> fields = row.fields;
    if (!is_set) {
      return fields.size() > 1 && !is_lone_number(row) && may_be_word(fields[0]) &&
             std::ranges::all_of(fields.subspan(1), is_value);
    }
    return std::ranges::any_of(fields, [&](auto f) { return layout.is_word(f); }) &&
           std::ranges::all_of(fields, [&](auto f) { return layout.is_word(f) || is_value(f); });
  }

  /// Finds the form, and gives the first row.
  std::size_t first_row() {
    const std::span<const sampled_row> top =
        rows.first(std::min<std::size_t>(rows.size(), is_set ? 9 : 1000));
    const auto first_where = [&](const std::function<bool(const sampled_row&)>& test) {
      return static_cast<std::size_t>(std::ranges::find_if(top, test) - top.begin());
    };
    const auto starts = [&](table_form form, std::size_t first) {
      layout.form = form;
      return first;
    };
    const auto sound = [&](const sampled_row& row) { return is_sound(row); };
    const std::size_t record = first_where([](const sampled_row& row) { return row.fields[0][0] == '>'; });
    if (is_set && record < top.size()) return starts(table_form::fasta, record);
    std::size_t first = first_where(sound);
    for (std::size_t i = 0; i < first && i + 1 < rows.size(); ++i) {
      if (names_columns(i)) return starts(table_form::named_columns, i + 1);
    }
    if (terms.kind == table_kind::order &&
        std::ranges::count_if(rows, is_lone_number) > std::ranges::count_if(rows, sound))
      return starts(table_form::list, first_where(is_lone_number));
    // No row is sound, so this only chooses the one to blame.
    if (first == top.size() && !is_set)
      first = first_where([&](const sampled_row& row) { return may_be_word(row.fields[0]); });
    return first < top.size() ? first : has_field(rows[0], terms.names_word) ? 1 : 0;
  }

  /// Whether that row is a header that says where the words are, and their values.
  bool names_columns(std::size_t at) {
    const sampled_row& next = rows[at + 1];
    const char delimiter = delimiter_of(rows[at].text);
    field_list names, cells;
    split_cells(rows[at].text, delimiter, names);
    for (const sampled_row& last : rows.subspan(at + 1)) {
      if (split_cells(span_of({{next.text, last.text}}), delimiter, cells) != quoting::open) break;
    }
    // Of several columns of words, a set takes the first that holds one, and any other table the last.
    std::optional<std::size_t> word;
    bool has_word_below = false;
    for (std::size_t column = 0; column < names.size() && !(is_set && has_word_below); ++column) {
      if (!terms.names_word(splitter.only_field(names[column]))) continue;
      word = column;
      has_word_below = may_be_word(splitter.only_field(cell_at(cells, column)));
    }
    if (!word || names.size() < 2) return false;
    if (is_set && (cells.size() != names.size() || is_title_of_set(rows[at], next, has_word_below)))
      return false;
    const bool is_filled = *word < cells.size() && !has_field(next, terms.names_word);
    const std::optional<std::size_t> value =
        is_set ? word : value_column(names, delimiter, is_filled ? cells.size() : 0);
    if (!value) return false;
    layout.delimiter = delimiter;
    layout.word_column = *word;
    layout.value_column = *value;
    return true;
  }

  bool is_title_of_set(const sampled_row& row, const sampled_row& next, bool has_word_below) const {
    const bool is_prose = delimiter_of(row.text) == ' ';
    // Under "my kmer list", the other cells of the next row would be words too.
    if (has_word_below)
      return is_prose && !layout.numeric &&
             std::ranges::all_of(next.fields, [&](auto f) { return layout.is_word(f); });
    // Under a plain header, a row without its word, such as one of units, is the one to blame.
    return is_prose || has_field(row, is_number) || has_field(next, names_words) || is_sound(next);
  }

  /// One without a name that fits is taken only if there is no other, and the next row has a cell for it.
  std::optional<std::size_t> value_column(const field_list& names, char delimiter,
                                          std::size_t cells_below) const {
    if (delimiter == ' ' && names.size() > 3) return std::nullopt;  // A title may use both words.
    std::vector<std::size_t> suggested, others;
    for (std::size_t column = names.size(); column-- > 0;) {
      const std::string_view name = splitter.only_field(names[column]);
      if (terms.names_value(name)) return column;
      if (!terms.names_word(name) && !splitter.split(names[column]).empty())
        (terms.suggests_value(name) ? suggested : others).push_back(column);
    }
    const std::vector<std::size_t>& likely = suggested.empty() && delimiter != ' ' ? others : suggested;
    return likely.size() == 1 && likely[0] < cells_below ? std::optional(likely[0]) : std::nullopt;
  }

  /// A set goes by its first word. Any other table goes by most of three, so that a damaged first is blamed.
  std::string_view typical_word() const {
    if (layout.form == table_form::list) return rows[layout.first].fields[0];
    field_list words;
    for (const sampled_row& row : rows.subspan(layout.first)) {
      const auto word =
          std::ranges::find_if(row.fields, [&](auto f) { return !is_set || layout.is_word(f); });
      if (word != row.fields.end() && may_be_word(*word)) words.push_back(*word);
    }
    if (!is_set && words.size() > 2 && words[1].size() == words[2].size() &&
        all_digits(words[1]) == all_digits(words[2]))
      return words[1];
    return words.empty() ? "" : words[0];
  }

  /// The rows above the first sound one are titles, up to the first that could be a damaged row. Reading that
  /// as a row will name the cause.
  std::size_t count_titles() const {
    // Where every word must have a row, a lost one shows.
    if (terms.kind == table_kind::scheme || layout.first == rows.size()) return layout.first;
    const bool has_header = layout.form == table_form::named_columns;
    for (std::size_t i = 0; i + (has_header ? 1 : 0) < layout.first; ++i) {
      if ((!layout.typical_word.empty() && looks_like_damaged_words(rows[i], layout)) ||
          (!has_header && looks_like_table_row(rows[i], rows[layout.first])) ||
          (i > 0 && is_last_header(rows[i - 1], rows[i])))
        return i;
    }
    return layout.first;
  }
};

}  // namespace

bool table_layout::is_word(std::string_view field) const {
  if (!numeric) return spells_word(field, letters_under(given));
  return all_digits(field) || (given && form != table_form::list && spells_word(field, *given));
}

table_layout infer_layout(std::span<sampled_row> rows, const field_splitter& splitter,
                          const std::optional<alphabet>& given, const table_terms& terms) {
  layout_inference inference{rows, splitter, terms, {.given = given}};
  table_layout& layout = inference.layout;
  layout.numeric = inference.has_numeric_words(rows);
  layout.first = inference.first_row();
  if (layout.form == table_form::named_columns) {
    field_list cells;
    for (sampled_row& row : rows.subspan(layout.first)) {
      split_cells(row.text, layout.delimiter, cells);
      splitter.split(cell_at(cells, layout.word_column), row.fields);
    }
    layout.numeric = inference.has_numeric_words(rows.subspan(layout.first));
  }
  layout.typical_word = inference.typical_word();
  if (!inference.is_set) layout.numeric = layout.form == table_form::list || all_digits(layout.typical_word);
  layout.titles = inference.count_titles();
  return layout;
}

}  // namespace uhs::detail
