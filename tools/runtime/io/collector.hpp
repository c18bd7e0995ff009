#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include <uhs/mds/mask.hpp>
#include <uhs/runtime/set_reader.hpp>
#include <uhs/sampling/hot.hpp>
#include "line_reader.hpp"
#include "numbers.hpp"
#include "word_store.hpp"

namespace uhs::detail {

/// Gathers words into a set, and settles the alphabet and the word length as they come.
/// Its errors name the cause alone; the caller knows the line.
class word_collector {
 public:
  /// peak_bytes(shape) is what the whole job will need, so that it can be refused at the first word.
  word_collector(const set_hints& hints, storage kind, std::function<std::uint64_t(shape)> peak_bytes)
      : hints_(hints), kind_(kind), peak_bytes_(std::move(peak_bytes)), symbols_(hints.symbols) {}

  std::uint64_t words_read() const { return words_read_; }
  std::uint64_t distinct_words() const { return set_ ? set_->size() : 0; }
  /// Settled by the first word, unless it was given.
  const std::optional<alphabet>& symbols() const { return symbols_; }
  void note(std::string text) { notes_.push_back(std::move(text)); }
  /// As it was given, or settled by the first word.
  std::optional<unsigned> word_length() const { return set_ ? w_ : hints_.w; }
  bool is_word(std::string_view text) const {
    return set_ && text.size() == w_ && spells_word(text, *symbols_);
  }

  /// For a file that states what it holds.
  void expect(const alphabet& symbols, unsigned w) {
    const bool only_sigma_given =
        symbols_ && symbols_->symbols() == alphabet::digits(symbols.sigma()).symbols();
    if (!set_) start(symbols_ && !only_sigma_given ? *symbols_ : symbols, hints_.w.value_or(w));
    is_stated_ = true;
    if (const shape stated{symbols.sigma(), w}; stated != set_shape())
      throw input_error(fmt::format("the file has {}, not {}", describe(stated), describe(set_shape())));
  }

  void add_word(std::string_view text, const line_reader& lines, std::uint64_t line) {
    if (!set_ && text.empty()) throw input_error("a word is empty");
    if (!set_) {
      start_with(text);
      if (!hints_.w) length_set_at_ = lines.place(line);
    }
    word_.clear();
    for (const char c : text) {
      word_.push_back(symbols_->find(c));
      if (word_.back() == alphabet::no_letter) {
        widen_for(c, text, lines.place(line));
        return add_word(text, lines, line);
      }
    }
    if (text.size() != w_) refuse_length(text);
    set_->add(word_);
    ++words_read_;
  }

  /// `coded_in` is the alphabet that the file states, if it does; the order of its letters may be another.
  void add_integer(std::string_view text, const std::optional<alphabet>& coded_in = {}) {
    if (!hints_.w && !is_stated_)
      throw input_error("integer codes need the word length (-w or -k), and -s or -a");
    if (!set_) start(symbols_.value_or(alphabet::digits(2)), *hints_.w);
    has_integers_ = true;
    if (!all_digits(text)) throw input_error(in_quotes(text) + " is not an integer code");
    const std::optional<word_code> code = code_in(text, set_shape());
    if (!code) {
      throw input_error(fmt::format("{} is out of range: codes at {} are below sigma^w, and fit 64 bits",
                                    in_quotes(text), describe(set_shape())));
    }
    if (coded_in && coded_in->symbols() != symbols_->symbols()) {
      set_->add(symbols_->read(coded_in->spell(*code, w_)));
    } else if (set_->is_table()) {
      set_->add(*code);
    } else {
      set_->add(decode(*code, set_shape()));
    }
    ++words_read_;
  }

  /// The common case, at speed: takes lines that are one sound word and nothing else, as far as they go.
  [[UHS_HOT]] void add_plain_lines(line_reader& lines) {
    if (!set_ || !set_->is_table()) return;
    const std::string_view text = lines.unread();
    const alphabet& symbols = *symbols_;
    const std::size_t w = w_;
    const unsigned sigma = symbols.sigma();
    std::size_t at = 0;
    std::uint64_t taken = 0;
    for (; at + w + 1 < text.size() && (text[at + w] == '\n' || text[at + w] == '\r'); ++taken) {
      word_code code = 0;
      unsigned seen = 0;
      for (std::size_t i = at; i < at + w; ++i) {
        const letter x = symbols.find(text[i]);
        seen |= x;
        code = code * sigma + x;
      }
      if (seen == alphabet::no_letter) break;
      set_->add(code);
      at += w + (text[at + w] == '\r' && text[at + w + 1] == '\n' ? 2 : 1);
    }
    lines.skip(at, taken);
    words_read_ += taken;
  }

