#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include <uhs/runtime/resources.hpp>
#include "text_table.hpp"

/// What orders and scheme tables are read into: a number for each word.
namespace uhs::detail {

inline constexpr std::uint64_t max_table_words = std::uint64_t{1} << 30;

inline void require_table_size(shape s, std::string_view word) {
  if (!has_at_most(s, max_table_words)) {
    throw limit_error(fmt::format("there are {0}^{1} {2}s of {1} letters, past the limit of 2^30 for a table",
                                  s.sigma, s.w, word));
  }
  require_memory(word_count(s) * sizeof(std::uint32_t), s);
}

/// The letters that a table's words start with, and the most that they may come to.
struct table_letters {
  alphabet first;
  /// Digits show their alphabet only as they come.
  unsigned most;
  bool is_inferred;
};

inline table_letters letters_of(std::string_view word, const std::optional<alphabet>& given) {
  const bool has_digits = !word.empty() && is_digit(word[0]);
  if (given && (has_digits || given->symbols() != "0123")) return {*given, given->sigma(), false};
  return has_digits ? table_letters{alphabet::digits(2), 10, true}
                    : table_letters{alphabet::dna(), 4, !given};
}

/// A number for each word, by its code. Memory follows the words that there are, not the rows of a file.
class word_cells {
 public:
  static constexpr std::uint32_t unlisted = ~std::uint32_t{0};

  /// `word` is what the user calls one.
  word_cells(const table_letters& letters, unsigned length, std::string_view word)
      : letters_(letters), symbols_(letters.first), length_(length), word_(word) {}

  const alphabet& symbols() const { return symbols_; }
  shape words() const { return {symbols_.sigma(), length_}; }
  std::uint64_t listed() const { return listed_; }
  std::vector<std::uint32_t>& by_code() { return cells_; }
  /// Says why the alphabet is as large as it is; empty if no digit has widened it.
  const std::string& widening() const { return widening_; }

  word_code code_of(const table_row& row, const line_reader& lines) {
    word_code code = 0;
    for (const char c : row.word) {
      const letter x = symbols_.find(c);
      if (x == alphabet::no_letter) return widen_for(c, row, lines), code_of(row, lines);
      code = code * symbols_.sigma() + x;
    }
    require_length(row.word);
    if (cells_.empty()) widen(symbols_);
    return code;
  }

  std::uint32_t operator[](word_code code) const { return cells_[code]; }
  /// For a word that is not listed yet.
  void assign(word_code code, std::uint32_t value) {
    cells_[code] = value;
    ++listed_;
  }

  /// Codes the words so far again.
  void widen(const alphabet& symbols) {
    const shape wider{symbols.sigma(), length_};
    validate(wider);
    require_table_size(wider, word_);
    std::vector<std::uint32_t> cells(word_count(wider), unlisted);
    for (word_code x = 0; x < cells_.size(); ++x) {
      if (cells_[x] != unlisted) cells[encode(decode(x, words()), wider.sigma)] = cells_[x];
    }
    cells_ = std::move(cells);
    symbols_ = symbols;
  }

 private:
  void require_length(std::string_view word) const {
    if (word.size() == length_) return;
    throw input_error(fmt::format("{} has {} letters, but a {} here has {}{}", in_quotes(word), word.size(),
                                  word_, length_, all_digits(word) ? " (were leading zeros dropped?)" : ""));
  }

  void widen_for(char c, const table_row& row, const line_reader& lines) {
    const bool may_widen = letters_.most > symbols_.sigma();
    const unsigned sigma = is_digit(c) ? static_cast<unsigned>(c - '0') + 1 : max_sigma + 1;
    if (!may_widen || sigma > letters_.most ||
        (letters_.is_inferred && !has_at_most({sigma, length_}, max_table_words))) {
      const alphabet shown = may_widen && !letters_.is_inferred ? alphabet::digits(letters_.most) : symbols_;
      refuse_letter(c, row.word, shown);
    }
    require_length(row.word);
    widen(alphabet::digits(letters_.is_inferred ? sigma : letters_.most));
    widening_ = fmt::format("{}: inferred the alphabet {} from {}", lines.place(row.line), symbols_.symbols(),
                            in_quotes(row.word));
  }

  table_letters letters_;
  alphabet symbols_;
  unsigned length_;
  std::string_view word_;
  std::vector<std::uint32_t> cells_;
  std::uint64_t listed_ = 0;
  std::string widening_;
};

/// Reads the ranks of an order, which may be any numbers, and turns them into whole ones in the same order.
/// Until then a cell holds a small whole rank itself, or else the place of a larger or a real one.
class rank_column {
 public:
  explicit rank_column(std::optional<char> decimal_mark);
  ~rank_column();

  std::uint32_t cell_for(const table_row& row);
  /// Whether a row repeats the rank of a cell.
  bool holds(std::uint32_t cell, const table_row& row);
  /// After the last row.
  void settle(std::span<std::uint32_t> cells, const line_reader& lines, const reading_options& options);

 private:
  struct exact_rank;

  void weigh_decimal_comma(const table_row& row, std::optional<std::uint64_t> whole);
  void settle_mark(const line_reader& lines, const reading_options& options) const;

  std::optional<char> mark_;
  std::vector<exact_rank> others_;
  std::uint64_t first_real_line_ = 0;
  bool could_have_commas_ = true;
  /// One bit each for ranks that are plain, that have a point, and that have a comma.
  unsigned spellings_ = 0;
  std::string first_sign_;
  std::uint64_t first_sign_line_ = 0;
  bool is_point_likely_ = false;
};

}  // namespace uhs::detail
