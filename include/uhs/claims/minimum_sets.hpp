#pragma once

#include <array>

#include <uhs/claims/embedding.hpp>
#include <uhs/mds/count.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/long_path.hpp>
#include <uhs/sets/mykkeltveit.hpp>

/// Claims about the Mykkeltveit set and the other minimum decycling sets.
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

/// Whether, with all the free words put back, every cycle that avoids the set uses free words alone.
/// Heights rise along other words and hold along free ones, so they settle exactly then.
constexpr bool only_free_cycles(const word_set& set, const word_set& free) {
  const std::uint64_t nodes = node_count(set.shape());
  const unsigned sigma = set.shape().sigma;
  buffer<std::uint64_t> height(nodes);
  for (std::uint64_t round = 0; round <= nodes; ++round) {
    bool settled = true;
    for (word_code x = 0; x < nodes * sigma; ++x) {
      const std::uint64_t reached = height[x / sigma] + (free.contains(x) ? 0 : 1);
      if (reached <= height[x % nodes] || (set.contains(x) && !free.contains(x))) continue;
      height[x % nodes] = reached;
      settled = false;
    }
    if (settled) return true;
  }
  return false;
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
  word_set at_origin(s);
  for (word_code x = 0; x < set.universe(); ++x) {
    if (embed(decode(x, s)).is_zero()) at_origin.insert(x);
  }
  check.that(detail::only_free_cycles(set, at_origin), "no cycle remains, whatever is picked at the origin");
  return check.result();
}

/// With weights r^i a word embeds at P(x)/r = P(R(x)).
constexpr verdict mykkeltveit_original(shape s) {
  if (s.w < 3) return needs("w >= 3, for any word to be off the axis");
  if (!detail::fits_bits(s, 20)) return past_limit("more than 2^20 words");
  const unit_circle circle(s.w);
  const word_set modified = mykkeltveit(s);
  word_set on_or_above(s);
  word_set on_or_below(s);
  modified.for_each([&](word_code x) {
    const word_code before = x % s.sigma * node_count(s) + x / s.sigma;
    on_or_below.insert(before);
    on_or_above.insert(circle.sign_of_imaginary(embed(decode(x, s))) == 0 ? before : x);
  });
  checker check;
  detail::check_minimum(check, on_or_above);
  check.that(!is_decycling(on_or_below), "taking the word below the axis leaves a cycle");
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
  check.at_least(path, (s.w * s.w + 3) / 4, "remaining path");
  check.at_most(path, (s.sigma - 1) * s.w * s.w * s.w / 8, "remaining path");
  if (s.w >= (s.w % 2 == 0 ? 8 : 11)) {
    const long_path built = quadratic_path(s.w);
    check.that(!set.hits(built.text), "the constructed path avoids the set");
    check.at_least(path, built.words(), "remaining path");
  }
  return check.result();
}

constexpr verdict mds_counts(shape s) {
  if (s.sigma != 2 || s.w < 2 || s.w > 7) return needs("sigma = 2 and w = 2..7");
  constexpr std::array<std::uint64_t, 6> printed{2, 4, 30, 28, 68288, 18432};
  checker check;
  check.next_case("w", s.w);
  check.equal(static_cast<std::uint64_t>(count_mds(s)), printed[s.w - 2], "minimum decycling sets");
  return check.result();
}

constexpr verdict champarnaud_minimum(shape s) {
  if (!detail::fits_bits(s, 22)) return past_limit("more than 2^22 words");
  checker check;
  detail::check_minimum(check, champarnaud(s));
  return check.result();
}

constexpr verdict champarnaud_longer(shape s) {
  if (s.sigma != 2) return needs("sigma = 2");
  if (!detail::fits_bits(s, 26)) return past_limit("more than 2^26 words");
  checker check;
  check.next_case("w", s.w);
  check.at_least(detail::path_or_endless(champarnaud(s)), detail::path_or_endless(mykkeltveit(s)),
                 "Champarnaud's remaining path");
  return check.result();
}

constexpr verdict champarnaud_longer_erratum(shape s) {
  if (s != shape{3, 5} && s != shape{4, 5}) return needs("sigma = 3 or 4, and w = 5");
  checker check;
  check.next_case("w", s.w);
  check.at_most(detail::path_or_endless(champarnaud(s)), detail::path_or_endless(mykkeltveit(s)) - 1,
                "Champarnaud's remaining path");
  return check.result();
}

}  // namespace claims
}  // namespace uhs
