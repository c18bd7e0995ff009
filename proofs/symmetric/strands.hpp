#pragma once

#include "statement.hpp"

/// The reverse complement of a node has the same Y and the opposite X. It is another node, since their middle
/// letters differ. So above the axis just one of the two is ahead, and that makes up for reading the cuts
/// backwards.
namespace uhs::proofs {

struct symmetric_closed : symmetric_strands {
  const moves move{points};
  const angles& trig = move.trig;
  const strand_laws mirror{both};

  const theorem twice_over = prove(ring.for_each_word(both.other(both.other(c)) == c), [&] {
    return ring.same_word(
        both.other(both.other(c)), c,
        [&](const term& place) {
          return by({mirror.letter_of_other(both.other(c), place), mirror.letter_of_other(c, w - 1 - place)});
        },
        {mirror.is_word(both.other(c))});
  });
  const theorem turns_back = prove(
      for_all({j, c}, {c >= 0, c < ring.all}, both.other(ring.turn(j, c)) == ring.turn(-j, both.other(c))),
      [&] {
        note(mirror.is_word(c));
        return ring.same_word(both.other(ring.turn(j, c)), ring.turn(-j, both.other(c)),
                              [&](const term& place) {
                                return by({mirror.letter_of_other(ring.turn(j, c), place),
                                           ring.letter_of_turn(j, c, w - 1 - place),
                                           ring.letter_of_turn(-j, both.other(c), place),
                                           mirror.letter_of_other(c, place - j)});
                              },
                              {mirror.is_word(ring.turn(j, c)), ring.turn_is_word(-j, both.other(c))});
      });
  /// Flipping the turn of a word gives its reverse complement.
  const theorem flips_turn = prove(ring.for_each_word(flipped(ring.turn(1, c)) == both.other(c)), [&] {
    note(mirror.is_word(c));
    return by({same(ring.turn(1, hole), both.other(ring.turn(1, c)), ring.turn(-1, both.other(c)),
                    {at(turns_back, {1, c})}),
               ring.turn_of_turn(1, -1, both.other(c)), ring.turn_returns(0, both.other(c))});
  });

  constexpr theorem flipped_letter(const term& place) {
    return linear(ring.letter(flipped(c), place) == sigma - 1 - ring.letter(c, w - 2 - place),
                  {ring.letter_of_turn(1, both.other(c), place, {mirror.is_word(c)}),
                   mirror.letter_of_other(c, place + 1)});
  }
  const theorem opposite_weight = prove(for_all({p, q}, {p + q == sigma - 1}, weighs(p) == -weighs(q)),
                                        [&] { return by_cases({unfold(weighs(p)), unfold(weighs(q))}); });
  /// No letter is its own complement.
  const theorem no_middle = prove(for_all({p}, {2 * p == sigma - 1}, term(0) > 0), [&] {
    return cases(p >= half_sigma, [&] { return by(); }, [&] { return by(); });
  });

  /// A sum over the first k letters of the flipped node is `sign` times that over the node's last k.
  /// `part` is that sum, over j letters of word c.
  constexpr theorem mirrored(int sign, const term& part) {
    const auto sum_at = [&](const term& count, const term& word) {
      return put(put(part, c, word), j, count);
    };
    const auto last_terms = [&](const term& count, const term& word) {
      return all_of({unfold(points.re(count, word)), unfold(points.im(count, word)),
                     unfold(points.weight(count, word))});
    };
    return prove(for_all({c}, {}, sum_at(w, flipped(c)) == sign * sum_at(w, c)), [&] {
      const auto claim = [&](const term& count) {
        return sum_at(count, flipped(c)) == sign * (sum_at(w - 1, c) - sum_at(w - 1 - count, c));
      };
      const theorem summed = up_to(w - 1, claim, [&](const term& place) {
        return by({last_terms(w - 1 - place, c), trig.reflected(points.angle(place + 1)),
                   at(opposite_weight, {ring.letter(flipped(c), place), ring.letter(c, w - 2 - place)},
                      {flipped_letter(place)})});
      });
      return by({summed, last_terms(w, c), last_terms(w, flipped(c)), last_terms(0, c), trig.sin_of_turn,
                 trig.cos_of_turn});
    });
  }
  const theorem equal_Y = mirrored(1, points.im(j, c));
  const theorem opposite_Q = mirrored(-1, points.re(j, c) - points.weight(j, c));

