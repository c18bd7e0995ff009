#pragma once

#include <uhs/runtime/sampling/key_rows.hpp>
#include <uhs/runtime/sampling/marks.hpp>

namespace uhs::detail {

using row_source = std::function<void(text_rows text, rows out)>;
using lane_starts = std::size_t[lanes];

/// Calls f(text rows, where each piece starts) until every window of `length` letters has been in some piece.
template <class F>
void for_each_eight_pieces(letter_view text, std::size_t length, F&& f) {
  // Short enough for the rows to stay in cache, and long enough to pay for the letters that pieces share.
  const std::size_t most = std::max<std::size_t>(256, 4 * length);
  for (std::size_t first = 0, all = text.size() - length + 1; first < all; first += lanes * most) {
    const std::size_t windows = std::min(lanes * most, all - first);
    const std::size_t each = (windows + lanes - 1) / lanes;
    lane_starts starts;
    for (unsigned lane = 0; lane < lanes; ++lane)
      starts[lane] = first + std::min(lane * each, windows - each);
    const scratch_rows pieces(each + length - 1);
    load_rows(text.data(), starts, *pieces);
    f(*pieces, starts);
  }
}

/// Row i marks position i plus its value; or, for tiers, position i itself if its value is 0.
template <bool AreTiers>
void mark_rows(text_rows values, const lane_starts& starts, std::uint64_t* marks) {
  for_each_row_part([=, &starts]<class Part>(Part part) {
    using whole = typename Part::whole;
    whole ahead{};
    const auto add = [&](std::size_t first, const whole& bits) {
      for (unsigned lane = 0; lane < Part::width; ++lane)
        add_marks(marks, starts[part.first + lane] + first, bits[lane]);
    };
    for (std::size_t first = 0; first < values.size(); first += 64) {
      const std::size_t count = std::min<std::size_t>(64, values.size() - first);
      whole settled{};
      for (const row& next : values.subspan(first, count)) {
        const whole bits = ahead | (AreTiers ? part(next) ^ 1 : (whole{} + 1) << part(next));
        settled = settled >> 1 | bits << 63;
        ahead = bits >> 1;
      }
      settled >>= 64 - count;
      add(first, settled);
    }
    add(values.size(), ahead);
  });
}

inline void mark_offsets(rows offsets, std::uint64_t anchors, std::uint64_t w, const lane_starts& starts,
                         std::uint64_t* marks) {
  if (anchors != w) {
    combine(offsets, offsets, offsets,
            [w, inverse = (std::uint64_t{1} << 40) / w + 1](std::uint64_t offset, std::uint64_t) {
              return offset - (offset * inverse >> 40) * w;
            });
  }
  if (w <= 64) return mark_rows<false>(offsets, starts, marks);
  for (std::size_t i = 0; i < offsets.size(); ++i) {
    for (unsigned lane = 0; lane < lanes; ++lane) {
      const std::size_t position = starts[lane] + i + offsets[i].at[lane];
      marks[position / 64] |= std::uint64_t{1} << (position % 64);
    }
  }
}

/// Selects the offset of the least of a window's anchors, modulo w. For both strands the keys must not tell
/// them apart: the other strand's leftmost is then this one's rightmost.
inline piece_marker least_key_marker(row_source keys_for, window_shape anchors, unsigned w,
                                     bool both_strands) {
  return [=](letter_view text, std::uint64_t* marks, std::size_t first) {
    for_each_eight_pieces(text, anchors.window().w, [&](rows pieces, lane_starts& starts) {
      for (std::size_t& start : starts) start += first;
      const scratch_rows keys(pieces.size() - anchors.k + 1);
      keys_for(pieces, *keys);
      // The letters are done with, and fewer rows stay in a nearer cache.
      const rows offsets = pieces.first((*keys).size() - anchors.w + 1);
      const bool has_ties =
          (both_strands ? offsets_of_least<tie_side::left, true>
                        : offsets_of_least<tie_side::left, false>)(*keys, anchors.w, offsets);
      mark_offsets(offsets, anchors.w, w, starts, marks);
      if (!has_ties) return;
      offsets_of_least<tie_side::right, false>(*keys, anchors.w, offsets);
      mark_offsets(offsets, anchors.w, w, starts, marks);
    });
  };
}

/// Selects every k-mer of tier 0.
inline piece_marker member_marker(row_source tiers_for, shape kmer, bool both_strands) {
  return [=](letter_view text, std::uint64_t* marks, std::size_t first) {
    for_each_eight_pieces(text, kmer.w, [&](text_rows pieces, lane_starts& starts) {
      for (std::size_t& start : starts) start += first;
      const scratch_rows tiers(pieces.size() - kmer.w + 1);
      both_strands ? lesser_of_strands(pieces, kmer.sigma, *tiers, tiers_for) : tiers_for(pieces, *tiers);
      mark_rows<true>(*tiers, starts, marks);
    });
  };
}

}  // namespace uhs::detail
