#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "titles.hpp"

namespace uhs::detail {

/// What a set, an order or a scheme table holds besides its rows. Their readers pass over text only through
/// this, so every token is read, named in a note, or an error.
class skipped_text {
 public:
  explicit skipped_text(std::string file) : file_(std::move(file)) {}

  /// The first rows that hold more than a comment, for a reader to find its layout in. They last until the
  /// lines are read on. Empty if the file has no such row.
  std::vector<sampled_row> first_rows(line_reader& lines, const field_splitter& splitter) {
    field_list fields;
    while (!lines.unread().empty()) {
      std::vector<sampled_row> rows = rows_at_hand(lines, splitter);
      if (!rows.empty()) return rows;
      while (lines.has_buffered_line()) {
        const numbered_line line = *lines.next();
        comment(line, splitter.split(line.text, fields), lines);
      }
    }
    return {};
  }

  /// As count_titles() found them.
  void expect_titles(std::span<const sampled_row> titles) {
    for (const sampled_row& title : titles) titles_.emplace_back(title.text);
  }
  bool is_past_titles() const { return titles_seen_ == titles_.size(); }

  /// For a line that holds more than a comment. A header may come again where files were joined.
  bool skips_as_title(const numbered_line& line) {
    if (!is_past_titles()) {
      ++titles_seen_;
      notes_.push_back(fmt::format("{}:{}: skipped the header {}", file_, line.number, in_quotes(line.text)));
      return true;
    }
    if (std::ranges::find(titles_, line.text) == titles_.end()) return false;
    add("repeated header{}", line.number, line.text);
    return true;
  }

  void name_columns(const field_list& names) {
    for (const std::string_view name : names) columns_.push_back("cell{} of the column " + in_quotes(name));
  }
  std::size_t columns() const { return columns_.size(); }

  void other_cells(std::uint64_t line, const field_list& cells, std::initializer_list<std::size_t> used) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (cells[i].empty() || std::ranges::find(used, i) != used.end()) continue;
      add(i < columns() ? columns_[i] : std::string_view("cell{} past the last column"), line, cells[i]);
    }
  }

  /// `text` may be empty. The rest of a comment that is cut into pieces would pass for rows.
  void comment(const numbered_line& line, std::string_view text, const line_reader& lines) {
    if (text.empty()) return;
    if (line.goes_on) lines.fail_as_too_long(line.number);
    add("comment{}", line.number, text);
  }
  void value(std::uint64_t line, std::string_view text) { add("value{} beside the words", line, text); }

  /// `what` has {} where a plural takes its s.
  void add(std::string_view what, std::uint64_t line, std::string_view text) {
    const auto known = std::ranges::find(kinds_, what, &kind::what);
    if (known != kinds_.end()) {
      ++known->count;
    } else {
      kinds_.push_back({std::string(what), line, in_quotes(text), 1});
    }
  }

  std::vector<std::string> notes() const {
    std::vector<std::string> all = notes_;
    for (const kind& k : kinds_) {
      const std::size_t plural = k.what.find("{}");
      all.push_back(fmt::format("{}:{}: ignored {} {}{}{}{} {}", file_, k.first_line, k.count,
                                k.what.substr(0, plural), k.count == 1 ? "" : "s", k.what.substr(plural + 2),
                                k.count == 1 ? ":" : ", the first", k.first_text));
    }
    return all;
  }

 private:
  struct kind {
    std::string what;
    std::uint64_t first_line;
    std::string first_text;
    std::uint64_t count;
  };

  static std::vector<sampled_row> rows_at_hand(line_reader& lines, const field_splitter& splitter) {
    constexpr std::size_t most_rows = 1000;
    std::vector<sampled_row> rows;
    std::string_view rest = lines.unread();
    for (std::uint64_t number = lines.lines_read() + 1; !rest.empty() && rows.size() < most_rows; ++number) {
      const std::string_view text = rest.substr(0, rest.find_first_of("\r\n"));
      rest.remove_prefix(text.size());
      rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest.size()));
      if (field_list fields = splitter.split(text); !fields.empty())
        rows.push_back({number, text, std::move(fields)});
    }
    return rows;
  }

  std::string file_;
  std::vector<std::string> titles_;
  std::size_t titles_seen_ = 0;
  /// What a note calls the cells of each column.
  std::vector<std::string> columns_;
  std::vector<std::string> notes_;
  std::vector<kind> kinds_;
};

}  // namespace uhs::detail
