#pragma once

#include <algorithm>
#include <bit>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "word_cells.hpp"

namespace uhs::detail {

/// Reads the ranks of an order, which may be any numbers, and turns them into whole ones in the same order.
/// Until then a cell holds a small whole rank itself, or else the place of a larger or a real one.
class rank_column {
 public:
  explicit rank_column(std::optional<char> decimal_mark) : mark_(decimal_mark) {}

  written_number read(const table_row& row) {
    if (row.value.empty()) throw input_error("the rank is missing");
    const char mark = mark_.value_or('.');
    const std::optional<written_number> rank = number_written_as(row.value, mark);
    if (!rank && number_written_as(row.value, mark == '.' ? ',' : '.')) {
      throw input_error(fmt::format("the rank {} is a number only with --decimal-mark {}",
                                    in_quotes(row.value), mark == '.' ? "comma" : "point"));
    }
    if (!rank) throw input_error(fmt::format("the rank {} is not a finite number", in_quotes(row.value)));
    if (!mark_ && could_have_commas_) weigh_decimal_comma(row, *rank);
    if (!rank->whole && first_real_line_ == 0) first_real_line_ = row.line;
    return *rank;
  }

  std::uint32_t cell_for(const written_number& rank) {
    if (rank.whole && *rank.whole < first_place) return static_cast<std::uint32_t>(*rank.whole);
    others_.push_back(rank.value);
    return first_place + static_cast<std::uint32_t>(others_.size() - 1);
  }
  bool holds(std::uint32_t cell, const written_number& rank) const {
    return cell < first_place ? rank.whole == cell : others_[cell - first_place] == rank.value;
  }

  /// After the last row.
  void settle(std::span<std::uint32_t> cells, const line_reader& lines, const reading_options& options) {
    settle_mark(lines, options);
    if (first_real_line_ != 0)
      options.note(lines.place(first_real_line_) + ": the ranks are real numbers; the least comes first");
    if (others_.empty()) return;
    std::vector<std::pair<decimal, std::uint32_t*>> sorted;
    for (std::uint32_t& cell : cells) {
      if (cell != word_cells::unlisted) sorted.emplace_back(value_of(cell), &cell);
    }
    std::ranges::sort(sorted);
    std::uint32_t rank = 0;
    for (std::size_t i = 0; i < sorted.size(); ++i) {
      if (i > 0 && sorted[i].first != sorted[i - 1].first) ++rank;
      *sorted[i].second = rank;
    }
  }

 private:
  static constexpr std::uint32_t first_place = std::uint32_t{1} << 31;

  decimal value_of(std::uint32_t cell) const {
    if (cell >= first_place) return others_[cell - first_place];
    return number_written_as(std::to_string(cell)).value_or(written_number{}).value;
  }

  /// Beside 814, is 1.924 the less or the greater? Some other rank, such as 0.5 or 2048, usually tells.
  void weigh_decimal_comma(const table_row& row, const written_number& rank) {
    const std::size_t sign = row.value.find_first_of(".,");
    if (sign == std::string_view::npos) {
      could_have_commas_ = row.value.size() <= 3 || rank.whole.value_or(0) < 1000;
      if (rank.whole != 0U) spellings_ |= 1U;
      return;
    }
    could_have_commas_ = number_written_as(row.value, ',').has_value();
    spellings_ |= row.value[sign] == '.' ? 2U : 4U;
    if (first_sign_.empty()) {
      first_sign_ = in_quotes(row.value);
      first_sign_line_ = row.line;
      // Semicolons come from countries that write a decimal comma, and commas from those that do not.
      is_point_likely_ = row.delimiter == ',' || (row.delimiter != ';' && row.value[sign] == ',');
    }
  }

  void settle_mark(const line_reader& lines, const reading_options& options) const {
    if (!could_have_commas_ || std::popcount(spellings_) < 2) return;
    if (!is_point_likely_) {
      lines.fail(first_sign_line_,
                 "the rank " + first_sign_ + " can be read in two ways; give --decimal-mark point or comma");
    }
    options.note(
        fmt::format("{}: in ranks such as {}, took a point for the decimal mark and a comma for "
                    "thousands; --decimal-mark comma swaps them",
                    lines.place(first_sign_line_), first_sign_));
  }

  std::optional<char> mark_;
  std::vector<decimal> others_;
  std::uint64_t first_real_line_ = 0;
  bool could_have_commas_ = true;
  /// One bit each for ranks that are plain, that have a point, and that have a comma.
  unsigned spellings_ = 0;
  std::string first_sign_;
  std::uint64_t first_sign_line_ = 0;
  bool is_point_likely_ = false;
};

}  // namespace uhs::detail
