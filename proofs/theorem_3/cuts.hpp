#pragma once

#include "../lemmas/crossings.hpp"
#include "statement.hpp"

namespace uhs::proofs {

/// The members are the cuts: on the axis, Y of the turn is -X sin(2 pi/w).
constexpr theorem members_are_cuts(mykkeltveit_set& t, const moves& move) {
  const term& c = t.c;
  const plane& points = t.points;
  return t.prove(t.ring.for_each_word(t.member(c) == cut_of(points, t.chosen, c)), [&] {
    const theorem is = t.unfold(t.member(c));
    const auto on_axis = [&] {
      const theorem turned = t.have(points.Y_turned(c) == -move.trig.S * points.X(c),
                                    {t.at(move.Y_moves, {c, t.ring.turn(1, c)}, {t.ring.turned_follows(c)})});
      const auto beside = [&](const fact& side) {
        return t.by_cases({is, turned, move.trig.S_positive * t.have(side)});
      };
      return t.cases(
          points.X(c) < 0, [&] { return beside(points.X(c) < 0); },
          [&] {
            return t.cases(
                points.X(c) > 0, [&] { return beside(points.X(c) > 0); },
                [&] { return beside(points.X(c) == 0); });
          });
    };
    return t.cases(points.Y(c) == 0, on_axis, [&] { return t.by_cases({is}); });
  });
}

}  // namespace uhs::proofs
