// Tells digits apart: words, their codes, and the numbers that stand beside either.
#include <algorithm>
#include <iterator>

#include "collector.hpp"

namespace uhs::detail {
namespace {

/// What a sample of a file's numbers is; empty if it could be either.
std::optional<set_notation> notation_of(const field_list& sample, const set_hints& hints) {
  const auto every = [&](auto test) { return std::ranges::all_of(sample, test); };
  if (!hints.w || !every(all_digits) || std::ranges::any_of(sample, has_leading_zero))
    return set_notation::words;
  const alphabet symbols = hints.symbols.value_or(alphabet::digits(2));
  const shape s{symbols.sigma(), *hints.w};
  if (std::ranges::none_of(symbols.symbols(), is_digit)) return set_notation::integers;
  const bool whole_words = every([&](auto f) { return f.size() == s.w; });
  const bool padded_words = every([&](auto f) { return f.size() <= s.w && spells_word(f, symbols); });
  const bool integers = every([&](auto f) { return code_in(f, s).has_value(); });
  if (!padded_words) return whole_words && !integers ? set_notation::words : set_notation::integers;
  if (!integers) return set_notation::words;
  const bool both_agree = whole_words && std::ranges::is_permutation(
                                             sample, sample, {}, [&](auto f) { return *code_in(f, s); },
                                             [&](auto f) { return encode(symbols.read(f), s.sigma); });
  if (both_agree || symbols.symbols() == "0123456789") return set_notation::integers;
  // Words would use the letters that are no digits. One that comes later is an error.
  if (sample.size() >= 100 && !all_digits(symbols.symbols())) return set_notation::integers;
  return std::nullopt;
}

/// Rows of two numbers are a word and its count, unless the second can only be a word.
bool has_counts(std::span<const sampled_row> rows, const table_layout& layout, const set_hints& hints,
                const line_reader& lines) {
  const auto has_count = [&](const sampled_row& row) {
    return row.fields.size() == 2 && is_value(row.fields[1]) && !has_leading_zero(row.fields[1]) &&
           (is_number(row.fields[1]) || !layout.is_word(row.fields[1]));
  };
  const bool are_codes = hints.notation == set_notation::integers;
  // The first row may be the damaged one.
  const auto rows_like = [&](const sampled_row& one) {
    return std::ranges::count_if(
        rows, [&](const sampled_row& row) { return row.fields[0].size() == one.fields[0].size(); });
  };
  const std::size_t w =
      hints.w.value_or(std::ranges::max(rows.front(), rows.back(), {}, rows_like).fields[0].size());
  std::size_t counted = 0, sound = 0, sound_or_ids = 0;
  bool may_be_codes = hints.w.has_value(), may_be_words = true, has_word = false;
  for (const sampled_row& row : rows) {
    if (!has_count(row)) continue;
    ++counted;
    has_word = has_word || layout.is_word(row.fields[0]);
    if (row.fields[0].size() == w) ++sound;
    if (row.fields[0].size() == w || row.fields[0][0] == '#') ++sound_or_ids;
    may_be_codes = may_be_codes && !has_leading_zero(row.fields[0]);
    may_be_words = may_be_words && row.fields[1].size() == w;
  }
  // If most rows can be nothing else, the others are damaged ones.
  if (!are_codes && !may_be_codes && !may_be_words && sound > 2 && 3 * sound > 2 * rows.size()) return true;
  if (counted < rows.size() || !has_word) return false;
  if (rows.size() == 1 && rows[0].text.find('\t') == std::string_view::npos) return false;
  if (!are_codes && !may_be_words && sound_or_ids == rows.size()) return true;
  lines.fail(rows[0].number,
             "two columns of numbers could be words of mixed lengths, all words, or words and counts; "
             "name the column in a header such as 'word,count', or give one per line");
}

}  // namespace

std::optional<std::size_t> listed_among(const field_list& fields) {
  std::string gaps;
  for (std::size_t i = 0; i + 1 < fields.size(); ++i) {
    const std::string_view gap = gap_between(fields[i], fields[i + 1]);
    const std::string_view marks = "\t]})[{(;|,";
    const std::size_t strongest = marks.find_first_of(gap);
    gaps += strongest == std::string_view::npos ? ' ' : marks[strongest];
  }
  const auto is_even = [](std::string_view part) {
    return part.empty() || part.find_first_not_of(part[0]) == std::string_view::npos;
  };
  if (is_even(gaps)) return fields.size();
  const std::size_t tab = gaps.find('\t');
  if (tab != std::string::npos) {
    const std::string_view after = std::string_view(gaps).substr(tab);
    if (tab > 0 && is_even(after)) return tab + 1;
    return std::nullopt;
  }
  if (is_even(std::string_view(gaps).substr(1)) || is_even(gaps.substr(0, gaps.size() - 1)))
    return std::nullopt;
  return fields.size();
}

digit_layout infer_digits(const text_table& table, const set_hints& hints, const line_reader& lines) {
  const table_layout& layout = table.layout();
  const std::span<const sampled_row> rows = table.sample().subspan(layout.first);
  const bool has_columns = layout.form == table_form::named_columns;
  const bool is_counted = !has_columns && has_counts(rows, layout, hints, lines);
  if (layout.first > 0 && !has_columns && !is_counted && rows[0].fields.size() > 1) {
    const sampled_row& header = table.sample()[layout.first - 1];
    if (delimiter_of(header.text) != ' ' && header.fields.size() == rows[0].fields.size() &&
        std::ranges::none_of(header.fields, is_number))
      lines.fail(header.number, "a table of numbers, in which no column is named 'word' or 'kmer'");
  }
  field_list words;
  for (const sampled_row& row : rows) {
    const std::size_t listed = is_counted ? 1 : listed_among(row.fields).value_or(row.fields.size());
    std::ranges::copy_if(std::span(row.fields).first(listed), std::back_inserter(words),
                         [&](auto f) { return layout.is_word(f); });
  }
  const std::optional<set_notation> found = hints.notation ? hints.notation : notation_of(words, hints);
  if (!found) {
    lines.fail(rows[0].number,
               "these could be integer codes, or words whose leading zeros were dropped; if they are "
               "codes, say --input-format integers");
  }
  return {*found, is_counted};
}

}  // namespace uhs::detail