  loaded_members finish() {
    if (!widened_at_.empty()) require_every_digit();
    const std::uint64_t duplicates =
        words_read_ -
        std::visit([](const auto& set) -> std::uint64_t { return set.size(); }, set_->settled());
    if (!hints_.w && !is_stated_) note(fmt::format("inferred w = {}", w_));
    if (!is_stated_ && (!hints_.symbols || hints_.symbols->symbols() != symbols_->symbols())) {
      note(fmt::format("{} the alphabet {}", has_integers_ ? "assumed" : "inferred", symbols_->symbols()));
    }
    if (has_integers_ && !is_stated_) note("read integers as word codes");
    if (duplicates > 0) note(fmt::format("{} duplicate {}", duplicates, duplicates == 1 ? "word" : "words"));
    return {std::move(set_->settled()), *symbols_, duplicates, std::move(notes_)};
  }

 private:
  shape set_shape() const { return {symbols_->sigma(), w_}; }

  void start_with(std::string_view word) {
    const bool only_sigma_given = symbols_ && symbols_->symbols() == "0123";
    const alphabet symbols = symbols_ && !only_sigma_given ? *symbols_
                             : is_digit(word[0])           ? symbols_.value_or(alphabet::digits(2))
                                                           : alphabet::dna();
    symbols_ = symbols;
    for (const char c : word) {  // Before the length can pass for too large a job.
      if (symbols.find(c) == alphabet::no_letter && !may_widen_for(c)) refuse_letter(c, word);
    }
    start(symbols, hints_.w.value_or(static_cast<unsigned>(word.size())));
  }

  void start(const alphabet& symbols, unsigned w) {
    const shape s{symbols.sigma(), w};
    validate(s);
    require_memory(peak_bytes_(s), s);
    set_.emplace(s, kind_);
    symbols_ = symbols;
    w_ = w;
  }

  bool may_widen_for(char c) const {
    return !hints_.symbols && !has_integers_ && !is_stated_ && is_digit(c) && symbols_->find('0') == 0;
  }

  [[noreturn]] void refuse_letter(char c, std::string_view word) const {
    throw input_error(fmt::format("{} in {} is not in the alphabet {}", character_in_quotes(c, word),
                                  in_quotes(word), symbols_->symbols()));
  }

  [[noreturn]] void refuse_length(std::string_view word) const {
    const char* const hint = all_digits(word)
                                 ? " (were leading zeros dropped? integer codes need -s and the word length)"
                             : word.size() == 2 * std::size_t{w_} && words_read_ > 0
                                 ? " (were two files joined without a newline?)"
                                 : "";
    if (words_read_ == 0 && hints_.w) {
      throw input_error(fmt::format("{} has {} letters, but words of {} were asked for{}", in_quotes(word),
                                    word.size(), w_, hint));
    }
    throw input_error(fmt::format("mixed lengths: {} has {} letters, not {}{}{}{}", in_quotes(word),
                                  word.size(), w_, length_set_at_.empty() ? "" : " as at ", length_set_at_,
                                  hint));
  }

  /// Digits show their alphabet only as they come, so the words so far are coded again.
  void widen_for(char c, std::string_view word, std::string place) {
    if (!may_widen_for(c)) refuse_letter(c, word);
    if (word.size() != w_) refuse_length(word);
    const shape wider{static_cast<unsigned>(c - '0') + 1, w_};
    if (kind_ == storage::table &&
        (!has_at_most(wider, max_words) ||
         (!has_at_most(wider, 1 << 20) && peak_bytes_(wider) > available_memory())))
      refuse_letter(c, word);
    word_store before = std::move(*set_);
    start(alphabet::digits(wider.sigma), w_);
    before.for_each([&](letter_view old) {
      set_->add(old);
      return true;
    });
    widened_at_ = std::move(place);
  }

  /// One stray digit must not pass for a larger alphabet.
  void require_every_digit() {
    const unsigned sigma = symbols_->sigma();
    std::uint64_t used = 0;
    set_->for_each([&](letter_view word) {
      for (const letter x : word) set_bit(used, x);
      return count_bits(used) < sigma;
    });
    if (count_bits(used) < sigma) {
      throw input_error(
          fmt::format("{}: the digit {} occurs, but {} never does; if that is right, give -s {}", widened_at_,
                      sigma - 1, lowest_bit(~used), sigma));
    }
  }

  const set_hints& hints_;
  storage kind_;
  std::function<std::uint64_t(shape)> peak_bytes_;
  std::optional<alphabet> symbols_;
  std::optional<word_store> set_;
  letters word_;
  unsigned w_ = 0;
  bool has_integers_ = false;
  bool is_stated_ = false;
  std::string length_set_at_;
  std::string widened_at_;
  std::uint64_t words_read_ = 0;
  std::vector<std::string> notes_;
};

}  // namespace uhs::detail
