#pragma once

#include <algorithm>

#include <uhs/claims/embedding.hpp>
#include <uhs/sets/mykkeltveit.hpp>

/// The steps of the O(w^3) bound that can be checked on words.
namespace uhs {
namespace detail {

/// Where Q(x) lies for every word. An even column c is the line Re Q = -c/4, and an odd one is the open
/// half subregion between two such lines.
struct plane_map {
  buffer<std::int64_t> column;
  buffer<int> side;

  constexpr explicit plane_map(shape s) : column(word_count(s)), side(word_count(s)) {
    const unit_circle circle(s.w);
    for (word_code x = 0; x < side.size(); ++x) {
      const cyclotomic q = embed_weight_in(decode(x, s));
      std::int64_t scaled = 0;
      for (unsigned k = 0; k < s.w; ++k) scaled -= q.coefficients()[k] * circle.scaled_cos(k);
      const std::int64_t nearest_half = ((scaled >> (unit_circle::scale_bits - 2)) + 1) >> 1;
      column[x] = 2 * nearest_half - circle.sign_of_real((q + q).add(nearest_half));
      side[x] = circle.sign_of_imaginary(q);
    }
  }

  /// The most words on a path that avoids the set, keeps to these columns, and is never on the other side.
  constexpr std::int64_t longest_within(word_set set, std::int64_t first, std::int64_t last,
                                        int other_side) const {
    for (word_code x = 0; x < side.size(); ++x) {
      if (column[x] < first || column[x] > last || side[x] == other_side) set.insert(x);
    }
    return path_or_endless(set);
  }
};

}  // namespace detail

namespace claims {

constexpr verdict off_centre_gain(shape s) {
  if (s.w < 3) return needs("w >= 3");
  const unit_circle circle(s.w);
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    const std::optional<cyclotomic> step = detail::upper_step(circle, word);
    if (!step) return;
    const cyclotomic twice = embed(word) + embed(word);
    if (circle.sign_of_real(cyclotomic(twice).add(-1)) < 0 &&
        circle.sign_of_real(cyclotomic(twice).add(1)) > 0)
      return;
    check.next_word(x, s.w);
    // 2 sin^2(pi/w) = 1 - Re r.
    check.at_least(circle.sign_of_real((*step + *step).add(-1).add(1, 1)), 0,
                   "sign of the gain less sin^2(pi/w)");
  });
}

/// L is the most words on a path inside one half subregion. The geometric problem's L is at least that, so
/// these bounds imply the paper's.
constexpr verdict subregion_steps(shape s) {
  if (s.w < 3) return needs("w >= 3");
  if (!detail::fits_bits(s, 18)) return past_limit("more than 2^18 words");
  const detail::plane_map map(s);
  const word_set set = mykkeltveit(s);
  const std::int64_t w = s.w;
  const std::int64_t heaviest = (s.sigma - 1) * w;
  std::int64_t local = 0;
  for (std::int64_t c = 1; c < 4 * heaviest; c += 2)
    local = std::max(local, map.longest_within(word_set(s), c, c, -1));

  checker check;
  check.next_case("w", s.w);
  check.at_most(local, (w * w / 8 + 1) * (w / 2 + 1), "words in a half subregion");
  const std::int64_t half_plane = heaviest * (2 * local + 2) + (heaviest + 1) * w + w / 2;
  check.at_most(map.longest_within(set, 0, 4 * heaviest, -1), half_plane, "words in the upper half plane");
  check.at_most(map.longest_within(set, 0, 4 * heaviest, 1), half_plane, "words in the lower half plane");
  check.at_most(detail::path_or_endless(set), 2 * half_plane, "remaining path");
  for (std::int64_t j = 0; j < heaviest; ++j) {
    check.next_case("strip", static_cast<std::uint64_t>(j));
    check.at_most(map.longest_within(set, 4 * j + 1, 4 * j + 3, -1), 2 * local + 2, "words in the strip");
  }
  const verdict gains = off_centre_gain(s);
  if (gains.failure) return gains;
  verdict both = check.result();
  both.cases += gains.cases;
  return both;
}

}  // namespace claims
}  // namespace uhs
