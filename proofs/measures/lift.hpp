#pragma once

#include <cstdint>

#include <uhs/claims/claim.hpp>
#include <uhs/mds/enumerate.hpp>
#include <uhs/sets/lifted.hpp>

#include "set.hpp"

namespace uhs::proofs {

/// For prime w, where `lifted` must be minimum.
struct lifted_minimum_path {
  static constexpr std::int64_t of(shape s) { return path_of_minimum(lifted(s)); }
};
struct lifted_path {
  static constexpr std::int64_t of(shape s) { return path_of(lifted(s)); }
};
struct lifted_size {
  static constexpr std::int64_t of(shape s) { return static_cast<std::int64_t>(lifted(s).size()); }
};

/// Checks the path of a lift, and gives its size.
constexpr std::uint64_t check_lift(claims::checker& check, const word_set& binary, unsigned sigma) {
  const word_set set = lift(binary, sigma);
  check.at_most(detail::path_or_endless(set), (sigma - 1) * path_of(binary), "the path of the lift");
  return set.size();
}

/// The lift of each binary decycling set, minimum or not, keeps the bound. For w <= 4.
constexpr verdict every_lift_is_bounded(shape s) {
  claims::checker check;
  word_set binary({2, s.w});
  for (std::uint64_t words = 0; words >> binary.universe() == 0; ++words) {
    binary.limbs()[0] = words;
    if (!binary.contains(0) || !binary.contains(binary.universe() - 1) || !is_decycling(binary)) continue;
    check.next_case("binary set", words);
    check_lift(check, binary, s.sigma);
  }
  return check.result();
}

/// The lift of each binary minimum set keeps the bound, and is minimum exactly if w is prime. For sigma >= 3.
constexpr verdict minimum_lifts(shape s) {
  claims::checker check;
  std::uint64_t number = 0;
  for_each_mds({2, s.w}, [&](const word_set& binary) {
    check.next_case("binary set", number++);
    check.equal(check_lift(check, binary, s.sigma) == necklace_count(s), detail::totient(s.w) == s.w - 1,
                "whether the lift is minimum");
  });
  return check.result();
}

/// The three ways to ask for a word agree.
constexpr verdict lifted_rule_agrees(shape s) {
  claims::checker check;
  const word_set binary = mykkeltveit({2, s.w});
  const word_set set = lifted(s);
  const lifted_rule rule(s);
  for (word_code x = 0; x < set.universe(); ++x) {
    const letters word = decode(x, s);
    check.next_word(x, s.w);
    check.equal(rule.contains(word), set.contains(x), "lifted_rule");
    check.equal(in_lift(binary, word), set.contains(x), "in_lift");
  }
  return check.result();
}

}  // namespace uhs::proofs
