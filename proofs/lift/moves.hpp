#pragma once

#include "marks.hpp"

namespace uhs::proofs {

/// The marks of a word lead from one node of the binary graph to another.
struct lift_nodes : past_lifted_set {
  const mark_laws marked{*this};
  const text_laws laws{string};
  const term N = string.N;
  const theorem L_natural = note(is_decycling["from 0"]);

  constexpr term word(const term& start) const { return laws.code(w, start); }
  constexpr term top_at(const term& start) const { return top(word(start)); }
  constexpr term from(const term& start) const { return marks(w - 1, word(start)); }
  constexpr term to(const term& start) const { return tail(marks(w, word(start)), w - 1); }

  /// to(n) = rest(w - 1), if after the first mark of word n the next j spell rest(j). each(j) shows the step.
  template <class Rest, class Each>
  constexpr theorem leads_to(Rest&& rest, Each&& each, knowns is_node) {
    const term first_mark = mark(word(n), 0);
    const theorem spelled_so =
        up_to(w - 1,
              [&](const term& count) {
                return marks(count + 1, word(n)) == first_mark * power(count) + rest(count);
              },
              each, {unfold(marks(1, word(n))), unfold(marks(0, word(n)))});
    return by({spelled_so, cut_as(marks(w, word(n)), w - 1, first_mark,
                                  {spelled_so, have(rest(w - 1) >= 0, is_node),
                                   have(rest(w - 1) < power(w - 1), is_node)})});
  }
};

/// Along a path its level rises, except at the node 0...0.
struct lift_moves : lift_nodes {
  constexpr theorem shares_letter(const term& place) {
    return ring.letter_of_next(word(n), word(n + 1), place, {laws.follows(ring, n)});
  }

  /// What the marks of words n and n + 1 share, by how their greatest letters compare.
  const theorem goes_on = prove(for_all({n}, {top_at(n + 1) - top_at(n) == 0}, to(n) == from(n + 1)), [&] {
    return leads_to([&](const term& count) { return marks(count, word(n + 1)); },
                    [&](const term& place) {
                      return by({have_by_cases(mark(word(n + 1), place) == mark(word(n), place + 1),
                                               {shares_letter(place)})});
                    },
                    {is_word(marked.spelled, w - 1, word(n + 1))});
  });
  const theorem rises_from_zero = prove(for_all({n}, {top_at(n + 1) > top_at(n)}, from(n + 1) == 0), [&] {
    return up_to(
        w - 1, [&](const term& count) { return marks(count, word(n + 1)) == 0; },
        [&](const term& place) {
          return by_cases({shares_letter(place), marked.at_most_top(word(n), place + 1)});
        });
  });
  const theorem falls_at_zero = prove(for_all({n}, {top_at(n + 1) < top_at(n)}, to(n) == 0), [&] {
    return leads_to(
        [](const term&) { return term(0); },
        [&](const term& place) {
          return by({have_by_cases(mark(word(n), place + 1) == 0,
                                   {shares_letter(place), marked.at_most_top(word(n + 1), place)})});
        },
        {power_is_positive(w - 1)});
  });
  /// The marks of 0...0 are a loop.
  const theorem zeros_loop = prove(for_all({n}, {top_at(n) <= 0}, to(n) == from(n)), [&] {
    const auto is_marked = [&](const term& place) {
      return have_by_cases(mark(word(n), place) == 1, {ring.is_letter(word(n), place)});
    };
    return leads_to(
        [&](const term& count) { return marks(count, word(n)); },
        [&](const term& place) {
          return linear(
              owed(), {sigma * have(marks(place + 1, word(n)) ==
                                    mark(word(n), 0) * power(place) + marks(place, word(n))),
                       unfold(marks(place + 2, word(n))), unfold(marks(place + 1, word(n))),
                       mark(word(n), 0) * unfold(power(place + 1)), is_marked(place), is_marked(place + 1)});
        },
        {is_word(marked.spelled, w - 1, word(n))});
  });

