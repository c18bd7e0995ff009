#pragma once

#include <cstdint>
#include <cstring>

#include <uhs/sampling/rows.hpp>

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

/// The same, without those from `last` on.
inline std::uint64_t marks_within(const std::uint64_t* marks, std::size_t first, std::size_t last) {
  const std::uint64_t bits = marks_from(marks, first);
  return last - first >= 64 ? bits : bits & ((std::uint64_t{1} << (last - first)) - 1);
}

/// Calls visit(first position, its bits and the next) for the positions in [first, last), 64 at a time.
template <class Visit>
void for_each_marks(const std::uint64_t* marks, std::size_t first, std::size_t last, Visit&& visit) {
  for (; first < last; first += 64) visit(first, marks_within(marks, first, last));
}

/// The anchor that robust ties hold, as an offset into the first window of a part; negative if there is none.
/// The next part of a stretch starts with the last w - 1 windows of this one.
struct held_anchor {
  int offset = -1;
};

/// Where the selections of a text go.
struct mark_target {
  scratch_pool* pool;
  std::uint64_t* marks;
  /// The place of the text's first letter among the marks.
  std::size_t first = 0;
  /// Robust ties need this, and leave in it what the next part starts from.
  held_anchor* held = nullptr;
  /// By place, the windows that count. Null if all do.
  const std::uint64_t* counted = nullptr;
  /// Unless null, gets by place the offset that each window selects; of two, that of its super-k-mer.
  std::uint16_t* offsets = nullptr;

  bool counts(std::size_t window) const {
    return counted == nullptr || (counted[(first + window) / 64] >> ((first + window) % 64) & 1) != 0;
  }
};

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
  const auto list = [=, &to]<class Part>(Part) {
    typename Part::whole places, here{};
    here += origin;
    std::uint32_t* next = to;
    for (std::size_t at = first; at < last; at += 64) {
      const std::uint64_t bits = marks_within(marks, at, last);
#pragma GCC unroll 8
      for (unsigned i = 0; i < 8; ++i) {
        const unsigned byte = bits >> (8 * i) & 0xff;
#pragma GCC unroll 2
        for (unsigned j = 0; j < 8; j += Part::width) {
          std::memcpy(&places, ones_table.in[byte] + j, sizeof places);
          places += here;
          std::memcpy(next + j, &places, sizeof places);
        }
        next += __builtin_popcount(byte);
        here += 8;
      }
    }
    to = next;
  };
  with_best_width<std::uint32_t, row_part, 32>(list, 0);
  return to;
}

}  // namespace uhs::detail
