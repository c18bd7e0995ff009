#pragma once

#include <cstdint>
#include <span>

#include <uhs/core/word.hpp>
#include <uhs/runtime/sampling/scratch.hpp>
#include <uhs/runtime/system/cpu.hpp>

/// A text is cut into pieces, which go through each stage side by side, one to a vector lane: 8 for keys of
/// 64 bits, and 16 for keys of 32. The loops over lanes are left to the compiler, so one coding serves every
/// instruction set.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name to declare.
#define UHS_FOR_LANES(lane) _Pragma("GCC unroll 1") for (unsigned lane = 0; (lane) < lanes; ++(lane))

namespace uhs::detail {

template <class Word>
inline constexpr unsigned lanes_of = 64 / sizeof(Word);

template <class Word>
struct alignas(64) row_of {
  Word at[lanes_of<Word>];
};
template <class Word>
using rows_of = std::span<row_of<Word>>;
/// Row i holds letter i of each piece.
template <class Word>
using text_rows_of = std::span<const row_of<Word>>;

inline constexpr unsigned lanes = lanes_of<std::uint64_t>;
using row = row_of<std::uint64_t>;
using rows = rows_of<std::uint64_t>;
using text_rows = text_rows_of<std::uint64_t>;
using scratch_rows = scratch<row>;

/// As many lanes of a row as one of the processor's vectors holds. Stages that carry values from row to row
/// work on these, which stay in registers where arrays would not.
template <class Word, unsigned Width>
struct row_part {
  using whole [[gnu::vector_size(sizeof(Word) * Width), gnu::may_alias]] = Word;
  using real [[gnu::vector_size(8 * Width)]] = double;
  static constexpr unsigned width = Width;
  static constexpr unsigned in_a_row = lanes_of<Word> / Width;

  static row_part number(unsigned i) { return {i * Width}; }
  whole& operator()(row_of<Word>& values) const { return *reinterpret_cast<whole*>(values.at + first); }
  const whole& operator()(const row_of<Word>& values) const {
    return *reinterpret_cast<const whole*>(values.at + first);
  }

  unsigned first;
};

/// Calls f(the first row_part), as compiled for this processor. A stage in which each row waits for the last
/// takes all parts of a row at once, so that their waits overlap.
template <class Word, class F>
void with_row_parts(F f) {
  with_best_width([&](auto width) {
    const F own = f;  // What it has captured can then stay in registers.
    own(row_part<Word, decltype(width)::value * 8 / sizeof(Word)>{0});
  });
}

/// Calls f(row_part) for each part.
template <class Word = std::uint64_t, class F>
void for_each_row_part(F f) {
  with_row_parts<Word>([f]<class Part>(Part) {
    _Pragma("GCC unroll 1") for (unsigned i = 0; i < Part::in_a_row; ++i) f(Part::number(i));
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

/// Fills `word` with the letters of one piece.
inline void copy_lane(text_rows text, unsigned lane, std::span<letter> word) {
  for (std::size_t i = 0; i < word.size(); ++i) word[i] = static_cast<letter>(text[i].at[lane]);
}

}  // namespace uhs::detail
