#pragma once

#include <array>
#include <charconv>
#include <optional>
#include <string>
#include <vector>

#include <uhs/mds/mask.hpp>
#include <uhs/runtime/memory.hpp>
#include <uhs/runtime/reader/layout.hpp>

namespace uhs {

struct loaded_set {
  word_set words;
  alphabet symbols;
  std::uint64_t duplicates = 0;
  /// What was inferred or skipped, for the user to see.
  std::vector<std::string> notes;
};

namespace detail {

/// Gathers words into a set, and settles the alphabet and the word length as they come.
/// Its errors name the cause alone; the caller knows the line.
class word_collector {
 public:
  /// peak_bytes(shape) is what the whole job will need, so that it can be refused at the first word.
  word_collector(const set_hints& hints, std::function<std::uint64_t(shape)> peak_bytes)
      : hints_(hints), peak_bytes_(std::move(peak_bytes)), symbols_(hints.symbols) {}

  std::uint64_t words_read() const { return words_read_; }
  void note(std::string text) { notes_.push_back(std::move(text)); }

  void add_word(std::string_view text, const line_reader& lines, std::uint64_t line) {
    if (!set_) start_with(text);
    word_code code = 0;
    for (const char c : text) {
      const letter x = symbols_->find(c);
      if (x == alphabet::no_letter) {
        widen_for(c, text, fmt::format("{}:{}", lines.name(), line));
        return add_word(text, lines, line);
      }
      code = code * symbols_->sigma() + x;
    }
    if (text.size() != w_) {
      throw input_error(
          fmt::format("mixed lengths: {} has {} letters, not {}{}", quoted(text), text.size(), w_,
                      all_digits(text) ? " (were leading zeros dropped? integer codes need -s and -w)" : ""));
    }
    add(code);
  }

  void add_integer(std::string_view text) {
    if (!hints_.w) throw input_error("integer codes need -w, and -s or -a");
    if (!set_) start(symbols_.value_or(alphabet::digits(2)), *hints_.w);
    has_integers_ = true;
    if (!all_digits(text)) throw input_error(quoted(text) + " is not an integer code");
    word_code code = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), code).ec != std::errc{} ||
        code >= set_->universe()) {
      throw input_error(fmt::format("{} is out of range: codes at {} are below {}", quoted(text),
                                    describe(set_->shape()), set_->universe()));
    }
    add(code);
  }

  /// The common case, at speed: takes lines that are one sound word and nothing else, as far as they go.
  void add_plain_lines(line_reader& lines) {
    if (!set_) return;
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
      add(code);
      at += w + (text[at + w] == '\r' && text[at + w + 1] == '\n' ? 2 : 1);
    }
    lines.skip(at, taken);
  }

  loaded_set finish() {
    flush();
    if (!widened_at_.empty()) require_every_digit();
    const std::uint64_t duplicates = words_read_ - set_->size();
    if (!hints_.w) note(fmt::format("inferred w = {}", w_));
    if (!hints_.symbols || hints_.symbols->symbols() != symbols_->symbols()) {
      note(fmt::format("{} the alphabet {}", has_integers_ ? "assumed" : "inferred", symbols_->symbols()));
    }
    if (has_integers_) note("read integers as word codes");
    if (duplicates > 0) note(fmt::format("{} duplicate {}", duplicates, duplicates == 1 ? "word" : "words"));
    return {std::move(*set_), *symbols_, duplicates, std::move(notes_)};
  }

 private:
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
    require_memory(peak_bytes_({symbols.sigma(), w}), {symbols.sigma(), w});
    set_ = large_word_set({symbols.sigma(), w});
    symbols_ = symbols;
    w_ = w;
  }

  bool may_widen_for(char c) const {
    return !hints_.symbols && !has_integers_ && is_digit(c) && symbols_->find('0') == 0;
  }

  [[noreturn]] void refuse_letter(char c, std::string_view word) const {
    throw input_error(fmt::format("{} in {} is not in the alphabet {}", quoted({&c, 1}), quoted(word),
                                  symbols_->symbols()));
  }

  /// Digits show their alphabet only as they come, so the words so far are coded again.
  void widen_for(char c, std::string_view word, std::string place) {
    if (!may_widen_for(c)) refuse_letter(c, word);
    if (word.size() != w_)
      throw input_error(fmt::format("mixed lengths: {} has {} letters, not {} (integer codes need -s and -w)",
                                    quoted(word), word.size(), w_));
    const shape wider{static_cast<unsigned>(c - '0') + 1, w_};
    if (!has_at_most(wider, max_words) ||
        (!has_at_most(wider, 1 << 20) && peak_bytes_(wider) > available_memory()))
      refuse_letter(c, word);
    flush();
    const word_set before = std::move(*set_);
    start(alphabet::digits(wider.sigma), w_);
    before.for_each([&](word_code x) { set_->insert(encode(decode(x, before.shape()), wider.sigma)); });
    widened_at_ = std::move(place);
  }

  /// One stray digit must not pass for a larger alphabet.
  void require_every_digit() const {
    const unsigned sigma = symbols_->sigma();
    std::uint64_t used = 0;
    set_->for_each([&](word_code x) {
      for (unsigned i = 0; i < w_ && count_bits(used) < sigma; ++i, x /= sigma)
        set_bit(used, static_cast<unsigned>(x % sigma));
    });
    if (count_bits(used) < sigma) {
      throw input_error(
          fmt::format("{}: the digit {} occurs, but {} never does; if that is right, give -s {}", widened_at_,
                      sigma - 1, lowest_bit(~used), sigma));
    }
  }

  /// Insertions wait in a batch while their part of the table is fetched.
  void add(word_code code) {
    __builtin_prefetch(set_->limbs().data() + code / 64, 1);
    waiting_[waiting_size_++] = code;
    ++words_read_;
    if (waiting_size_ == waiting_.size()) flush();
  }

  void flush() {
    for (std::size_t i = 0; i < waiting_size_; ++i) set_->insert(waiting_[i]);
    waiting_size_ = 0;
  }

  const set_hints& hints_;
  std::function<std::uint64_t(shape)> peak_bytes_;
  std::optional<alphabet> symbols_;
  std::optional<word_set> set_;
  unsigned w_ = 0;
  bool has_integers_ = false;
  std::string widened_at_;
  std::uint64_t words_read_ = 0;
  std::array<word_code, 128> waiting_{};
  std::size_t waiting_size_ = 0;
  std::vector<std::string> notes_;
};

}  // namespace detail
}  // namespace uhs
