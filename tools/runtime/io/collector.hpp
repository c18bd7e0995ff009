#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include <uhs/runtime/set_reader.hpp>
#include "text_table.hpp"

namespace uhs::detail {

enum class storage : std::uint8_t { table, least_memory };

/// Gathers words into a set, and settles the alphabet and the word length as they come.
/// Its errors name the cause alone; the caller knows the line.
class word_collector {
 public:
  /// peak_bytes(shape) is what the whole job will need, so that it can be refused at the first word.
  word_collector(const set_hints& hints, storage kind, std::function<std::uint64_t(shape)> peak_bytes)
      : hints_(hints), kind_(kind), peak_bytes_(std::move(peak_bytes)), symbols_(hints.symbols) {}

  const set_hints& hints() const { return hints_; }
  std::uint64_t words_read() const { return words_read_; }
  /// It leaves out the few that wait.
  std::uint64_t distinct_words() const { return distinct_; }
  /// Each is as it was given, or as the first word settled it.
  const std::optional<alphabet>& symbols() const { return symbols_; }
  std::optional<unsigned> word_length() const { return set_ ? w_ : hints_.w; }
  bool is_word(std::string_view text) const {
    return set_ && text.size() == w_ && spells_word(text, *symbols_);
  }
  void note(std::string text) { notes_.push_back(std::move(text)); }

  /// For a file that states what it holds.
  void expect(const alphabet& symbols, unsigned w);
  void add_word(std::string_view text, const line_reader& lines, std::uint64_t line);
  /// `coded_in` is the alphabet that the file states, if it does; the order of its letters may be another.
  void add_integer(std::string_view text, const std::optional<alphabet>& coded_in = {});
  /// The common case, at speed: takes lines that are one sound word and nothing else, as far as they go.
  void add_plain_lines(line_reader& lines);
  loaded_members finish();

 private:
  shape set_shape() const { return {symbols_->sigma(), w_}; }
  word_set* table() { return set_ ? std::get_if<word_set>(&*set_) : nullptr; }
  void start(const alphabet& symbols, unsigned w);
  void insert(letter_view word);
  void insert(word_set& table, word_code code);
  void flush();
  bool may_widen_for(char c) const;
  void widen_for(char c, std::string_view word);
  void require_every_digit() const;
  [[noreturn]] void refuse_length(std::string_view word) const;

  const set_hints& hints_;
  storage kind_;
  std::function<std::uint64_t(shape)> peak_bytes_;
  std::optional<alphabet> symbols_;
  unsigned w_ = 0;
  /// A table, or a list for as long as that is smaller.
  std::optional<std::variant<word_set, word_list>> set_;
  std::array<word_code, 128> waiting_{};
  std::size_t waiting_size_ = 0;
  letters word_;
  bool has_integers_ = false;
  bool is_stated_ = false;
  std::string length_set_at_;
  std::string widened_at_;
  std::uint64_t words_read_ = 0;
  std::uint64_t distinct_ = 0;
  std::vector<std::string> notes_;
};

/// Empty unless the text is a number below sigma^w that fits a code.
std::optional<word_code> code_in(std::string_view text, shape s);
/// How many of a line's numbers are its list. In "0,4,10<TAB>11" the 11 is about the list, and no part of it.
/// Empty if a number stands apart in some other way.
std::optional<std::size_t> listed_among(const field_list& fields);

struct digit_layout {
  set_notation notation = set_notation::words;
  /// Whether each row is a word and its count.
  bool has_counts = false;
};
/// For a set whose words are digits. It refuses one that could be read in two ways.
digit_layout infer_digits(const text_table& table, const set_hints& hints, const line_reader& lines);

/// Reads a list, a table or k-mer FASTA.
void read_plain_set(line_reader& lines, word_collector& words, skipped_text& skipped);
bool starts_json(std::string_view text);
/// Reads the object that a command writes with --json, with its keys in any order.
void read_json_set(line_reader& lines, word_collector& words, skipped_text& skipped);

}  // namespace uhs::detail
