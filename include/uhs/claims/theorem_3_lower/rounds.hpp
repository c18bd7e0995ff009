#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include <uhs/claims/theorem_3_lower/walks.hpp>
#include <uhs/exact/interval.hpp>

/// The long paths, a round at a time. Between two writes a path is an arc about the origin, so it stays above
/// the axis if it is above it at the writes. A round clears the roots -1/A, -A, 1/T and T, where A has the
/// angle alpha and T the angle theta.
namespace uhs {
namespace detail {

/// 2i Im z.
constexpr cyclotomic height_of(const cyclotomic& z) { return z - z.conjugate(); }

/// 2i times the heights at a round's four writes: -l sin alpha, (l + 2 cos alpha) sin alpha, (l + 2 cos
/// alpha) sin theta, and -l' sin theta. The ring's value is l before and l' after, and A = r^a and T = r^t.
constexpr std::array<cyclotomic, 4> critical_heights(const cyclotomic& l, unsigned a, unsigned t) {
  const unsigned n = l.order();
  const auto times_sine = [n](const cyclotomic& real, std::int64_t sign, unsigned k) {
    cyclotomic product(n);
    product.add(real, sign, k).add(real, -sign, n - k);
    return product;
  };
  cyclotomic middle = l;
  middle.add(1, a).add(1, n - a);
  cyclotomic after = middle;
  after.add(-1, t).add(-1, n - t);
  return {times_sine(l, -1, a), times_sine(middle, 1, a), times_sine(middle, 1, t), times_sine(after, -1, t)};
}

/// The same number, with `factor` times as many roots of unity.
constexpr cyclotomic refined(const cyclotomic& z, unsigned factor) {
  cyclotomic result(z.order() * factor);
  for (unsigned k = 0; k < z.order(); ++k) result.add(z.coefficients()[k], std::size_t{k} * factor);
  return result;
}

/// The indices of the words that follow a write.
constexpr detail::constexpr_vector<std::size_t> writes_on(const long_path& path) {
  detail::constexpr_vector<std::size_t> writes;
  const letter* const x = path.text.data();
  for (std::size_t i = 1, words = path.words(); i < words; ++i) {
    if (x[i - 1] != x[i + path.w - 1]) writes.push_back(i);
  }
  return writes;
}

}  // namespace detail

namespace claims {

/// No power of A or T above the second occurs, so with A = r and T = r^5 among 31 roots no two products meet,
/// and equal coefficients mean an identity of Laurent polynomials. It is linear in l.
constexpr verdict round_identities(shape s) {
  if (s.w < 15) return needs("w >= 15");
  constexpr unsigned order = 31;
  constexpr unsigned a = 1;
  constexpr unsigned t = 5;
  struct root {
    std::int64_t sign;
    unsigned exponent;
  };
  constexpr std::array<root, 4> cleared{{{-1, order - a}, {-1, a}, {1, order - t}, {1, t}}};
  checker check;
  for (const unsigned l : {0U, 1U}) {
    cyclotomic ring(order);
    const std::array<cyclotomic, 4> heights = detail::critical_heights(ring.add(l), a, t);
    for (unsigned i = 0; i < 4; ++i) {
      check.next_case("write", 4 * l + i);
      cyclotomic word(order);
      word.add(ring.add(-cleared[i].sign, cleared[i].exponent), cleared[i].sign, order - cleared[i].exponent);
      check.that(std::ranges::equal(std::span(detail::height_of(word).coefficients(), order),
                                    std::span(heights[i].coefficients(), order)),
                 "the height at the write");
    }
  }
  // For odd w, theta <= pi/5, alpha <= theta + pi/w, and |l + 1| <= 4 sin(pi/2w) sin(theta + pi/2w).
  check.next_case("w", s.w);
  const interval step = hull(interval(0), interval::pi() * interval(1, s.w));
  const interval theta = interval::pi() * interval(1, 5);
  const interval middle = theta + step / 2;
  const interval drift = 2 * step * middle * sinc(middle);
  check.that(is_below(drift, 1) && is_below(1 + drift, 2 * cosine(theta + step)), "l < 0 < l + 2 cos alpha");
  return check.result();
}

/// Ties the identities to the library's paths.
constexpr verdict long_path_rounds(shape s) {
  const bool even = s.w % 2 == 0;
  return detail::check_long_path(s, even ? 8 : 11, "an even w >= 8 or an odd w >= 11", [&](checker& check) {
    const long_path path = quadratic_path(s.w);
    const detail::constexpr_vector<std::size_t> writes = detail::writes_on(path);
    check.next_case("w", s.w);
    // A tag that two quadruples shared would be cleared once only.
    check.equal(writes.size(), 4 * path.round_ends.size(), "tags cleared");
    if (check.result().failure) return;
    const unit_circle circle(2 * s.w);
    cyclotomic l(2 * s.w);
    l.add(-1);
    unsigned j = even ? 1 : (s.w + 19) / 20;
    for (std::size_t round = 0; round < path.round_ends.size(); ++round, j += even ? 1 : 2) {
      check.next_case("round", j);
      const unsigned t = 2 * j;
      const unsigned a = even ? t : circle.sign_of_real(cyclotomic(l).add(1)) < 0 ? t - 1 : t + 1;
      const std::array<cyclotomic, 4> heights = detail::critical_heights(l, a, t);
      for (std::size_t i = 0; i < 4; ++i) {
        const cyclotomic word = detail::refined(embed(path.word(writes[4 * round + i])), 2);
        check.that(detail::height_of(word) == heights[i], "the path's height at the write");
        check.equal(circle.sign_of_imaginary(word), 1, "sign of Im P at the write");
      }
      l.add(1, a).add(1, 2 * s.w - a).add(-1, t).add(-1, 2 * s.w - t);
      check.equal(writes[4 * round + 3], path.round_ends[round], "the round's last word");
      check.at_least(path.round_ends[round] - (round > 0 ? path.round_ends[round - 1] : 0), s.w,
                     "moves in the round");
    }
    check.that(even ? 6 * j >= s.w : 10 * j > s.w, "no round is left out");
  });
}

/// S4's table, in angles of pi / 2w. A stage starts just after a write, and ends where the next write starts.
constexpr verdict phase_table(shape s) {
  return detail::check_long_path(s, 8, "an even w >= 8", [&](checker& check) {
    const long_path path = quadratic_path(s.w);
    const detail::constexpr_vector<std::size_t> writes = detail::writes_on(path);
    const unsigned order = 4 * s.w;
    const unsigned pi = 2 * s.w;
    const auto word = [&](std::size_t i) { return detail::refined(embed(path.word(i)), 4); };
    for (unsigned j = 1; std::size_t{4} * j <= writes.size(); ++j) {
      check.next_case("round", j);
      const unsigned theta = 4 * j;
      cyclotomic one(order);
      cyclotomic chord(order);   // 2 sin(theta/2)
      cyclotomic middle(order);  // 2 cos(theta) - 1
      one.add(1);
      chord.add(1, (pi - theta) / 2).add(1, order - (pi - theta) / 2);
      middle.add(1, theta).add(1, order - theta).add(-1);
      const std::array<const cyclotomic*, 4> radius{&one, &chord, &middle, &chord};
      const std::array starting{pi - theta, (pi + theta) / 2, pi - theta, (pi + 3 * theta) / 2};
      const std::array ending{theta, (pi - 3 * theta) / 2, theta, (pi - theta) / 2};
      for (std::size_t stage = 0, write = std::size_t{4} * (j - 1); stage < 4; ++stage, ++write) {
        const std::size_t start = write == 0 ? 0 : writes[write - 1] + (stage == 0 ? 1 : 0);
        check.that(word(start) == cyclotomic(order).add(*radius[stage], 1, starting[stage]),
                   "the starting phase");
        check.that(word(writes[write]).add(1) == cyclotomic(order).add(*radius[stage], 1, ending[stage]),
                   "the ending phase");
      }
    }
  });
}

}  // namespace claims
}  // namespace uhs