  const theorem one_ahead =
      prove(ring.for_each_word(ahead(c) + ahead(flipped(c)) == when(points.Y(c) > 0)), [&] {
        const auto same_node = [&] {
          const term middle = half_w - 1;
          const auto in_node = [&](const term& word) {
            return all_of({ring.letter_is_piece(word, middle), piece_of_head(word, 1, w - 2 - middle, 1)});
          };
          return by({at(
              no_middle, {ring.letter(c, middle)},
              {flipped_letter(middle), ring.letter_wraps(c, w - 2 - middle, middle, 0), in_node(c),
               in_node(flipped(c)), same(piece(hole, w - 2 - middle, 1), head(c, 1), head(flipped(c), 1))})});
        };
        const theorem returns =
            have(flipped(flipped(c)) == c,
                 {at(flips_turn, {both.other(c)}, {mirror.is_word(c)}), at(twice_over, {c})});
        const premises known =
            all_of({unfold(ahead(c)), unfold(ahead(flipped(c))), at(equal_Y, {c}), at(opposite_Q, {c}),
                    same(head(hole, 1), flipped(flipped(c)), c, {returns})});
        return cases(head(c, 1) == head(flipped(c), 1), same_node, [&] { return by_cases({known}); });
      });

  const theorem same_order = prove(ring.for_each_word(order(both.other(c)) == order(c)), [&] {
    return by_cases({unfold(order(c)), unfold(order(both.other(c))), unfold(lesser(c)),
                     unfold(lesser(both.other(c))), at(twice_over, {c})});
  });
  const theorem picked_in_pairs =
      prove(ring.for_each_word(chosen.picked(both.other(c)) == chosen.picked(c)), [&] {
        const term back = both.other(c);
        // A turn of the word and the opposite turn of its reverse complement have one place in the order.
        const auto paired = [&](const term& letters) {
          return linear(order(ring.turn(-letters, back)) == order(ring.turn(letters, c)),
                        {at(same_order, {ring.turn(letters, c)}, {ring.turn_is_word(letters, c)}),
                         chosen.same_order(both.other(ring.turn(letters, c)), ring.turn(-letters, back),
                                           {at(turns_back, {letters, c})})});
        };
        const term here = chosen.turns_to_pick(c);
        const term there = chosen.turns_to_pick(back);
        const theorem alike = linear(order(chosen.pick(back)) == order(chosen.pick(c)),
                                     {paired(here), paired(-there), chosen.pick_is_first(-here, back),
                                      chosen.pick_is_first(-there, c)});
        return by_cases({unfold(chosen.picked(c)), unfold(chosen.picked(back)), alike, at(same_order, {c})});
      });

  const result closed =
      record({"symmetric-closed", "Babanskyy",
              "For even w the symmetric set of Oleksiy Babanskyy holds the reverse complement of each of its "
              "words."},
             {alphabet, length, even}, {prove(is_closed, [&] {
               const term back = both.other(c);
               const term next = ring.turn(1, c);
               const theorem flips = at(flips_turn, {c});
               const theorem cut_alike = have_by_cases(
                   cut(back) - cut(c) == when(points.Y(c) > 0) - when(points.Y(next) > 0),
                   {unfold(cut(back)), unfold(cut(c)), at(picked_in_pairs, {c}), at(equal_Y, {c}),
                    at(equal_Y, {next}), same(points.Y(hole), flipped(next), back, {flips})});
               return by({unfold(member(back)), unfold(member(c)), cut_alike, at(one_ahead, {c}),
                          at(one_ahead, {next}, {ring.turn_is_word(1, c)}),
                          same(ahead(hole), flipped(next), back, {flips})});
             })});
};

}  // namespace uhs::proofs
