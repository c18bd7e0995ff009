#pragma once

#include <bit>
#include <cmath>

#include <uhs/core/strands.hpp>
#include <uhs/runtime/large/word_list.hpp>
#include <uhs/runtime/sampling/least_keys.hpp>
#include <uhs/sets/rolling.hpp>

/// Which k-mers of each piece a set holds. tiers_of(members, k-mer shape, text, out, with_opposites) gives 0
/// for a member. The others get 1; or, with opposites, 1 if their complement is a member and otherwise 2.
namespace uhs::detail {

/// The polynomial in `base` of each k-mer, modulo 2^64, in which digit(letter) are the digits.
template <class Digit>
void roll_rows(text_rows text, std::size_t k, std::uint64_t base, rows out, Digit digit) {
  const auto leaving = power<std::uint64_t>(base, static_cast<unsigned>(k - 1));
  with_best_vectors([=] {
    row value{};
    for (std::size_t i = 0; i + 1 < k; ++i) {
      UHS_FOR_LANES(lane) value.at[lane] = (value.at[lane] + digit(text[i].at[lane])) * base;
    }
    const std::uint64_t left = leaving * base;
    for (std::size_t i = 0; i < out.size(); ++i) {
      row made;
      UHS_FOR_LANES(lane) {
        const std::uint64_t whole = value.at[lane] + digit(text[i + k - 1].at[lane]);
        made.at[lane] = whole;
        value.at[lane] = whole * base - digit(text[i].at[lane]) * left;
      }
      out[i] = made;
    }
  });
}

inline void polynomials_of(text_rows text, std::size_t k, std::uint64_t base, rows out) {
  roll_rows(text, k, base, out, [](std::uint64_t x) { return x; });
}

/// For any rule, one k-mer at a time.
template <class Members>
std::uint64_t tier_of(const Members& members, letter_view kmer, unsigned sigma, bool with_opposites) {
  if (members.contains(kmer)) return 0;
  return with_opposites && !members.contains(complement_of(kmer, sigma)) ? 2 : 1;
}

template <class Members>
void tiers_of(const Members& members, shape s, text_rows text, rows out, bool with_opposites) {
  for (unsigned lane = 0; lane < lanes; ++lane) {
    const letters piece = word_in_lane(text, 0, text.size(), lane);
    for (std::size_t i = 0; i < out.size(); ++i)
      out[i].at[lane] = tier_of(members, letter_view(piece).subspan(i, s.w), s.sigma, with_opposites);
  }
}

inline void tiers_of(const listed_members& members, shape s, text_rows text, rows out, bool with_opposites) {
  polynomials_of(text, s.w, s.sigma, out);
  const std::uint64_t* const bits = members.set->limbs().data();
  const auto lacks = [bits](word_code x) { return ~bits[x / 64] >> (x % 64) & 1; };
  const word_code last = members.set->universe() - 1;
  if (with_opposites)
    return combine(out, out, out, [=](word_code x, word_code) { return lacks(x) << lacks(last - x); });
  combine(out, out, out, [=](word_code x, word_code) { return lacks(x); });
}

inline void tiers_of(const long_members& members, shape s, text_rows text, rows out, bool with_opposites) {
  polynomials_of(text, s.w, random_order::base, out);
  for (unsigned lane = 0; lane < lanes; ++lane) {
    const letters piece = word_in_lane(text, 0, text.size(), lane);
    for (std::size_t i = 0; i < out.size(); ++i) {
      const letter_view kmer = letter_view(piece).subspan(i, s.w);
      out[i].at[lane] = with_opposites ? tier_of(members, kmer, s.sigma, true)
                        : members.list->contains(kmer, out[i].at[lane]) ? 0
                                                                        : 1;
    }
  }
}

/// As rolling_mykkeltveit::classify, with sums that are whole numbers below 2^52, and so exact in doubles. A
/// height within its proven error is left to the exact rule.
[[UHS_HOT]] inline void tiers_of(const rolling_mykkeltveit& members, shape s, text_rows text, rows out,
                                 bool with_opposites) {
  const std::size_t k = s.w;
  const std::int64_t heaviest = std::int64_t{s.sigma - 1} * s.w;
  const int dropped = std::max(0, static_cast<int>(std::bit_width(static_cast<std::uint64_t>(heaviest))) - 4);
  const std::int64_t units =
      8 * heaviest + 8;  // Each root is off by under 2 units, and each product rounds by under 1.
  const bool separated = s.w >= 3 && error_separates_zero(s, units << dropped);
  const double error = std::ldexp(static_cast<double>(units), int{unit_circle::scale_bits} - dropped);
  std::vector<double> cosine(k);
  std::vector<double> sine(k);
  for (std::size_t i = 0; i < k; ++i) {
    cosine[i] = static_cast<double>(members.scaled_root(i).first >> dropped);
    sine[i] = static_cast<double>(members.scaled_root(i).second >> dropped);
  }
  constexpr std::uint64_t unclear = 4;
  std::uint64_t tiers = 0;
  for (unsigned here = 0; here < 3; ++here) {
    for (unsigned next = 0; next < 3; ++next) {
      const bool is_clear = separated ? here != 1 || next != 1 : here != 1 && next != 1;
      const std::uint64_t tier = here <= 1 && next == 2                        ? 0
                                 : !with_opposites || (here >= 1 && next == 0) ? 1
                                                                               : 2;
      tiers |= (is_clear ? tier : unclear) << (16 * here + 4 * next);
    }
  }
  row seen{};
  for_each_row_part([=, &seen, cosines = cosine.data(), sines = sine.data()]<class Part>(Part part) {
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
  letters settled;  // In a run of one letter, every lane asks about the same k-mer.
  std::uint64_t settled_tier = 0;
  for (unsigned lane = 0; lane < lanes; ++lane) {
    for (std::size_t i = 0; seen.at[lane] >= unclear && i < out.size(); ++i) {
      if (out[i].at[lane] != unclear) continue;
      if (letters kmer = word_in_lane(text, i, k, lane); kmer != settled) {
        settled_tier = tier_of(members, kmer, s.sigma, with_opposites);
        settled = std::move(kmer);
      }
      out[i].at[lane] = settled_tier;
    }
  }
}

}  // namespace uhs::detail
