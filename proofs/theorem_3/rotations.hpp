#pragma once

#include "turns.hpp"

namespace uhs::proofs {

/// Moves that change no letter. Any w in a row make a whole circle, and at the origin they meet the set.
struct rotations : lemmas_8_to_11 {
  const crossing_laws cuts{move, chosen, member, is_cut};

  constexpr term change(const term& start) const { return points.change(word(start), word(start + 1)); }
  /// It stays the same just while moves change no letter. It counts from the move before the path.
  const function changed = sum("changed", {}, {n}, change(n - 1) * change(n - 1));
  constexpr term changes(const term& start) const { return changed(start + 1); }

  const theorem square_vanishes = prove(for_all({a}, {a * a <= 0}, a == 0), [&] {
    return cases(a == 0, [&] { return by(); }, [&](const theorem& side) { return by({side * side}); });
  });

  const theorem changes_grow = induct(
      for_all({j, n}, {j >= 0, n >= -1}, changes(n + j) >= changes(n)), [&] { return by(); },
      [&](const theorem& before) {
        return by({at(before, {n}), unfold(changes(n + j + 1)), square(change(n + j))});
      });

  /// That many moves from word n on change no letter.
  constexpr fact rotates(const term& count) const { return changes(n + count) <= changes(n); }
  const theorem turns = induct(
      for_all({j, n}, {j >= 0, n >= 0, rotates(j)}, word(n + j) == ring.turn(j, word(n))),
      [&] { return by({ring.turn_returns(0, word(n), {laws.is_word(w, n)})}); },
      [&](const theorem& before) {
        const theorem no_change =
            at(square_vanishes, {change(n + j)}, {at(changes_grow, {j, n}), unfold(changes(n + j + 1))});
        const theorem so_far = at(before, {n}, {at(changes_grow, {1, n + j})});
        return by({ring.is_turn(word(n + j), word(n + j + 1),
                                {no_change, laws.is_word(w, n + j), laws.follows(ring, n + j)}),
                   same(ring.turn(1, hole), word(n + j), ring.turn(j, word(n)), {so_far}),
                   ring.turn_of_turn(1, j, word(n), {laws.is_word(w, n)})});
      });

  const theorem full_circle = prove(for_all({n}, {n >= 0, rotates(w - 1)}, Q(n + w) == Q(n)), [&] {
    const term last = word(n + w - 1);
    note(laws.is_word(w, n));
    const theorem returns =
        have(ring.turn(1, last) == word(n),
             {same(ring.turn(1, hole), last, ring.turn(w - 1, word(n)), {at(turns, {w - 1, n})}),
              ring.turn_of_turn(1, w - 1, word(n)), ring.turn_returns(1, word(n))});
    return by({move.as_turned(last, word(n + w), {laws.is_word(w, n + w - 1), laws.follows(ring, n + w - 1)}),
               same(points.Q(hole), ring.turn(1, last), word(n), {returns})});
  });

  const theorem leaves_the_axis =
      prove(for_all({n}, {n >= 0, n + w <= N, rotates(w - 1), Y(n) == 0, Y(n + 1) == 0}, term(0) > 0), [&] {
        const term to_pick = chosen.turns_to_pick(word(n));
        note(laws.is_word(w, n));
        note(lowest_is_within(to_pick));
        const theorem reached = at(turns, {to_pick, n}, {at(changes_grow, {w - 1 - to_pick, n + to_pick})});
        return by({cuts.pick_is_cut(word(n), {move.as_turned(word(n), word(n + 1), {laws.follows(ring, n)})}),
                   at(path["avoids"], {n + to_pick}),
                   same(member(hole), word(n + to_pick), chosen.pick(word(n)), {reached})});
      });

  /// The turn of Q by its chord, for the move from word n.
  const theorem gain =
      show(for_all({n}, {}, Q(n + 1) - Q(n) == T * (Y(n) + Y(n + 1))), {on_string(move.gain, n)});
  const theorem fall = prove(for_all({n}, {}, Y(n) - Y(n + 1) == T * (Q(n) + Q(n + 1) + 2 * W(n))), [&] {
    return linear(owed(), {T * on_string(move.Q_moves, n), on_string(move.Y_moves, n),
                           X(n) * trig.T_is_sin_over, Y(n) * trig.T_is_over_sin});
  });
};

}  // namespace uhs::proofs
