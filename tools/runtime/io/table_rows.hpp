#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>

#include "table_layout.hpp"

namespace uhs::detail {

struct table_row {
  std::uint64_t line;
  /// Empty in a list.
  std::string_view word;
  std::string_view value;
  /// What stands between the cells.
  char delimiter;
};

/// Reads an order or a scheme table. Every part of a line goes to a row or to the skipped text.
class table_rows {
 public:
  /// Its errors name the cause alone.
  using row_taker = std::function<void(const table_row&)>;

  /// Where every word must have a row, a lost one shows. So a line that could be either is taken for a title,
  /// until blame_doubtful_title().
  enum class coverage : std::uint8_t { some_words, every_word };

  table_rows(line_reader& lines, const std::optional<alphabet>& given, const table_terms& terms,
             coverage covers, skipped_text& skipped)
      : lines_(lines), terms_(terms), splitter_(given), skipped_(skipped) {
    const std::vector<sampled_row> rows = skipped.first_rows(lines, splitter_);
    if (rows.empty() || (rows.size() == 1 && std::ranges::any_of(rows[0].fields, terms.names_word)))
      fail_as_empty(rows.empty() ? lines.lines_read() : rows[0].number);
    const table_inference inference(rows, splitter_, given, terms);
    layout_ = inference.infer();
    std::size_t titles = inference.titles_in(layout_);
    if (covers == coverage::every_word && titles < layout_.first) {
      doubtful_title_.emplace(rows[titles].number, rows[titles].text);
      titles = layout_.first;
    }
    skipped.expect_titles(std::span(rows).first(titles));
    if (!layout_.columns) return;
    header_line_ = rows[layout_.first - 1].number;
    split_cells(rows[layout_.first - 1].text, layout_.columns->delimiter, fields_);
    skipped.name_columns(fields_);
  }

  const table_layout& layout() const { return layout_; }

  /// For a file that lacks a row. Names the last few lines at which one may have been lost.
  [[noreturn]] void fail_as_incomplete(std::string cause) const {
    for (const std::uint64_t line : lines_without_rows_) cause += "; no row at " + lines_.place(line);
    lines_.fail(lines_.lines_read(), cause);
  }

  void for_each(const row_taker& take) {
    bool has_rows = false;
    while (const std::optional<numbered_line> line = lines_.next()) {
      const std::string_view comment = splitter_.split(line->text, fields_);
      if (fields_.empty() || skipped_.skips_as_title(*line)) {
        if (fields_.empty()) skipped_.comment(*line, comment, lines_);
        remember_as_without_row(line->number);
        continue;
      }
      if (!layout_.columns) skipped_.comment(*line, comment, lines_);
      read_row(*line, take);
      has_rows = true;
    }
    if (!has_rows) fail_as_empty(lines_.lines_read());
  }

  /// For a table that lacks a row: throws what is wrong with the title that may have been it.
  void blame_doubtful_title(const row_taker& take) {
    if (!doubtful_title_) return;
    splitter_.split(doubtful_title_->second, fields_);
    read_row({doubtful_title_->first, doubtful_title_->second}, take);
  }

 private:
  [[noreturn]] void fail_as_empty(std::uint64_t line) const {
    lines_.fail(line, fmt::format("no rows of a {} and its {}", terms_.word, terms_.value));
  }

  void remember_as_without_row(std::uint64_t line) {
    if (line == header_line_) return;
    if (lines_without_rows_.size() == 4) lines_without_rows_.erase(lines_without_rows_.begin());
    lines_without_rows_.push_back(line);
  }

  /// The fields are those of the line.
  void read_row(const numbered_line& line, const row_taker& take) {
    const table_row row = layout_.is_list
                              ? table_row{line.number, {}, number_in(line.text, fields_, ','), ' '}
                          : layout_.columns ? row_by_columns(line, *layout_.columns)
                                            : row_by_position(line);
    lines_.at_line(line.number, [&] {
      if (!layout_.is_list && row.word.empty())
        throw input_error(fmt::format("the {} is missing", terms_.word));
      take(row);
    });
  }

  /// An accountant's (5) is -5, so a cell keeps those brackets, and is then no number.
  static std::string_view number_in(std::string_view text, std::span<const std::string_view> fields,
                                    char delimiter) {
    const std::string_view number = span_of(fields);
    if (number.empty() || delimiter == ' ') return number;
    const auto start = static_cast<std::size_t>(number.data() - text.data());
    const bool has_brackets =
        text.substr(0, start).ends_with('(') && text.substr(start + number.size()).starts_with(')');
    return has_brackets ? text.substr(start - 1, number.size() + 2) : number;
  }

  table_row row_by_position(const numbered_line& line) const {
    if (fields_.size() == 1)
      lines_.fail(line.number, fmt::format("expected a {} and its {}, not {}", terms_.word, terms_.value,
                                           in_quotes(line.text)));
    const std::string_view gap = text_between(fields_[0].end(), fields_[1].begin());
    const char delimiter = delimiter_of(gap);
    const std::string_view value = number_in(line.text, std::span(fields_).subspan(1), delimiter);
    const bool is_quoted = gap.ends_with('"') && value.find('"') == std::string_view::npos;
    // A word of another length is refused for that.
    const bool has_word = fields_[0].size() == layout_.typical_word.size();
    if (has_word && !is_quoted && value.find(delimiter) != std::string_view::npos)
      refuse_further_cells(line.number, value);
    return {line.number, fields_[0], value, delimiter};
  }

  table_row row_by_columns(const numbered_line& line, const table_columns& columns) {
    const field_list& cells = row_.split(line, columns.delimiter, lines_);
    const auto fields_of = [&](std::size_t column) {
      const std::string_view cell = column < cells.size() ? cells[column] : "";
      skipped_.comment(line, splitter_.split(cell, fields_), lines_);
      return cell;
    };
    fields_of(columns.word);
    const std::string_view word = span_of(fields_);
    const std::string_view cell = fields_of(columns.value);
    const std::string_view value = number_in(cell, fields_, columns.delimiter);
    const std::size_t next = columns.value + 1;
    // One cell too many, and digits after the number: it may have been cut at its own comma.
    if (columns.delimiter == ',' && cells.size() > std::max(skipped_.columns(), next) &&
        !cells.back().empty() && !cells[next].empty() && is_digit(cells[next][0]))
      refuse_further_cells(line.number, span_of(std::span(cells).subspan(columns.value, 2)));
    skipped_.other_cells(line.number, cells, {columns.word, columns.value});
    return {line.number, word, value, columns.delimiter};
  }

  [[noreturn]] void refuse_further_cells(std::uint64_t line, std::string_view cells) const {
    lines_.fail(line, fmt::format("{0} is more than one cell: a {2} with a comma needs quotes, and other "
                                  "columns need a header that names '{1}' and '{2}'",
                                  in_quotes(cells), terms_.word, terms_.value));
  }

  line_reader& lines_;
  const table_terms& terms_;
  field_splitter splitter_;
  skipped_text& skipped_;
  table_layout layout_;
  std::optional<std::pair<std::uint64_t, std::string>> doubtful_title_;
  field_list fields_;
  row_splitter row_;
  std::uint64_t header_line_ = 0;
  std::vector<std::uint64_t> lines_without_rows_;
};

}  // namespace uhs::detail
