#include "collector.hpp"

#include <algorithm>
#include <bit>
#include <charconv>

#include <fmt/core.h>

#include <uhs/runtime/resources.hpp>
#include "../large/large_table.hpp"

namespace uhs::detail {
namespace {

/// Calls visit(word) until it returns false.
void visit_members(const std::variant<word_set, word_list>& set,
                   const std::function<bool(letter_view)>& visit) {
  bool goes_on = true;
  if (const auto* const table = std::get_if<word_set>(&set))
    return table->for_each([&](word_code x) { goes_on = goes_on && visit(decode(x, table->shape())); });
  const auto& list = std::get<word_list>(set);
  for (std::size_t i = 0; i < list.size() && goes_on; ++i) goes_on = visit(list[i]);
}

}  // namespace

std::optional<word_code> code_in(std::string_view text, shape s) {
  word_code code = 0;
  if (!all_digits(text) || std::from_chars(text.data(), text.data() + text.size(), code).ec != std::errc{})
    return std::nullopt;
  word_code rest = code;
  for (unsigned i = 0; i < s.w && rest != 0; ++i) rest /= s.sigma;
  return rest == 0 ? std::optional(code) : std::nullopt;
}

void word_collector::start(const alphabet& symbols, unsigned w) {
  const shape s{symbols.sigma(), w};
  validate(s);
  require_memory(peak_bytes_(s), s);
  set_ = word_list(s);
  if (kind_ == storage::table || has_at_most(s, 1 << 24)) set_ = large_word_set(s);
  symbols_ = symbols;
  w_ = w;
  distinct_ = 0;
}

/// Insertions wait in a batch while their part of the table is fetched.
inline void word_collector::insert(word_set& table, word_code code) {
  __builtin_prefetch(table.limbs().data() + code / 64, 1);
  waiting_[waiting_size_++] = code;
  if (waiting_size_ == waiting_.size()) flush();
}

void word_collector::flush() {
  word_set* const set = table();
  std::uint64_t fresh = 0;
  for (const word_code code : std::span(waiting_).first(std::exchange(waiting_size_, 0))) {
    fresh += set->contains(code) ? 0U : 1U;
    set->insert(code);
  }
  distinct_ += fresh;
}

void word_collector::insert(letter_view word) {
  const shape s = set_shape();
  if (table() != nullptr) return insert(*table(), encode(word, s.sigma));
  auto& list = std::get<word_list>(*set_);
  list.insert(word);
  distinct_ = list.size();
  if (!has_at_most(s, std::min(max_words, 16 * list.bytes()))) return;
  word_set smaller = large_word_set(s);
  for (std::size_t i = 0; i < list.size(); ++i) smaller.insert(encode(list[i], s.sigma));
  set_ = std::move(smaller);
}

void word_collector::expect(const alphabet& symbols, unsigned w) {
  const bool only_sigma_given =
      symbols_ && symbols_->symbols() == alphabet::digits(symbols.sigma()).symbols();
  if (!set_) start(symbols_ && !only_sigma_given ? *symbols_ : symbols, hints_.w.value_or(w));
  is_stated_ = true;
  if (const shape stated{symbols.sigma(), w}; stated != set_shape())
    throw input_error(fmt::format("the file has {}, not {}", describe(stated), describe(set_shape())));
}

void word_collector::add_word(std::string_view text, const line_reader& lines, std::uint64_t line) {
  if (!set_) {
    if (text.empty()) throw input_error("a word is empty");
    if (!symbols_ || symbols_->symbols() == "0123")
      symbols_ = is_digit(text[0]) ? symbols_.value_or(alphabet::digits(2)) : alphabet::dna();
    for (const char c : text) {  // Before the length can pass for too large a job.
      if (symbols_->find(c) == alphabet::no_letter && !may_widen_for(c)) refuse_letter(c, text, *symbols_);
    }
    start(*symbols_, hints_.w.value_or(static_cast<unsigned>(text.size())));
    if (!hints_.w) length_set_at_ = " as at " + lines.place(line);
  }
  word_.resize(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (symbols_->find(text[i]) == alphabet::no_letter) {
      widen_for(text[i], text);
      widened_at_ = lines.place(line);
    }
    word_[i] = symbols_->find(text[i]);
  }
  if (text.size() != w_) refuse_length(text);
  insert(word_);
  ++words_read_;
}

void word_collector::add_integer(std::string_view text, const std::optional<alphabet>& coded_in) {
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
    insert(symbols_->read(coded_in->spell(*code, w_)));
  } else if (table() != nullptr) {
    insert(*table(), *code);
  } else {
    insert(decode(*code, set_shape()));
  }
  ++words_read_;
}

