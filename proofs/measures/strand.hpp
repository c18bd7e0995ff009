#pragma once

#include <cstdint>

#include <uhs/claims/verdict.hpp>
#include <uhs/mds/enumerate.hpp>
#include <uhs/sets/symmetric.hpp>

#include "set.hpp"

namespace uhs::proofs {

inline constexpr std::int64_t differs_by_strand = -3;

constexpr bool is_same_on_both_strands(const word_set& set) { return on_either_strand(set) == set; }

/// It must be minimum, and hold the reverse complement of each of its words.
struct symmetric_path {
  static constexpr std::int64_t of(shape s) {
    const word_set set = symmetric(s);
    return is_same_on_both_strands(set) ? path_of_minimum(set) : differs_by_strand;
  }
};
struct symmetric_size {
  static constexpr std::int64_t of(shape s) { return static_cast<std::int64_t>(symmetric(s).size()); }
};

constexpr verdict symmetric_rule_agrees(shape s) {
  claims::checker check;
  const word_set set = symmetric(s);
  const symmetric_rule rule(s);
  for (word_code x = 0; x < set.universe(); ++x) {
    check.next_word(x, s.w);
    check.equal(rule.contains(decode(x, s)), set.contains(x), "symmetric_rule");
  }
  return check.result();
}

/// How many of all the minimum decycling sets are the same on both strands.
struct symmetric_minimum_sets {
  static constexpr std::int64_t of(shape s) {
    std::int64_t count = 0;
    for_each_mds(s, [&](const word_set& set) { count += is_same_on_both_strands(set) ? 1 : 0; });
    return count;
  }
};

}  // namespace uhs::proofs
