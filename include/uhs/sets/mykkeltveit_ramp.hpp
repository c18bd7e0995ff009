#pragma once

#include <cstdint>
#include <span>

#include <uhs/core/word.hpp>
#include <uhs/exact/enclosure.hpp>

namespace uhs::detail {

/// A line that falls from sigma - 4/3 to 1/3, rounded to letters. A falling line has Im P > 0 in every word,
/// and each rounding error is fed back through a filter that P does not see.
///
/// With c = 2 cos(2 pi/w) the line falls by c (2 - c) (w + 1) / ((c - 1) w^2) a letter, which leaves
/// Im P > 12/w^2. The arithmetic is in whole units of 2^-56, so every compiler gives the same letters. It
/// moves Im P by a few units for each letter of a word.
class mykkeltveit_ramp {
 public:
  static constexpr unsigned least_w = 20;

  constexpr explicit mykkeltveit_ramp(shape s) : line_(s.sigma * one - 4 * one / 3) {
    const std::uint64_t w = s.w;
    const auto cosine = enclose_sin<int128>(w + 4, 4 * w, enclose_pi<int128>(native_bits), native_bits);
    const int128 c = cosine.centre >> (native_bits - bits - 1);
    const int128 g = int128{one} * one / ((c * c >> bits) - one);
    first_tap_ = static_cast<std::int64_t>(c - (c * g >> bits));
    fourth_tap_ = static_cast<std::int64_t>(g);
    slope_ = static_cast<std::int64_t>(c * (2 * one - c) / (c - one) * (w + 1) / (w * w));
    length_ = static_cast<std::uint64_t>((line_ - one / 3) / slope_) + 1;
  }

  constexpr std::uint64_t length() const { return length_; }

  /// Writes the next letters, of length() in all.
  constexpr void fill(std::span<letter> text) {
    std::int64_t line = line_, v1 = errors_[0], v2 = errors_[1], v3 = errors_[2], v4 = errors_[3];
    const int128 first_tap = first_tap_, fourth_tap = fourth_tap_;
    const std::int64_t slope = slope_;
    for (letter *x = text.data(), *const end = x + text.size(); x != end; ++x, line -= slope) {
      const std::int64_t aim = line + static_cast<std::int64_t>((first_tap * v1 - fourth_tap * v4) >> bits);
      const std::int64_t nearest = (aim + one / 2) >> bits;
      *x = static_cast<letter>(nearest);
      v4 = v3;
      v3 = v2;
      v2 = v1;
      v1 = aim - nearest * one;
    }
    line_ = line;
    errors_[0] = v1;
    errors_[1] = v2;
    errors_[2] = v3;
    errors_[3] = v4;
  }

 private:
  static constexpr unsigned bits = 56;
  static constexpr std::int64_t one = std::int64_t{1} << bits;

  std::int64_t line_;
  std::int64_t slope_ = 0;
  std::int64_t first_tap_ = 0;
  std::int64_t fourth_tap_ = 0;
  std::int64_t errors_[4] = {};  // The latest first.
  std::uint64_t length_ = 0;
};

}  // namespace uhs::detail
