#pragma once

#include "moves.hpp"

/// While the greatest letter stays the same, the marks walk a path of the binary graph, and its level rises.
/// That letter falls only at the node 0...0, and rises only into it. So it falls while the level is at most
/// that node's, Z, and rises afterwards. Each letter but 0 has at most Z words before, and L - Z after.
namespace uhs::proofs {

struct lift_upper : lift_moves {
  const theorem before_zero = level_from_0(0);
  const theorem after_zero = level_to_L(0);

  constexpr theorem has_climbed(const term& start) {
    return have(reached(start) >= 1, {at(climbs, {start}), level_from_0(from(start))});
  }
  constexpr theorem top_above(const term& start) {
    return by_contradiction(top_at(start) >= 1, [&] {
      return by({at(climbs, {start}), same_level(to(start), from(start), at(zeros_loop, {start}))});
    });
  }
  constexpr theorem top_below(const term& start) {
    return have(top_at(start) <= sigma - 1,
                {unfold(top_at(start)), ring.is_letter(word(start), peak(w, word(start)))});
  }

  /// Until the level passes Z, each greater letter has had at most Z words.
  const theorem while_falling = induct(
      for_all({n}, {n >= 0, n < N, reached(n) <= Z}, n < (sigma - 1 - top_at(n)) * Z + reached(n)),
      [&] { return by({has_climbed(0), top_below(0) * before_zero}); },
      [&](const theorem& before) {
        return by_move([&] { return by(); }, [&] { return by({at(before, {})}); },
                       [&] {
                         return by({at(before, {}), have(top_at(n + 1) + 1 <= top_at(n)) * before_zero,
                                    has_climbed(n + 1)});
                       });
      });

  /// At any time, each other letter has had at most Z words before, and each lesser one L - Z after.
  const theorem throughout = induct(
      for_all({n}, {n >= 0, n < N}, n < (sigma - 2) * Z + (top_at(n) - 1) * (L - Z) + reached(n)),
      [&] { return by({has_climbed(0), have(sigma >= 2) * before_zero, top_above(0) * after_zero}); },
      [&](const theorem& before) {
        return by_move(
            [&] {
              return by(
                  {at(before, {}), have(top_at(n + 1) >= top_at(n) + 1) * after_zero, level_to_L(to(n))});
            },
            [&] { return by({at(before, {})}); },
            [&] {
              const theorem letter = top_above(n + 1);
              return by({at(while_falling, {n}), have(top_at(n) >= 2, {letter}) * before_zero,
                         letter * after_zero, has_climbed(n + 1)});
            });
      });

  const result path_length = record(
      {"lift-upper-bound", "Addition",
       "If a binary set leaves at most L words, its lift leaves at most (sigma - 1) L. Not peer-reviewed."},
      {alphabet, length, binary, is_decycling, string.letters, path}, {by_contradiction(bound, [&] {
        return by({at(throughout, {N - 1}, {have(sigma >= 1) * L_natural}), level_to_L(to(N - 1)),
                   top_below(N - 1) * after_zero});
      })});
};

}  // namespace uhs::proofs
