#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "fields.hpp"
#include "line_reader.hpp"

/// The one reader of sets, orders and scheme tables in plain text. Every token goes to its caller, is named
/// in a note, or is an error with its line.
namespace uhs::detail {

/// It names the cause alone.
[[noreturn]] void refuse_letter(char c, std::string_view word, const alphabet& symbols);

/// A whole number below the bound, which a spreadsheet may have written as 1.0 or 1E+00.
std::optional<std::uint64_t> whole_number_in(std::string_view text, std::uint64_t bound);

/// Tallies what is passed over, for a note on each kind.
class skipped_text {
 public:
  explicit skipped_text(const line_reader& lines) : lines_(lines) {}

  /// `what` has {} where a plural takes its s.
  void add(std::string_view what, std::uint64_t line, std::string_view text);
  void title(const numbered_line& line);
  /// `text` may be empty.
  void comment(const numbered_line& line, std::string_view text);
  void report(const reading_options& options) const;

 private:
  struct tally {
    std::string what;
    std::uint64_t first_line;
    std::string first_text;
    std::uint64_t count;
  };

  const line_reader& lines_;
  std::vector<std::string> titles_;
  std::vector<tally> tallies_;
};

enum class table_kind : std::uint8_t { set, order, scheme };

/// What messages call the two columns of a kind of table, and what its header may. A set has no values.
struct table_terms {
  table_kind kind;
  std::string_view word, value;
  bool (*names_word)(std::string_view);
  bool (*names_value)(std::string_view) = nullptr;
  /// Counts only where no column has a name of the first kind.
  bool (*suggests_value)(std::string_view) = nullptr;
};

struct sampled_row {
  std::uint64_t number;
  std::string_view text;
  /// Under a header that names the columns, those of the word's cell alone.
  field_list fields;
};

/// Only a set may be FASTA, and only an order may be a list of numbers without their words.
enum class table_form : std::uint8_t { fields, named_columns, fasta, list };

struct table_layout {
  table_form form = table_form::fields;
  /// Among the sampled rows, the first that is sound or follows the header.
  std::size_t first = 0;
  /// Fewer than `first` if a row above that may be a damaged one.
  std::size_t titles = 0;
  char delimiter = 0;
  std::size_t word_column = 0;
  /// In a set, that of the words again.
  std::size_t value_column = 0;
  std::optional<alphabet> given;
  /// Whether the words are digits, which look like the numbers that may stand beside them.
  bool numeric = false;
  /// One that shows the words' length and letters; empty if no row has any.
  std::string typical_word = {};

  bool is_word(std::string_view field) const;
};

/// There must be some rows.
table_layout infer_layout(std::span<sampled_row> rows, const field_splitter& splitter,
                          const std::optional<alphabet>& given, const table_terms& terms);

struct table_row {
  std::uint64_t line;
  /// Empty in a list.
  std::string_view word;
  std::string_view value;
  char delimiter;
};

class text_table {
 public:
  text_table(line_reader& lines, const std::optional<alphabet>& given, const table_terms& terms,
             skipped_text& skipped);

  const table_layout& layout() const { return layout_; }
  /// The first rows that hold more than a comment, if any do. They last until the lines are read on.
  std::span<const sampled_row> sample() const { return sample_; }

  using word_test = std::function<bool(std::string_view)>;
  /// Passes over titles, blanks and comments. Under a header, a line that starts like a comment is a row if
  /// it has the cells of one, and is_word() holds in the word's place.
  std::optional<numbered_line> next_line(const word_test& is_word = nullptr);
  /// Those of the last line, or after by_columns() those of its word's cell.
  const field_list& fields() const { return fields_; }
  table_row by_columns(const numbered_line& line);

  /// For a word and a value in each row. The errors of take() name the cause alone.
  void for_each_row(const std::function<void(const table_row&)>& take);
  /// For a file that lacks a row. Names the last few lines at which one may have been lost.
  [[noreturn]] void fail_as_incomplete(std::string cause) const;

 private:
  void take_sample();
  bool skips_as_title(const numbered_line& line);
  bool has_id_with_hash(std::string_view text, const word_test& is_word);
  void read_cells(const numbered_line& first);
  table_row by_position(const numbered_line& line) const;
  [[noreturn]] void refuse_further_cells(std::uint64_t line, std::string_view cells) const;

  line_reader& lines_;
  const table_terms& terms_;
  field_splitter splitter_;
  skipped_text& skipped_;
  std::vector<sampled_row> sample_;
  table_layout layout_;
  std::vector<std::string> titles_;
  /// What a note calls the cells of each column.
  std::vector<std::string> columns_;
  std::vector<std::uint64_t> lines_without_rows_;
  field_list fields_;
  field_list cells_;
  std::string joined_;
};

}  // namespace uhs::detail
