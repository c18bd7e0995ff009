#include "text_table.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

namespace uhs::detail {
namespace {

/// An accountant's (5) is -5, so a cell keeps those brackets, and is then no number.
std::string_view value_in(std::string_view text, std::span<const std::string_view> fields, char delimiter) {
  const std::string_view number = span_of(fields);
  if (number.empty() || delimiter == ' ') return number;
  const auto start = static_cast<std::size_t>(number.data() - text.data());
  const bool has_brackets =
      text.substr(0, start).ends_with('(') && text.substr(start + number.size()).starts_with(')');
  return has_brackets ? text.substr(start - 1, number.size() + 2) : number;
}

}  // namespace

void refuse_letter(char c, std::string_view word, const alphabet& symbols) {
  throw input_error(fmt::format("{} in {} is not in the alphabet {}", character_in_quotes(c, word),
                                in_quotes(word), symbols.symbols()));
}

void skipped_text::add(std::string_view what, std::uint64_t line, std::string_view text) {
  const auto known = std::ranges::find(tallies_, what, &tally::what);
  if (known == tallies_.end()) return tallies_.push_back({std::string(what), line, in_quotes(text), 1});
  ++known->count;
}

void skipped_text::title(const numbered_line& line) {
  titles_.push_back(
      fmt::format("{}: skipped the header {}", lines_.place(line.number), in_quotes(line.text)));
}

void skipped_text::comment(const numbered_line& line, std::string_view text) {
  if (text.empty()) return;
  // The rest of a comment that is cut into pieces would pass for rows.
  if (line.goes_on) lines_.fail_as_too_long(line.number);
  add("comment{}", line.number, text);
}

void skipped_text::report(const reading_options& options) const {
  for (const std::string& note : titles_) options.note(note);
  for (const tally& kind : tallies_) {
    const std::size_t ending = kind.what.find("{}");
    options.note(fmt::format("{}: ignored {} {}{}{}{} {}", lines_.place(kind.first_line), kind.count,
                             kind.what.substr(0, ending), kind.count == 1 ? "" : "s",
                             kind.what.substr(ending + 2), kind.count == 1 ? ":" : ", the first",
                             kind.first_text));
  }
}

text_table::text_table(line_reader& lines, const std::optional<alphabet>& given, const table_terms& terms,
                       skipped_text& skipped)
    : lines_(lines), terms_(terms), splitter_(given), skipped_(skipped) {
  while (sample_.empty() && !lines.unread().empty()) take_sample();
  if (sample_.empty()) return;
  layout_ = infer_layout(sample_, splitter_, given, terms);
  if (layout_.first == sample_.size())
    lines.fail(sample_[0].number, fmt::format("a header, but no {}s", terms.word));
  if (layout_.form != table_form::named_columns) return;
  split_cells(sample_[layout_.first - 1].text, layout_.delimiter, cells_);
  for (const std::string_view name : cells_) columns_.push_back("cell{} of the column " + in_quotes(name));
}

/// Looks at the lines that are at hand, and reads past them only if they hold no row.
void text_table::take_sample() {
  constexpr std::size_t most_rows = 1000;
  std::string_view rest = lines_.unread();
  for (std::uint64_t number = lines_.lines_read() + 1; !rest.empty() && sample_.size() < most_rows;
       ++number) {
    const std::string_view text = rest.substr(0, rest.find_first_of("\r\n"));
    rest.remove_prefix(text.size());
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest.size()));
    splitter_.split(text, fields_);
    if (!fields_.empty()) sample_.push_back({number, text, fields_});
  }
  while (sample_.empty() && lines_.has_buffered_line()) {
    const numbered_line line = *lines_.next();
    skipped_.comment(line, splitter_.split(line.text, fields_));
  }
}

std::optional<numbered_line> text_table::next_line(const word_test& is_word) {
  const bool has_columns = layout_.form == table_form::named_columns;
  while (const std::optional<numbered_line> line = lines_.next()) {
    if (line->goes_on && (has_columns || titles_.size() < layout_.titles))
      lines_.fail_as_too_long(line->number);
    const std::string_view comment = splitter_.split(line->text, fields_);
    if (fields_.empty() ? has_columns && is_word && has_id_with_hash(line->text, is_word)
                        : !skips_as_title(*line)) {
      if (!has_columns && fields_[0][0] != '>') skipped_.comment(*line, comment);
      return line;
    }
    if (fields_.empty()) skipped_.comment(*line, comment);
    if (has_columns && line->number == sample_[layout_.first - 1].number) continue;
    if (lines_without_rows_.size() == 4) lines_without_rows_.erase(lines_without_rows_.begin());
    lines_without_rows_.push_back(line->number);
  }
  return std::nullopt;
}

bool text_table::skips_as_title(const numbered_line& line) {
  if (titles_.size() < layout_.titles) {
    titles_.emplace_back(line.text);
    skipped_.title(line);
    return true;
  }
  // A header comes again where files were joined.
  if (std::ranges::find(titles_, line.text) == titles_.end()) return false;
  skipped_.add("repeated header{}", line.number, line.text);
  return true;
}

