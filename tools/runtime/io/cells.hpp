#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "fields.hpp"
#include "line_reader.hpp"

/// Tables as spreadsheets write them: cells may be empty, and quoted ones may hold delimiters and line ends.
namespace uhs::detail {

/// What a table with this header has between its cells.
inline char delimiter_of(std::string_view header) {
  const std::size_t at = header.find_first_of("\t,;|");
  return at == std::string_view::npos ? ' ' : header[at];
}

enum class quoting : std::uint8_t { sound, open, stray };

/// Keeps empty cells, except that spaces run together. A quote counts only at the start of a cell.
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

/// Splits the row that starts at a line, and reads on while a quoted cell does.
class row_splitter {
 public:
  /// The cells last until the next call, here or on the lines.
  const field_list& split(const numbered_line& first, char delimiter, line_reader& lines) {
    quoting found = split_cells(first.text, delimiter, cells_);
    if (found != quoting::open) return cells_;
    for (joined_ = first.text; found == quoting::open;) {
      const std::optional<numbered_line> more = lines.next();
      if (!more || more->number - first.number > most_lines) break;
      if (more->goes_on || joined_.size() + more->text.size() > longest_line) break;
      joined_.append(" ").append(more->text);
      found = split_cells(joined_, delimiter, cells_);
    }
    // Rows that a stray quote swallowed would be lost.
    if (found != quoting::sound) lines.fail(first.number, "a quoted cell is not closed");
    return cells_;
  }

 private:
  static constexpr std::uint64_t most_lines = 200;

  std::string joined_;
  field_list cells_;
};

}  // namespace uhs::detail
