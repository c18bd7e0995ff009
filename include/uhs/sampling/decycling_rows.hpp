#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>

#include <uhs/sampling/stored_rows.hpp>
#include <uhs/sets/rolling.hpp>

/// tiers_of for the Mykkeltveit set, whose exact arithmetic takes long to compile.
namespace uhs::detail {

inline constexpr std::uint64_t unclear_tier = 4;

/// Asks the exact rule, which is slow. But most such k-mers are in tandem repeats, and a short way back is
/// the same one.
inline void settle_unclear(const rolling_mykkeltveit& members, shape s, text_rows text, unsigned lane,
                           rows out, bool with_opposites) {
  constexpr std::size_t longest_period = 12;
  const scratch<letter> piece(text.size());
  copy_lane(text, lane, *piece);
  for (std::size_t i = 0; i < out.size(); ++i) {
    if (out[i].at[lane] != unclear_tier) continue;
    const letter* const kmer = &(*piece)[i];
    const std::size_t most = std::min(i, longest_period);
    std::size_t back = 1;
    while (back <= most && !std::equal(kmer, kmer + s.w, kmer - back)) ++back;
    out[i].at[lane] =
        back <= most ? out[i - back].at[lane] : tier_of(members, {kmer, s.w}, s.sigma, with_opposites);
  }
}

/// As rolling_mykkeltveit::classify, with sums that are whole numbers below 2^52, and so exact in doubles. A
/// height within its proven error is left to the exact rule.
inline void tiers_of(const rolling_mykkeltveit& members, shape s, text_rows text, rows out,
                     bool with_opposites) {
  const std::size_t k = s.w;
  const std::int64_t heaviest = std::int64_t{s.sigma - 1} * s.w;
  const int dropped = std::max(0, static_cast<int>(std::bit_width(static_cast<std::uint64_t>(heaviest))) - 4);
  const std::int64_t units =
      8 * heaviest + 8;  // Each root is off by under 2 units, and each product rounds by under 1.
  const bool separated = s.w >= 3 && error_separates_zero(s, units << dropped);
  const double error = std::ldexp(static_cast<double>(units), int{unit_circle::scale_bits} - dropped);
  const scratch<double> roots(2 * k);
  double* const cosines = (*roots).data();
  double* const sines = cosines + k;
  for (std::size_t i = 0; i < k; ++i) {
    cosines[i] = static_cast<double>(members.scaled_root(i).first >> dropped);
    sines[i] = static_cast<double>(members.scaled_root(i).second >> dropped);
  }
  std::uint64_t tiers = 0;
  for (unsigned here = 0; here < 3; ++here) {
    for (unsigned next = 0; next < 3; ++next) {
      const bool is_clear = separated ? here != 1 || next != 1 : here != 1 && next != 1;
      const std::uint64_t tier = here <= 1 && next == 2                        ? 0
                                 : !with_opposites || (here >= 1 && next == 0) ? 1
                                                                               : 2;
      tiers |= (is_clear ? tier : unclear_tier) << (16 * here + 4 * next);
    }
  }
  row seen{};
  for_each_row_part([=, &seen]<class Part>(Part part) {
    using whole = typename Part::whole;
    using real = typename Part::real;
    const auto read = [&](std::size_t i, real& letter) {
      letter = reinterpret_cast<real>(part(text[i]) | 0x4330000000000000) - 0x1p52;
    };
    real re{}, im{}, entering{}, leaving{};
    for (std::size_t j = 0; j + 1 < k; ++j) {
      read(j, entering);
      re += entering * cosines[j];
      im += entering * sines[j];
    }
    // The sides are 0 below the axis, 1 within the error, and 2 above. A table of nibbles maps two of them to
    // a tier.
    const whole zero{};
    const auto find_side = [&](std::size_t root, whole& side) {
      const real height = im * cosines[root] - re * sines[root];
      side = height > error ? zero + 2 : zero + 1;
      side = height < -error ? zero : side;
    };
    whole here, next, all{};
    find_side(k - 1, here);
    for (std::size_t i = 0, last = k - 1; i < out.size(); ++i, here = next) {
      const std::size_t first = last + 1 == k ? 0 : last + 1;
      read(i + k - 1, entering);
      read(i, leaving);
      re += entering * cosines[last] - leaving * cosines[first];
      im += entering * sines[last] - leaving * sines[first];
      find_side(last = first, next);
      all |= part(out[i]) = (zero + tiers) >> (here << 4 | next << 2) & 15;
    }
    part(seen) = all;
  });
  for (unsigned lane = 0; lane < lanes; ++lane) {
    if (seen.at[lane] >= unclear_tier) settle_unclear(members, s, text, lane, out, with_opposites);
  }
}

/// The Mykkeltveit set, in its faster form. Short k-mers often lie on the axis, where rolling is slow, and
/// their table is small.
struct mykkeltveit_members {
  explicit mykkeltveit_members(shape kmer, rotation origin = rotation::least) : rolling(kmer, origin) {
    if (has_at_most(kmer, 1 << 16)) table = mykkeltveit(kmer, origin);
  }
  bool contains(letter_view kmer) const { return rolling.contains(kmer); }

  rolling_mykkeltveit rolling;
  std::optional<word_set> table;
};

inline void tiers_of(const mykkeltveit_members& members, shape s, text_rows text, rows out,
                     bool with_opposites) {
  if (members.table) return tiers_of(listed_members{&*members.table}, s, text, out, with_opposites);
  tiers_of(members.rolling, s, text, out, with_opposites);
}

}  // namespace uhs::detail