bool text_table::has_id_with_hash(std::string_view text, const word_test& is_word) {
  const std::size_t hash = text.find('#');
  if (hash == std::string_view::npos || text.substr(hash).starts_with("# ")) return false;
  split_cells(text, layout_.delimiter, cells_);
  return cells_.size() == columns_.size() &&
         is_word(splitter_.only_field(cell_at(cells_, layout_.word_column)));
}

/// Reads on while a quoted cell does.
void text_table::read_cells(const numbered_line& first) {
  constexpr std::uint64_t most_lines = 200;
  quoting found = split_cells(first.text, layout_.delimiter, cells_);
  if (found != quoting::open) return;
  for (joined_ = first.text; found == quoting::open;) {
    const std::optional<numbered_line> more = lines_.next();
    if (!more || more->number - first.number > most_lines) break;
    if (more->goes_on || joined_.size() + more->text.size() > longest_line) break;
    joined_.append(" ").append(more->text);
    found = split_cells(joined_, layout_.delimiter, cells_);
  }
  // Rows that a stray quote swallowed would be lost.
  if (found != quoting::sound) lines_.fail(first.number, "a quoted cell is not closed");
}

table_row text_table::by_columns(const numbered_line& line) {
  read_cells(line);
  table_row row{line.number, {}, {}, layout_.delimiter};
  if (terms_.kind != table_kind::set) {
    const std::string_view cell = cell_at(cells_, layout_.value_column);
    skipped_.comment(line, splitter_.split(cell, fields_));
    row.value = value_in(cell, fields_, row.delimiter);
    // With one cell too many, and digits after the number, it may have been cut at its own comma.
    const std::string_view next = cell_at(cells_, layout_.value_column + 1);
    if (row.delimiter == ',' && cells_.size() > columns_.size() && !cells_.back().empty() && !next.empty() &&
        is_digit(next[0]))
      refuse_further_cells(line.number, span_of(std::span(cells_).subspan(layout_.value_column, 2)));
  }
  skipped_.comment(line, splitter_.split(cell_at(cells_, layout_.word_column), fields_));
  row.word = span_of(fields_);
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    if (cells_[i].empty() || i == layout_.word_column || i == layout_.value_column) continue;
    skipped_.add(i < columns_.size() ? columns_[i] : std::string_view("cell{} past the last column"),
                 line.number, cells_[i]);
  }
  return row;
}

table_row text_table::by_position(const numbered_line& line) const {
  if (layout_.form == table_form::list) return {line.number, {}, value_in(line.text, fields_, ','), ' '};
  if (fields_.size() == 1) {
    lines_.fail(line.number, fmt::format("expected a {} and its {}, not {}", terms_.word, terms_.value,
                                         in_quotes(line.text)));
  }
  const std::string_view gap = gap_between(fields_[0], fields_[1]);
  const char delimiter = delimiter_of(gap);
  const std::string_view value = value_in(line.text, std::span(fields_).subspan(1), delimiter);
  const bool is_quoted = gap.ends_with('"') && value.find('"') == std::string_view::npos;
  // A word of another length is refused for that.
  const bool has_word = fields_[0].size() == layout_.typical_word.size();
  if (has_word && !is_quoted && value.find(delimiter) != std::string_view::npos)
    refuse_further_cells(line.number, value);
  return {line.number, fields_[0], value, delimiter};
}

void text_table::for_each_row(const std::function<void(const table_row&)>& take) {
  bool has_rows = false;
  while (const std::optional<numbered_line> line = next_line()) {
    const table_row row = layout_.form == table_form::named_columns ? by_columns(*line) : by_position(*line);
    if (layout_.form != table_form::list && row.word.empty())
      lines_.fail(row.line, fmt::format("the {} is missing", terms_.word));
    lines_.at_line(row.line, [&] { take(row); });
    has_rows = true;
  }
  if (!has_rows)
    lines_.fail(lines_.lines_read(), fmt::format("no rows of a {} and its {}", terms_.word, terms_.value));
}

void text_table::fail_as_incomplete(std::string cause) const {
  for (const std::uint64_t line : lines_without_rows_) {
    cause += "; no row at " + lines_.place(line);
    for (std::size_t i = 0; i < titles_.size(); ++i) {
      if (sample_[i].number == line)
        cause += fmt::format(": {} is not a {} and its {}", in_quotes(titles_[i]), terms_.word, terms_.value);
    }
  }
  lines_.fail(lines_.lines_read(), cause);
}

void text_table::refuse_further_cells(std::uint64_t line, std::string_view cells) const {
  lines_.fail(line, fmt::format("{0} is more than one cell: a {2} with a comma needs quotes, and other "
                                "columns need a header that names '{1}' and '{2}'",
                                in_quotes(cells), terms_.word, terms_.value));
}

}  // namespace uhs::detail