  /// The longest path is the greater of two.
  constexpr premises by_first_word(const term& left, const term& node) {
    return all_of({unfold(longest(left + 1, node)),
                   unfold(greater(through(longest, left, node, 0), through(longest, left, node, 1)))});
  }
  const theorem longest_from_0 = induct(
      for_all({n, c}, {n >= 0}, longest(n, c) >= 0), [&] { return by({unfold(longest(0, c))}); },
      [&](const theorem& before) {
        const theorem kept_from_0 = at(binary["from 0"], {sigma * c});
        return by_cases(
            {by_first_word(n, c), kept_from_0, kept_from_0 * at(before, {tail(sigma * c, w - 1)})});
      });
  const theorem is_longer = prove(
      for_all({n, c, i}, {n >= 0, i >= 0, i <= 1}, longest(n + 1, c) >= through(longest, n, c, i)), [&] {
        const auto appends = [&](int bit) {
          return by_cases({by_first_word(n, c), same(through(longest, n, c, hole), i, bit)});
        };
        return cases(i > 0, [&] { return appends(1); }, [&] { return appends(0); });
      });
  /// A path that stops short of its limit is no longer with a higher one.
  const theorem has_stopped = induct(
      for_all({n, c}, {n >= 0, longest(n + 1, c) <= n}, longest(n + 1, c) <= longest(n, c)),
      [&] { return by({unfold(longest(0, c))}); },
      [&](const theorem& before) {
        const auto no_gain = [&](int bit) {
          const term next = sigma * c + bit;
          return prove(through(longest, n + 1, c, bit) <= longest(n + 1, c), [&] {
            return cases(
                kept(next) > 0,
                [&] {
                  note(have(kept(next) == 1, {at(binary["to 1"], {next})}));
                  return by({at(before, {tail(next, w - 1)}, {at(is_longer, {n + 1, c, bit})}),
                             at(is_longer, {n, c, bit})});
                },
                [&] {
                  return by({have(kept(next) == 0, {at(binary["from 0"], {next})}),
                             at(longest_from_0, {n + 1, c})});
                });
          });
        };
        return by_cases({by_first_word(n + 1, c), no_gain(0), no_gain(1)});
      });

  constexpr term level(const term& node) const { return L - longest(L + 1, node); }
  constexpr theorem level_from_0(const term& node) { return at(is_decycling["at most L"], {node}); }
  constexpr theorem level_to_L(const term& node) { return at(longest_from_0, {L + 1, node}); }
  constexpr theorem same_level(const term& one, const term& other, const theorem& equal) {
    return same(level(hole), one, other, {equal});
  }
  constexpr term reached(const term& start) const { return level(to(start)); }

  const theorem climbs = prove(for_all({n}, {n >= 0, n < N}, reached(n) > level(from(n))), [&] {
    const term last_mark = mark(word(n), w - 1);
    const term all_marks = marks(w, word(n));
    return by({at(is_longer, {L, from(n), last_mark}, {is_bit(last_mark)}),
               same(kept(hole) * (1 + longest(L, tail(hole, w - 1))), sigma * from(n) + last_mark, all_marks,
                    {unfold(all_marks)}),
               have(kept(all_marks) == 1, {at(path["avoids"], {n}), unfold(member(word(n)))}),
               at(has_stopped, {L, to(n)}, {level_from_0(to(n))})});
  });

  const term Z = level(0);
  /// Proves what is owed for the move from word n of the path to word n + 1. In each case it is in force how
  /// the greatest letter changes, and what that says of the levels.
  template <class Rises, class Stays, class Falls>
  constexpr theorem by_move(Rises&& rises, Stays&& stays, Falls&& falls) {
    const theorem climb = at(climbs, {n + 1});
    const auto up = [&] {
      note(have(reached(n + 1) > Z, {climb, same_level(from(n + 1), 0, at(rises_from_zero, {n}))}));
      return rises();
    };
    const auto level_on = [&] {
      note(have(top_at(n + 1) == top_at(n)));
      note(have(reached(n + 1) > reached(n), {climb, same_level(to(n), from(n + 1), at(goes_on, {n}))}));
      return stays();
    };
    const auto down = [&] {
      note(same_level(to(n), 0, at(falls_at_zero, {n})));
      return falls();
    };
    return cases(top_at(n + 1) > top_at(n), up,
                 [&] { return cases(top_at(n + 1) < top_at(n), down, level_on); });
  }
};

}  // namespace uhs::proofs
