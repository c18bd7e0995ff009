#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>

#include <uhs/core/buffer.hpp>
#include <uhs/core/word.hpp>

namespace uhs {

/// A set of words of one shape, at one bit per possible word. Codes passed in must be below sigma^w.
class word_set {
 public:
  constexpr explicit word_set(uhs::shape s)
      : shape_(s), universe_(word_count(s)), bits_((universe_ + 63) / 64) {}
  constexpr word_set(uhs::shape s, std::initializer_list<word_code> words) : word_set(s) {
    for (const word_code x : words) {
      if (x >= universe_) throw input_error("a word code is not below sigma^w");
      insert(x);
    }
  }

  constexpr uhs::shape shape() const { return shape_; }
  /// sigma^w.
  constexpr std::uint64_t universe() const { return universe_; }
  constexpr std::uint64_t size() const {
    std::uint64_t count = 0;
    for (const std::uint64_t limb : bits_) count += static_cast<unsigned>(__builtin_popcountll(limb));
    return count;
  }

  constexpr bool contains(word_code x) const { return (bits_[x / 64] >> (x % 64) & 1) != 0; }
  constexpr void insert(word_code x) { bits_[x / 64] |= std::uint64_t{1} << (x % 64); }
  constexpr void erase(word_code x) { bits_[x / 64] &= ~(std::uint64_t{1} << (x % 64)); }

  /// Whether some word of the set occurs in the text.
  constexpr bool hits(letter_view text) const {
    word_code x = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      x = (x * shape_.sigma + text[i]) % universe_;
      if (i + 1 >= shape_.w && contains(x)) return true;
    }
    return false;
  }

  /// Visits the codes in ascending order.
  template <class Visit>
  constexpr void for_each(Visit&& visit) const {
    for (std::size_t i = 0; i < bits_.size(); ++i) {
      for (std::uint64_t rest = bits_[i]; rest != 0; rest &= rest - 1) {
        visit(word_code{i * 64 + static_cast<unsigned>(__builtin_ctzll(rest))});
      }
    }
  }

  /// Word x is bit x % 64 of limb x / 64. Bits past the last word stay clear.
  constexpr std::span<std::uint64_t> limbs() { return {bits_.data(), bits_.size()}; }
  constexpr std::span<const std::uint64_t> limbs() const { return {bits_.data(), bits_.size()}; }

  friend constexpr bool operator==(const word_set&, const word_set&) = default;

 private:
  uhs::shape shape_;
  std::uint64_t universe_;
  detail::buffer<std::uint64_t> bits_;
};

}  // namespace uhs
