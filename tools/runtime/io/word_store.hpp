#pragma once

#include <array>
#include <variant>

#include <uhs/sampling/word_list.hpp>
#include "../large/large_table.hpp"

namespace uhs::detail {

enum class storage : std::uint8_t { table, least_memory };

/// The words read so far: a table, or a list for as long as that is smaller.
class word_store {
 public:
  word_store(shape s, storage kind) : shape_(s), words_(word_list(s)) {
    if (kind == storage::table || has_at_most(s, 1 << 24)) words_ = large_word_set(s);
  }

  bool is_table() const { return words_.index() == 0; }
  /// Of distinct words, but for the few that wait.
  std::uint64_t size() const { return size_; }

  /// For a table alone. Insertions wait in a batch while their part of the table is fetched.
  void add(word_code code) {
    __builtin_prefetch(std::get_if<word_set>(&words_)->limbs().data() + code / 64, 1);
    waiting_[waiting_size_++] = code;
    if (waiting_size_ == waiting_.size()) flush();
  }

  void add(letter_view word) {
    if (is_table()) return add(encode(word, shape_.sigma));
    auto& list = std::get<word_list>(words_);
    list.insert(word);
    size_ = list.size();
    if (!has_at_most(shape_, std::min(max_words, 16 * list.bytes()))) return;
    word_set table = large_word_set(shape_);
    for (std::size_t i = 0; i < list.size(); ++i) table.insert(encode(list[i], shape_.sigma));
    words_ = std::move(table);
  }

  /// Calls visit(letter_view) until it returns false.
  template <class Visit>
  void for_each(Visit&& visit) {
    bool goes_on = true;
    if (const auto* const table = std::get_if<word_set>(&settled()))
      return table->for_each([&](word_code x) { goes_on = goes_on && visit(decode(x, shape_)); });
    const auto& list = std::get<word_list>(words_);
    for (std::size_t i = 0; i < list.size() && goes_on; ++i) goes_on = visit(list[i]);
  }

  std::variant<word_set, word_list>& settled() {
    flush();
    return words_;
  }

 private:
  void flush() {
    word_set* const table = std::get_if<word_set>(&words_);
    for (std::size_t i = 0; i < waiting_size_; ++i) {
      size_ += table->contains(waiting_[i]) ? 0U : 1U;
      table->insert(waiting_[i]);
    }
    waiting_size_ = 0;
  }

  shape shape_;
  std::variant<word_set, word_list> words_;
  std::array<word_code, 128> waiting_{};
  std::size_t waiting_size_ = 0;
  std::uint64_t size_ = 0;
};

}  // namespace uhs::detail
