#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

#include <uhs/runtime/sampling/rows.hpp>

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

/// For each byte, the places of its ones.
struct places_of_ones {
  constexpr places_of_ones() {
    for (unsigned byte = 1; byte < 256; ++byte) {
      for (unsigned place = 0, count = 0; place < 8; ++place) {
        if ((byte >> place & 1) != 0) in[byte][count++] = place;
      }
    }
  }
  alignas(32) std::uint32_t in[256][8] = {};
};
inline constexpr places_of_ones ones_table;

/// How far list_marks() may write past the end of its list.
inline constexpr std::size_t list_slack = 8;

/// Writes the marked positions in [first, last), as counted from `origin` at `first`. Gives the end of the
/// list. No branch depends on the marks.
inline std::uint32_t* list_marks(const std::uint64_t* marks, std::size_t first, std::size_t last,
                                 std::uint32_t origin, std::uint32_t* to) {
  with_row_parts<std::uint32_t>([=, &to]<class Part>(Part) {
    constexpr unsigned width = Part::width < 8 ? Part::width : 8;
    typename row_part<std::uint32_t, width>::whole places, here{};
    here += origin;
    std::uint32_t* next = to;
    for_each_marks(marks, first, last, [&](std::size_t, std::uint64_t bits) {
      for (unsigned i = 0; i < 8; ++i) {
        const auto byte = static_cast<std::uint8_t>(bits >> (8 * i));
        for (unsigned half = 0; half < 8 / width; ++half) {
          std::memcpy(&places, ones_table.in[byte] + half * width, sizeof places);
          places += here;
          std::memcpy(next + half * width, &places, sizeof places);
        }
        next += std::popcount(byte);
        here += 8;
      }
    });
    to = next;
  });
  return to;
}

}  // namespace uhs::detail