void word_collector::add_plain_lines(line_reader& lines) {
  word_set* const set = table();
  if (set == nullptr) return;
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
    insert(*set, code);
    at += w + (text[at + w] == '\r' && text[at + w + 1] == '\n' ? 2 : 1);
  }
  lines.skip(at, taken);
  words_read_ += taken;
}

loaded_members word_collector::finish() {
  flush();
  if (!widened_at_.empty()) require_every_digit();
  const std::uint64_t duplicates = words_read_ - distinct_;
  if (!hints_.w && !is_stated_) note(fmt::format("inferred w = {}", w_));
  if (!is_stated_ && (!hints_.symbols || hints_.symbols->symbols() != symbols_->symbols()))
    note(fmt::format("{} the alphabet {}", has_integers_ ? "assumed" : "inferred", symbols_->symbols()));
  if (has_integers_ && !is_stated_) note("read integers as word codes");
  if (duplicates > 0) note(fmt::format("{} duplicate {}", duplicates, duplicates == 1 ? "word" : "words"));
  return {std::move(*set_), *symbols_, duplicates, std::move(notes_)};
}

bool word_collector::may_widen_for(char c) const {
  return !hints_.symbols && !has_integers_ && !is_stated_ && is_digit(c) && symbols_->find('0') == 0;
}

/// Digits show their alphabet only as they come, so the words so far are coded again.
void word_collector::widen_for(char c, std::string_view word) {
  if (!may_widen_for(c)) refuse_letter(c, word, *symbols_);
  if (word.size() != w_) refuse_length(word);
  const shape wider{static_cast<unsigned>(c - '0') + 1, w_};
  if (kind_ == storage::table && (!has_at_most(wider, max_words) ||
                                  (!has_at_most(wider, 1 << 20) && peak_bytes_(wider) > available_memory())))
    refuse_letter(c, word, *symbols_);
  flush();
  const std::variant<word_set, word_list> before = std::move(*set_);
  start(alphabet::digits(wider.sigma), w_);
  visit_members(before, [&](letter_view old) {
    insert(old);
    return true;
  });
}

/// One stray digit must not pass for a larger alphabet.
void word_collector::require_every_digit() const {
  const auto sigma = static_cast<int>(symbols_->sigma());
  unsigned used = 0;
  visit_members(*set_, [&](letter_view word) {
    for (const letter x : word) used |= 1U << x;
    return std::countr_one(used) < sigma;
  });
  if (std::countr_one(used) == sigma) return;
  throw input_error(fmt::format("{}: the digit {} occurs, but {} never does; if that is right, give -s {}",
                                widened_at_, sigma - 1, std::countr_one(used), sigma));
}

void word_collector::refuse_length(std::string_view word) const {
  const bool is_doubled = word.size() == 2 * std::size_t{w_} && words_read_ > 0;
  const char* const hint = all_digits(word)
                               ? " (were leading zeros dropped? integer codes need -s and the word length)"
                           : is_doubled ? " (were two files joined without a newline?)"
                                        : "";
  if (words_read_ == 0 && hints_.w) {
    throw input_error(fmt::format("{} has {} letters, but words of {} were asked for{}", in_quotes(word),
                                  word.size(), w_, hint));
  }
  throw input_error(fmt::format("mixed lengths: {} has {} letters, not {}{}{}", in_quotes(word), word.size(),
                                w_, length_set_at_, hint));
}

}  // namespace uhs::detail
