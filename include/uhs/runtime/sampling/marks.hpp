#pragma once

#include <cstdint>
#include <functional>

#include <uhs/core/word.hpp>

/// Selected positions as bits: position i is bit i % 64 of word i / 64. Two spare words follow the last.
namespace uhs::detail {

constexpr std::size_t mark_words(std::size_t positions) { return positions / 64 + 3; }

inline void add_marks(std::uint64_t* marks, std::size_t first, std::uint64_t bits) {
  marks[first / 64] |= bits << (first % 64);
  marks[first / 64 + 1] |= bits >> 1 >> (63 - first % 64);
}

inline std::uint64_t marks_from(const std::uint64_t* marks, std::size_t first) {
  return marks[first / 64] >> (first % 64) | marks[first / 64 + 1] << 1 << (63 - first % 64);
}

/// Calls visit(first position, its bits and the next) for the positions in [first, last), 64 at a time.
template <class Visit>
void for_each_marks(const std::uint64_t* marks, std::size_t first, std::size_t last, Visit&& visit) {
  for (; first < last; first += 64) {
    const std::uint64_t bits = marks_from(marks, first);
    visit(first, last - first >= 64 ? bits : bits & ((std::uint64_t{1} << (last - first)) - 1));
  }
}

/// Marks what the windows of a text select. It holds at least one, and starts at position `first` of the
/// marks.
using piece_marker = std::function<void(letter_view text, std::uint64_t* marks, std::size_t first)>;

}  // namespace uhs::detail
