#pragma once

#include "../lemmas/strands.hpp"

/// For odd w >= 3 no minimum decycling set holds the reverse complement of each of its words. This is the
/// other half of Oleksiy Babanskyy's theorem; see symmetric/.
///
/// Let U be ATA...A, and V its reverse complement TAT...T. The two are a cycle. If the set has one it has
/// both, and so no other turn of either. But those 2w - 2 words are a cycle too.
namespace uhs::proofs {

struct closed_set : words {
  const term w = whole("w");
  const term half = quot(w, 2);
  const definition length = define("odd-length", "w is odd, and at least 3.", {w - 2 * half == 1, w >= 3});
  necklaces ring{*this, w};
  const strands both{*this, ring};

  const function member = declare("member", domain::whole);
  const definition set =
      any("closed-set",
          "member(c) is 1 for the words of a set that holds their reverse complements, and has at most one "
          "in each necklace, as a minimum decycling set has.",
          {{"from 0", for_all({c}, {}, member(c) >= 0)},
           {"to 1", for_all({c}, {}, member(c) <= 1)},
           {"closed", ring.for_each_word(member(both.other(c)) == member(c))},
           {"one each", for_all({j, c}, {c >= 0, c < ring.all, member(c) > 0, member(ring.turn(j, c)) > 0},
                                ring.turn(j, c) == c)}});

  const function alternating = spell(
      "alternating", "j letters, in which 0 and its complement take turns. It starts with 0 if p is even.", j,
      p, (sigma - 1) * rem(p + j, 2));
  constexpr term base(const term& parity) const { return alternating(w, parity); }
  /// Half of the cycle's length.
  const term stay = 1 + member(base(0)) * (w - 2);
  const function cycle = abbreviate(
      "cycle", "Word n of a cycle: the two alternating words, or if the set has those, their other turns.",
      {n}, ring.turn(member(base(0)) * (1 + rem(n, stay)), base(quot(n, stay))));

  const statement from_0 = for_all({n}, {}, cycle(n) >= 0);
  const statement below_all = for_all({n}, {}, cycle(n) < ring.all);
  const statement is_walk = for_all({n}, {}, ring.follows(cycle(n), cycle(n + 1)));
  const statement is_closed = for_all({n}, {}, cycle(n + 2 * stay) == cycle(n));
  const statement is_missed = for_all({n}, {}, member(cycle(n)) == 0);
};

}  // namespace uhs::proofs
