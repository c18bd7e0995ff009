#pragma once

#include "statement.hpp"

namespace uhs::proofs {

struct mark_laws {
  lifted_set& t;

  const words::spelling spelled = t.spelled(t.marks, [&](const term&, const term&) { return t.by_cases(); });

  const theorem is_greatest = t.prove(t.for_all({t.c, t.i}, {}, t.ring.letter(t.c, t.i) <= t.top(t.c)), [&] {
    t.note(t.ring.letter_within(t.c, t.i));
    return t.by({t.lowest_is_at_most(t.peak(t.w, t.c), t.rem(t.i, t.w)), t.unfold(t.top(t.c))});
  });
  constexpr theorem at_most_top(const term& word, const term& place) const {
    return use(is_greatest, {word, place});
  }
};

}  // namespace uhs::proofs
