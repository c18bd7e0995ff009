#pragma once

#include "statement.hpp"

/// Q grows along a word by tan(pi/w) (Y + Y'). So above the axis no node that is ahead follows one that is
/// not, and cut + ahead - ahead' is 0 or 1. Round a cycle the terms in `ahead` cancel, and some word is cut.
namespace uhs::proofs {

struct symmetric_cycles : symmetric_walk {
  const moves move{points};
  const angles& trig = move.trig;
  const text_laws laws{string};
  const strand_laws mirror{both};
  const crossing_laws crossings{
      move, chosen, cut,
      prove(ring.for_each_word(cut(c) == cut_of(points, chosen, c)), [&] { return unfold(cut(c)); })};

  const result growth = record({"symmetric-gain", "Babanskyy",
                                "Along a word, X grows by tan(pi/w) times the sum of Y at its two ends."},
                               {alphabet, length}, {prove(Q_after_move, [&] {
                                 return linear(owed(), {(1 + trig.C) * at(move.gain, {c, p}),
                                                        (points.Y(c) + points.Y(p)) * trig.T_is_sin_over});
                               })});

  const theorem ahead_from_0 = have_by_cases(for_all({c}, {}, ahead(c) >= 0), {unfold(ahead(c))});
  const theorem ahead_to_1 = have_by_cases(for_all({c}, {}, ahead(c) <= 1), {unfold(ahead(c))});
  const theorem cut_from_0 =
      have_by_cases(for_all({c}, {}, cut(c) >= 0), {unfold(cut(c)), unfold(chosen.picked(c))});

  const term next = ring.turn(1, c);
  const premises bounds = all_of({unfold(member(c)), at(ahead_from_0, {c}), at(ahead_to_1, {c}),
                                  at(ahead_from_0, {next}), at(ahead_to_1, {next})});
  const theorem is_from_0 = prove(from_0, [&] {
    return cases(
        points.Y(next) <= 0,
        [&] {
          return by({bounds, at(cut_from_0, {c}), have_by_cases(ahead(next) == 0, {unfold(ahead(next))})});
        },
        [&] {
          return cases(
              points.Y(c) <= 0, [&] { return by({bounds, have_by_cases(cut(c) == 1, {unfold(cut(c))})}); },
              [&] {
                note(have(points.Q(next) > points.Q(c),
                          {at(move.gain, {c, next}, {ring.turned_follows(c)}),
                           trig.T_positive * have(points.Y(c) + points.Y(next) > 0)}));
                return cases(
                    points.Q(c) < 0,
                    [&] {
                      return by(
                          {bounds, at(cut_from_0, {c}), have_by_cases(ahead(c) == 1, {unfold(ahead(c))})});
                    },
                    [&] {
                      return by({bounds, at(cut_from_0, {c}),
                                 have_by_cases(ahead(next) == 0, {unfold(ahead(next))})});
                    });
              });
        });
  });
  const theorem is_to_1 = prove(to_1, [&] {
    return cases(
        points.Y(c) > 0, [&] { return by({bounds, have_by_cases(cut(c) == 0, {unfold(cut(c))})}); },
        [&] {
          return by({bounds, have_by_cases(ahead(c) == 0, {unfold(ahead(c))}),
                     have_by_cases(cut(c) <= 1, {unfold(cut(c)), unfold(chosen.picked(c))})});
        });
  });
  const result membership = record({"symmetric-zero-or-one", "Babanskyy",
                                    "cut + ahead - ahead of the turn is 0 or 1, so it defines a set."},
                                   {alphabet, length}, {is_from_0, is_to_1});

  /// The word that follows has the same first node as the turn.
  const theorem same_ahead =
      prove(for_all({c, p}, {c >= 0, c < ring.all, ring.follows(c, p)}, ahead(p) == ahead(next)), [&] {
        note(ring.turned_follows(c));
        const auto flipped_letter = [&](const term& some, const term& place) {
          return all_of({ring.letter_of_turn(1, both.other(some), place, {mirror.is_word(some)}),
                         mirror.letter_of_other(some, place + 1),
                         ring.letter_of_next(c, some, w - 2 - place)});
        };
        const theorem same_mirror = ring.same_prefix(
            flipped(p), flipped(next), w - 1,
            [&](const term& place) { return by({flipped_letter(p, place), flipped_letter(next, place)}); },
            {ring.turn_is_word(1, both.other(p), {mirror.is_word(p)}),
             ring.turn_is_word(1, both.other(next), {mirror.is_word(next)})});
        return by_cases({unfold(ahead(p)), unfold(ahead(next)), same_mirror, move.as_turned(c, p)});
      });

  const theorem telescopes = prove(as_many_as_cuts, [&] {
    const auto claim = [&](const term& count) {
      return hits(count) == cuts(count) + ahead(word(0)) - ahead(word(count));
    };
    return by({same(ahead(hole), word(n), word(0)), up_to(n, claim, [&](const term& start) {
                 return by(
                     {unfold(member(word(start))), at(same_ahead, {word(start), word(start + 1)},
                                                      {laws.is_word(w, start), laws.follows(ring, start)})});
               })});
  });
  const result equal_counts =
      record({"symmetric-telescopes", "Babanskyy", "A closed walk has as many members as cut words."},
             {alphabet, length, string.letters}, {telescopes});

  const theorem cuts_grow = induct(
      for_all({j, i}, {j >= 0, i >= 0}, cuts(i + j) >= cuts(i)), [&] { return by(); },
      [&](const theorem& before) {
        return by({at(before, {i}), unfold(cuts(i + j + 1)), at(cut_from_0, {word(i + j)})});
      });
  const theorem weights_differ = prove(for_all({p, q}, {weighs(p) == weighs(q)}, p == q),
                                       [&] { return by_cases({unfold(weighs(p)), unfold(weighs(q))}); });

  const result decycling = record(
      {"symmetric-decycling", "Babanskyy",
       "The symmetric set of Oleksiy Babanskyy has a word on every cycle."},
      {alphabet, length, string.letters}, {prove(is_hit, [&] {
        return by({at(telescopes, {n}), by_contradiction(cuts(n) > 0, [&] {
                     return crossings.no_closed_walk(
                         n, [&](const term& start) { return word(start); },
                         [&](const term& start) {
                           const premises in_range = laws.is_word(w, start);
                           return all_of({have(word(start) >= 0, {in_range}),
                                          have(word(start) < ring.all, {in_range}),
                                          laws.follows(ring, start)});
                         },
                         [&](const term& start) {
                           return have(cut(word(start)) <= 0,
                                       {unfold(cuts(start + 1)), unfold(cuts(0)), at(cuts_grow, {start, 0}),
                                        at(cuts_grow, {n - start - 1, start + 1})});
                         },
                         [&](const term& start) {
                           return ring.is_turn(word(start), word(start + 1),
                                               {at(weights_differ, {ring.letter(word(start + 1), w - 1),
                                                                    ring.letter(word(start), 0)})});
                         });
                   })});
      })});
};

}  // namespace uhs::proofs
