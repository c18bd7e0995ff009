#pragma once

#include <algorithm>

#include <uhs/runtime/sampling/rows.hpp>

namespace uhs::detail {

enum class tie_side : std::uint8_t { left, right };

/// The offset of the least of every w keys. A window is a suffix of one block of w and a prefix of the next
/// (van Herk, Gil and Werman), so no branch depends on the keys.
/// If asked to, gives whether any two keys that it compared were equal.
template <tie_side Ties, bool NotesTies, class Word>
bool offsets_of_least(rows_of<Word> keys, Word w, rows_of<Word> offsets) {
  const scratch<row_of<Word>> suffixes(2 * w);
  row_of<Word> gaps{};
  for_each_row_part<Word>([=, &gaps, suffix = (*suffixes).data()]<class Part>(Part part) {
    using whole = typename Part::whole;
    whole narrowest = ~whole{};
    const auto note = [&](const whole& a, const whole& b) {
      const whole gap = a ^ b;
      if (NotesTies) narrowest = gap < narrowest ? gap : narrowest;
    };
    for (std::size_t block = 0; block < offsets.size(); block += w) {
      const row_of<Word>* const key = keys.data() + block;
      whole least = part(key[w - 1]);
      whole here = whole{} + (w - 1);
      whole place = here;
      part(suffix[2 * w - 2]) = least;
      part(suffix[2 * w - 1]) = place;
      for (std::size_t i = w - 1; i-- > 0;) {
        const whole earlier = part(key[i]);
        here -= 1;
        note(earlier, least);
        place = Ties == tie_side::left ? (least < earlier ? place : here) : (earlier < least ? here : place);
        least = earlier < least ? earlier : least;
        part(suffix[2 * i]) = least;
        part(suffix[2 * i + 1]) = place;
      }
      part(offsets[block]) = place;
      const std::size_t count = std::min<std::size_t>(w, offsets.size() - block);
      least = ~whole{};
      place = here = whole{} + w;
      for (std::size_t i = 1; i < count; ++i, here += 1) {
        const whole later = part(key[w + i - 1]);
        const whole rest = part(suffix[2 * i]);
        const whole before = part(suffix[2 * i + 1]);
        note(later, least);
        place = Ties == tie_side::left ? (later < least ? here : place) : (least < later ? place : here);
        least = later < least ? later : least;
        note(least, rest);
        part(offsets[block + i]) =
            (Ties == tie_side::left ? (least < rest ? place : before) : (rest < least ? before : place)) -
            (here - (w - 1));
      }
    }
    part(gaps) = narrowest;
  });
  return NotesTies && std::find(gaps.at, gaps.at + lanes_of<Word>, 0U) != gaps.at + lanes_of<Word>;
}

}  // namespace uhs::detail
