#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include <uhs/core/word.hpp>
#include <uhs/runtime/system/cpu.hpp>

/// A text is cut into eight pieces, which go through each stage side by side, one to a vector lane. The loops
/// over lanes are left to the compiler, so one coding serves every instruction set.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name to declare.
#define UHS_FOR_LANES(lane) _Pragma("GCC unroll 1") for (unsigned lane = 0; (lane) < lanes; ++(lane))

namespace uhs::detail {

inline constexpr unsigned lanes = 8;

struct alignas(64) row {
  std::uint64_t at[lanes];
};
using rows = std::span<row>;
/// Row i holds letter i of each piece.
using text_rows = std::span<const row>;

/// Scratch rows of one thread, which are given back when this ends.
class scratch_rows {
 public:
  explicit scratch_rows(std::size_t count) {
    if (used() == pool().size()) pool().emplace_back();
    std::vector<row>& own = pool()[used()];
    if (own.size() < count) own.resize(count);
    rows_ = {own.data(), count};
    ++used();
  }
  scratch_rows(const scratch_rows&) = delete;
  scratch_rows& operator=(const scratch_rows&) = delete;
  ~scratch_rows() { --used(); }

  rows operator*() const { return rows_; }

 private:
  static std::vector<std::vector<row>>& pool() {
    thread_local std::vector<std::vector<row>> kept;
    return kept;
  }
  static std::size_t& used() {
    thread_local std::size_t count = 0;
    return count;
  }

  rows rows_;
};

/// As many lanes of a row as one of the processor's vectors holds. Stages that carry values from row to row
/// work on these, which stay in registers where arrays would not.
template <unsigned Width>
struct row_part {
  using whole [[gnu::vector_size(8 * Width), gnu::may_alias]] = std::uint64_t;
  using real [[gnu::vector_size(8 * Width)]] = double;
  static constexpr unsigned width = Width;

  whole& operator()(row& values) const { return *reinterpret_cast<whole*>(values.at + first); }
  const whole& operator()(const row& values) const {
    return *reinterpret_cast<const whole*>(values.at + first);
  }

  unsigned first;
};

/// Calls f(row_part) for each part, as compiled for this processor.
template <class F>
void for_each_row_part(F f) {
  with_best_width([&](auto width) {
    const F own = f;  // What it has captured can then stay in registers.
    for (unsigned first = 0; first < lanes; first += width) own(row_part<decltype(width)::value>{first});
  });
}

/// out[i] = f(a[i], b[i]) in every lane. `out` may be one of the two.
template <class F>
void combine(rows out, text_rows a, text_rows b, F f) {
  with_best_vectors([&] {
    const F own = f;
    const row* const first = a.data();
    const row* const second = b.data();
    for (std::size_t i = 0, size = out.size(); i < size; ++i) {
      row made;
      UHS_FOR_LANES(lane) made.at[lane] = own(first[i].at[lane], second[i].at[lane]);
      out[i] = made;
    }
  });
}

inline void load_rows(const letter* text, const std::size_t (&starts)[lanes], rows out) {
  const std::size_t whole_words = std::endian::native == std::endian::little ? out.size() / 8 * 8 : 0;
  for_each_row_part([=, &starts]<class Part>(Part part) {
    const letter* from[Part::width];
    for (unsigned lane = 0; lane < Part::width; ++lane) from[lane] = text + starts[part.first + lane];
    for (std::size_t i = 0; i < whole_words; i += 8) {
      typename Part::whole eight{};
#pragma GCC unroll 8
      for (unsigned lane = 0; lane < Part::width; ++lane) {
        std::uint64_t word = 0;
        std::memcpy(&word, from[lane] + i, sizeof word);
        eight[lane] = word;
      }
#pragma GCC unroll 8
      for (unsigned j = 0; j < 8; ++j) part(out[i + j]) = eight >> (8 * j) & 0xff;
    }
  });
  for (std::size_t i = whole_words; i < out.size(); ++i) {
    for (unsigned lane = 0; lane < lanes; ++lane) out[i].at[lane] = text[starts[lane] + i];
  }
}

inline letters word_in_lane(text_rows text, std::size_t first, std::size_t size, unsigned lane) {
  letters word(size);
  for (std::size_t i = 0; i < size; ++i) word[i] = static_cast<letter>(text[first + i].at[lane]);
  return word;
}

}  // namespace uhs::detail
