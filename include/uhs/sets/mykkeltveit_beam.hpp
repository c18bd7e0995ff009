#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <uhs/core/word.hpp>
#include <uhs/exact/unit_circle.hpp>

namespace uhs::detail {

/// A beam search for a long string that avoids the Mykkeltveit set, for w >= 3.
///
/// Whatever the set takes at the origin, a word is outside it if Im P > 0 at its first w - 1 letters, or
/// Im P < 0 at its last w - 1. So a path runs above the axis, where Re Q only rises, and then below it, where
/// Re Q only falls. Each step keeps the paths that have the most of that way still to go.
class mykkeltveit_beam {
 public:
  /// The width is at most 256.
  constexpr mykkeltveit_beam(shape s, std::size_t width)
      : shape_(s), width_(width), size_(s.w - 1), sines_(size_), drops_(size_) {
    const unit_circle circle(s.w);
    for (std::size_t j = 0; j < size_; ++j) {
      sines_[j] = circle.scaled_sin(j + 1);
      drops_[j] = circle.scaled_cos(0) - circle.scaled_cos(j + 1);
    }
  }

  /// The search stops at this many words, which bounds its memory. The longest known paths have about half.
  constexpr std::size_t most_words() const {
    return std::size_t{shape_.sigma - 1} * shape_.w * shape_.w * shape_.w / 8;
  }
  constexpr std::uint64_t bytes() const { return most_words() * (width_ * sizeof(link) + 1); }

  /// Calls note(words so far) after each step.
  template <class Note>
  constexpr letters longest(Note&& note) const {
    letters text(size_, static_cast<letter>(shape_.sigma - 1));
    --text.back();
    beam now(width_, size_);
    beam next(width_, size_);
    std::ranges::copy(text, now.nodes.data());
    now.ends[now.count++].above = true;
    buffer<link> trail(most_words() * width_);
    std::size_t words = 0;
    for (; words < most_words() && advance(now, next); note(++words)) {
      std::swap(now, next);
      for (std::size_t i = 0; i < now.count; ++i) trail[words * width_ + i] = now.ends[i].from;
    }
    text.resize(size_ + words, 0);
    for (std::size_t at = 0; words-- > 0; at = trail[words * width_ + at].parent)
      text[size_ + words] = trail[words * width_ + at].last;
    return text;
  }

 private:
  struct link {
    std::uint8_t parent;
    letter last;
  };
  struct path_end {
    /// -Re Q above the axis, and Re Q elsewhere.
    std::int64_t way_left;
    bool above;
    link from;

    constexpr bool is_better_than(const path_end& other) const {
      return above != other.above ? above : way_left > other.way_left;
    }
  };
  struct beam {
    constexpr beam(std::size_t width, std::size_t size) : ends(width + 1), nodes(width * size) {}

    /// The best first. The spare place takes the one that drops out.
    buffer<path_end> ends;
    /// The last w - 1 letters of each path.
    buffer<letter> nodes;
    std::size_t count = 0;
  };

  /// False if no path can go on.
  constexpr bool advance(const beam& now, beam& next) const {
    const std::int64_t error = std::int64_t{shape_.sigma - 1} * shape_.w;
    const std::int64_t* const sines = sines_.data();
    const std::int64_t* const drops = drops_.data();
    const std::size_t kept = size_ - 1;
    next.count = 0;
    for (std::size_t parent = 0; parent < now.count; ++parent) {
      const letter* const x = now.nodes.data() + parent * size_ + 1;
      std::int64_t height = 0;
      std::int64_t depth = 0;
      for (std::size_t j = 0; j < kept; ++j) {
        height += x[j] * sines[j];
        depth += x[j] * drops[j];
      }
      for (unsigned last = 0; last < shape_.sigma; ++last, height += sines[kept], depth += drops[kept]) {
        if (!now.ends[parent].above && height >= -error) continue;
        const link from{static_cast<std::uint8_t>(parent), static_cast<letter>(last)};
        offer({height > error ? depth : -depth, height > error, from}, next);
      }
    }
    for (std::size_t i = 0; i < next.count; ++i) {
      const link from = next.ends[i].from;
      *std::copy_n(now.nodes.data() + from.parent * size_ + 1, kept, next.nodes.data() + i * size_) =
          from.last;
    }
    return next.count != 0;
  }

  /// Of ends that tie, which are mostly the same node, the first stays.
  constexpr void offer(const path_end& end, beam& to) const {
    path_end* const best = to.ends.data();
    std::size_t at = to.count;
    while (at > 0 && end.is_better_than(best[at - 1])) --at;
    if (at > 0 && !best[at - 1].is_better_than(end)) return;
    for (std::size_t i = to.count; i > at; --i) best[i] = best[i - 1];
    best[at] = end;
    if (to.count < width_) ++to.count;
  }

  shape shape_;
  std::size_t width_;
  std::size_t size_;
  buffer<std::int64_t> sines_;
  buffer<std::int64_t> drops_;
};

}  // namespace uhs::detail
