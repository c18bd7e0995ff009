#pragma once

#include <utility>

#include <uhs/claims/embedding.hpp>
#include <uhs/claims/origin.hpp>
#include <uhs/claims/subregions.hpp>
#include <uhs/sets/long_path.hpp>
#include <uhs/sets/mykkeltveit.hpp>

/// Claims about the Mykkeltveit set, tried on every word.
namespace uhs {
namespace detail {

constexpr void check_minimum(claims::checker& check, const word_set& set) {
  const shape s = set.shape();
  for_each_necklace(s, [&](const necklace& n) {
    unsigned members = 0;
    for (word_code x = n.code, i = 0; i < n.period; ++i, x = rotate(x, s))
      members += set.contains(x) ? 1U : 0U;
    check.next_word(n.code, s.w);
    check.equal(members, 1, "members in its class");
  });
  check.that(is_decycling(set), "no cycle remains");
}

/// With weights r^i a word embeds at P(x)/r = P(R(x)). Takes from each class the word on the negative axis,
/// or else the one just above it, or just below.
constexpr word_set original_mykkeltveit(shape s, bool above) {
  const unit_circle circle(s.w);
  word_set set(s);
  mykkeltveit(s).for_each([&](word_code x) {
    const bool stays = above && circle.sign_of_imaginary(embed(decode(x, s))) != 0;
    set.insert(stays ? x : x % s.sigma * node_count(s) + x / s.sigma);
  });
  return set;
}

}  // namespace detail

namespace claims {

/// Cycles of words at the origin are whole classes, so any pick from each breaks them all.
constexpr verdict mykkeltveit_minimum(shape s) {
  if (!detail::fits_bits(s, 18)) return past_limit("more than 2^18 words");
  checker check;
  const word_set set = mykkeltveit(s);
  detail::check_minimum(check, set);
  detail::check_minimum(check, mykkeltveit(s, rotation::greatest));
  check.that(detail::only_free_cycles(set, detail::words_at_origin(s)),
             "no cycle remains, whatever is picked at the origin");
  return check.result();
}

constexpr verdict mykkeltveit_original(shape s) {
  if (s.w < 3) return needs("w >= 3, for any word to be off the axis");
  if (!detail::fits_bits(s, 20)) return past_limit("more than 2^20 words");
  checker check;
  detail::check_minimum(check, detail::original_mykkeltveit(s, true));
  check.that(!is_decycling(detail::original_mykkeltveit(s, false)),
             "taking the word below the axis leaves a cycle");
  return check.result();
}

constexpr verdict one_way(shape s) {
  if (s.w < 3) return needs("w >= 3, for any word to be off the axis");
  if (!detail::fits_bits(s, 20)) return past_limit("more than 2^20 words");
  const unit_circle circle(s.w);
  const word_set set = mykkeltveit(s);
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    const int side = circle.sign_of_imaginary(embed(word));
    if (side > 0 && !set.contains(x)) return;
    check.next_word(x, s.w);
    check.at_most(side, 0, "sign of Im P at a member");
    for (letter a = 0; a < s.sigma && !set.contains(x); ++a) {
      check.at_most(circle.sign_of_imaginary(embed(detail::with_next(word, a))), 0,
                    "sign of Im P at a successor");
    }
  });
}

constexpr verdict mykkeltveit_bounds(shape s) {
  if (s.w < 2) return needs("w >= 2");
  if (!detail::fits_bits(s, 26)) return past_limit("more than 2^26 words");
  checker check;
  check.next_case("w", s.w);
  const word_set set = mykkeltveit(s);
  const std::int64_t path = detail::path_or_endless(set);
  check.that(is_minimum_decycling(set), "the set is minimum, and its remaining path finite");
  const std::int64_t w = s.w;
  const std::int64_t local = (w * w / 8 + 1) * (w / 2 + 1);
  if (const std::int64_t bound = 2 * detail::half_plane_bound(s, local);
      std::cmp_less(bound, set.universe())) {
    check.next_case("w", s.w);
    check.at_most(path, bound, "remaining path");
  }
  if (s.w >= (s.w % 2 == 0 ? 8 : 11)) {
    check.next_case("w", s.w);
    const long_path built = quadratic_path(s.w);
    check.that(!set.hits(built.text), "the constructed path avoids the set");
    check.at_least(path, built.words(), "remaining path");
  }
  return check.result();
}

}  // namespace claims
}  // namespace uhs
