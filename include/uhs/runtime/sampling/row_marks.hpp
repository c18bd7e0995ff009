#pragma once

#include <uhs/runtime/sampling/marks.hpp>
#include <uhs/runtime/sampling/pieces.hpp>

/// Turns rows of offsets into marks.
namespace uhs::detail {

/// Where the selections of a text go.
struct mark_target {
  std::uint64_t* marks;
  /// The place of the text's first letter among the marks.
  std::size_t first = 0;
  /// By those places, the windows that count. Null if all do.
  const std::uint64_t* counted = nullptr;
};

/// Row i marks position i plus its offset. A lane gathers its marks in one word, so this takes the offsets of
/// one band of that many; or, if there is only one band, all.
template <bool IsOnlyBand, class Word>
void mark_band(rows_of<Word> offsets, Word band, const lane_starts<Word>& starts, mark_target to) {
  constexpr unsigned size = 8 * sizeof(Word);
  with_row_parts<Word>([=, &starts]<class Part>(Part) {
    using whole = typename Part::whole;
    whole ahead[Part::in_a_row]{};
    row_of<Word> values;
    const auto add = [&](std::size_t first) {
      for (unsigned lane = 0; lane < lanes_of<Word>; ++lane)
        add_marks(to.marks, to.first + starts.at[lane] + band * size + first, values.at[lane]);
    };
    for (std::size_t first = 0; first < offsets.size(); first += size) {
      const auto count = static_cast<unsigned>(std::min<std::size_t>(size, offsets.size() - first));
      whole counted[Part::in_a_row], settled[Part::in_a_row]{};
      for (unsigned lane = 0; to.counted != nullptr && lane < lanes_of<Word>; ++lane)
        values.at[lane] = static_cast<Word>(marks_from(to.counted, to.first + starts.at[lane] + first));
      for (unsigned p = 0; p < Part::in_a_row; ++p)
        counted[p] = to.counted != nullptr ? Part::number(p)(values) : ~whole{};
      for (const row_of<Word>& next : offsets.subspan(first, count)) {
        for (unsigned p = 0; p < Part::in_a_row; ++p) {
          const whole offset = Part::number(p)(next);
          const whole one = counted[p] & 1;
          const whole bits =
              ahead[p] | (IsOnlyBand ? one << offset : (offset / size == band ? one : 0) << offset % size);
          settled[p] = settled[p] >> 1 | bits << (size - 1);
          ahead[p] = bits >> 1;
          counted[p] >>= 1;
        }
      }
      for (unsigned p = 0; p < Part::in_a_row; ++p) Part::number(p)(values) = settled[p] >> (size - count);
      add(first);
    }
    for (unsigned p = 0; p < Part::in_a_row; ++p) Part::number(p)(values) = ahead[p];
    add(offsets.size());
  });
}

/// The offsets are below w.
template <class Word>
void mark_offsets(rows_of<Word> offsets, unsigned w, const lane_starts<Word>& starts, mark_target to) {
  constexpr unsigned size = 8 * sizeof(Word);
  if (w <= size) return mark_band<true>(offsets, Word{0}, starts, to);
  if (w <= size * (lanes_of<Word> / 4)) {
    for (Word band = 0; band * size < w; ++band) mark_band<false>(offsets, band, starts, to);
    return;
  }
  for (std::size_t i = 0; i < offsets.size(); ++i) {
    for (unsigned lane = 0; lane < lanes_of<Word>; ++lane) {
      const std::size_t window = to.first + starts.at[lane] + i;
      const std::size_t position = window + offsets[i].at[lane];
      const std::uint64_t counts = to.counted == nullptr ? 1 : to.counted[window / 64] >> (window % 64) & 1;
      to.marks[position / 64] |= counts << (position % 64);
    }
  }
}

}  // namespace uhs::detail
