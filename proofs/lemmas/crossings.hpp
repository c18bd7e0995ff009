#pragma once

#include "minimum.hpp"
#include "picks.hpp"
#include "plane.hpp"

/// The turns of a word go once round the origin, or all lie on it. So the words at which Y rises through 0,
/// with a pick from each necklace at the origin, are one word of each necklace. Call them cuts.
namespace uhs::proofs {

constexpr term cut_of(const plane& points, const picks& chosen, const term& word) {
  const words& t = points.t;
  return t.when(points.Y(word) <= 0) * t.when(points.Y_turned(word) > 0) +
         t.when(points.Y(word) == 0) * t.when(points.Y_turned(word) == 0) * chosen.picked(word);
}

class crossing_laws {
  const moves& move_;
  const picks& chosen_;
  const function cut_;
  const theorem is_cut_;
  const plane& points_ = move_.points;
  words& t_ = points_.t;
  necklaces& ring_ = points_.ring;
  const angles& trig_ = move_.trig;
  const term c_ = t_.c;
  const term j_ = t_.j;
  const term w_ = points_.w;

  constexpr term height(const term& letters, const term& word) const {
    return points_.Y(ring_.turn(letters, word));
  }
  constexpr theorem same_height(const term& one, const term& other, knowns facts) const {
    return t_.same(points_.Y(t_.hole), one, other, facts);
  }
  /// Y of the next turn, in its two forms.
  constexpr theorem next_height(const term& letters, const term& word) const {
    return same_height(ring_.turn(1, ring_.turn(letters, word)), ring_.turn(letters + 1, word),
                       {ring_.turn_of_turn(1, letters, word)});
  }

  /// Y follows a sine wave through the turns of a word, for j >= 0.
  constexpr theorem wave(const term& letters, const term& word) const {
    return t_.at(
        t_.lemma("wave", cut_,
                 [&] {
                   const auto sine = [&](const term& k) { return t_.sin(points_.angle(k)); };
                   const auto follows_wave = [&](const term& k) {
                     return trig_.S * height(k, c_) == height(1, c_) * sine(k) - points_.Y(c_) * sine(k - 1);
                   };
                   return t_.induct(
                       t_.for_all({j_, c_}, {j_ >= 0, c_ >= 0, c_ < ring_.all}, follows_wave(j_)),
                       [&] {
                         return t_.by({same_height(ring_.turn(0, c_), c_, {ring_.turn_returns(0, c_)}),
                                       trig_.sin_of_zero, trig_.cos_of_zero,
                                       points_.Y(c_) * use(trig_.sin_before, {points_.angle(-1)})});
                       },
                       [&](const theorem& before) {
                         const term once = ring_.turn(1, c_);
                         const term twice = ring_.turn(1, once);
                         t_.note(ring_.turn_is_word(1, c_));
                         const premises both =
                             t_.all_of({ring_.turned_follows(c_), ring_.turned_follows(once)});
                         const theorem no_change =
                             t_.same(points_.weight_of_hole, ring_.letter(once, w_ - 1), ring_.letter(c_, 0),
                                     {ring_.letter_of_turn(1, c_, w_ - 1), ring_.letter_wraps(c_, w_, 0, 1)});
                         const theorem recurs =
                             linear(points_.Y(twice) == 2 * trig_.C * points_.Y(once) - points_.Y(c_),
                                    {use(move_.Y_moves, {once, twice}, {both}),
                                     trig_.S * use(move_.X_moves, {c_, once}, {both}),
                                     trig_.C * use(move_.Y_moves, {c_, once}, {both}), trig_.S * no_change,
                                     points_.Y(c_) * trig_.unit});
                         return linear(t_.owed(),
                                       {t_.at(before, {once}), sine(j_) * recurs,
                                        trig_.S * same_height(ring_.turn(j_, once), ring_.turn(j_ + 1, c_),
                                                              {ring_.turn_of_turn(j_, 1, c_)}),
                                        points_.Y(once) * trig_.sin_after(points_.angle(j_)),
                                        points_.Y(once) * use(trig_.sin_before, {points_.angle(j_ - 1)})});
                       });
                 }),
        {letters, word});
  }

  /// With Y(word) = 0 and Y_turned(word) = 0 in force, Y is 0 at each later turn.
  constexpr theorem stays_level(const term& letters, const term& word) const {
    return t_.divided_by(trig_.S, height(letters, word) == 0, {trig_.S_positive, wave(letters, word)});
  }

  /// With cut(word) > 0 in force, proves what is owed from each way to be a cut.
  template <class Rises, class AtOrigin>
  constexpr theorem by_kind_of_cut(const term& word, Rises&& rises, AtOrigin&& at_origin) const {
    const auto found = [&](std::string_view name, const statement& says) {
      t_.note(
          t_.at(t_.lemma(name, cut_,
                         [&] { return t_.prove(says, [&] { return t_.by_cases({t_.at(is_cut_, {c_})}); }); }),
                {word}));
    };
    const fact is_cut = cut_(c_) > 0;
    found("not above", t_.for_all({c_}, {c_ >= 0, c_ < ring_.all, is_cut}, points_.Y(c_) <= 0));
    return t_.cases(points_.Y_turned(word) > 0, rises, [&] {
      const fact stays = points_.Y_turned(c_) <= 0;
      found("level", t_.for_all({c_}, {c_ >= 0, c_ < ring_.all, is_cut, stays},
                                points_.Y(c_) + points_.Y_turned(c_) >= 0));
      found("picked", t_.for_all({c_}, {c_ >= 0, c_ < ring_.all, is_cut, stays}, chosen_.picked(c_) > 0));
      t_.note(t_.have(points_.Y(word) == 0));
      t_.note(t_.have(points_.Y_turned(word) == 0));
      return at_origin();
    });
  }

 public:
  /// The theorem says, for each word c, that cut(c) = cut_of(c).
  constexpr crossing_laws(const moves& move, const picks& chosen, const function& cut, const theorem& is_cut)
      : move_(move), chosen_(chosen), cut_(cut), is_cut_(is_cut) {}

  /// A word at the origin has a cut among its turns.
  constexpr theorem pick_is_cut(const term& word, knowns facts = {}) const {
    return t_.at(
        t_.lemma("pick", cut_,
                 [&] {
                   const term pick = chosen_.pick(c_);
                   return t_.prove(
                       t_.for_all({c_},
                                  {c_ >= 0, c_ < ring_.all, points_.Y(c_) == 0, points_.Y_turned(c_) == 0},
                                  cut_(pick) == 1),
                       [&] {
                         const term letters = chosen_.turns_to_pick(c_);
                         t_.note(t_.lowest_is_within(letters));
                         return t_.by_cases({t_.at(is_cut_, {pick}, {ring_.turn_is_word(letters, c_)}),
                                             chosen_.pick_is_picked(c_), stays_level(letters, c_),
                                             stays_level(letters + 1, c_), next_height(letters, c_)});
                       });
                 }),
        {word}, facts);
  }

  /// Proves set.has_at_most_one_each(), for the set of cuts. picks_agree(j) owes that turn j of word c is c,
  /// given that both are picked.
  template <class PicksAgree>
  constexpr theorem at_most_one_each(const counted_set& set, PicksAgree&& picks_agree) const {
    const term other = ring_.turn(j_, c_);
    return set.at_most_one_each([&] {
      t_.note(ring_.turn_is_word(j_, c_));
      const theorem next = next_height(j_, c_);
      const auto both_rise = [&] {
        const theorem below = t_.have(points_.Y(c_) <= 0);
        const theorem above = t_.have(height(1, c_) > 0);
        return t_.cases(
            2 * j_ < w_,
            [&] {
              return t_.by({wave(j_, c_), trig_.S_positive * t_.have(height(j_, c_) <= 0),
                            above * trig_.sin_rises(j_), below * trig_.sin_from_0(j_ - 1)});
            },
            [&] {
              const auto falls = [&](const term& k) {
                return linear(t_.sin(points_.angle(k)) <= 0,
                              {trig_.sin_from_0(w_ - k), trig_.reflected(points_.angle(k))});
              };
              return t_.by({wave(j_ + 1, c_), trig_.S_positive * t_.have(height(j_ + 1, c_) > 0, {next}),
                            above * falls(j_ + 1), below * falls(j_)});
            });
      };
      const auto only_other_at_origin = [&] {
        return t_.by(
            {stays_level(w_ + 1 - j_, other),
             same_height(ring_.turn(w_ + 1 - j_, other), ring_.turn(1, c_),
                         {ring_.turn_of_turn(w_ + 1 - j_, j_, c_), ring_.turn_wraps(w_ + 1, 1, 1, c_)})});
      };
      return by_kind_of_cut(
          c_, [&] { return by_kind_of_cut(other, both_rise, only_other_at_origin); },
          [&] {
            return by_kind_of_cut(
                other, [&] { return t_.by({stays_level(j_ + 1, c_), next}); },
                [&] { return picks_agree(j_); });
          });
    });
  }

  /// A closed walk without a cut is absurd, so this proves whatever is owed. It is in force that the walk has
  /// at least w moves, and ends at its start. move(n) shows that word(n) is a word, and that word(n + 1)
  /// follows it. no_cut(n) shows, before the end, that it is no cut. is_turn(n) shows that word(n + 1) is its
  /// turn, if that move changes no weight.
  ///
  /// Y keeps its side, so Q moves one way, and Y is 0 throughout. Then the moves are turns, and pass a pick.
  template <class Word, class Move, class NoCut, class IsTurn>
  constexpr theorem no_closed_walk(const term& length, Word&& word, Move&& move, NoCut&& no_cut,
                                   IsTurn&& is_turn) const {
    const auto Y = [&](const term& n) { return points_.Y(word(n)); };
    const auto Q = [&](const term& n) { return points_.Q(word(n)); };
    const auto gain = [&](const term& n) { return t_.at(move_.gain, {word(n), word(n + 1)}, {move(n)}); };
    const premises returns = t_.all_of(
        {same_height(word(length), word(0), {}), t_.same(points_.Q(t_.hole), word(length), word(0))});
    const theorem stays_below = t_.induct(
        t_.for_all({t_.k, t_.i}, {t_.k >= 0, t_.i >= 0, t_.i + t_.k <= length, Y(t_.i) <= 0},
                   Y(t_.i + t_.k) <= 0),
        [&] { return t_.by(); },
        [&](const theorem& before) {
          const term n = t_.i + t_.k;
          t_.note(move(n));
          return t_.by_contradiction(t_.owed(), [&] {
            return t_.by_cases({t_.at(before, {t_.i}), no_cut(n), t_.at(is_cut_, {word(n)}),
                                move_.as_turned(word(n), word(n + 1))});
          });
        });
    t_.note(t_.by_contradiction(Y(0) <= 0, [&] {
      const auto above = [&](const term& n) {
        return trig_.T_positive * t_.by_contradiction(Y(n) > 0, [&] {
          return t_.by({t_.at(stays_below, {length - n, n}), returns});
        });
      };
      return t_.by(
          {returns, t_.up_to(
                        length - 1, [&](const term& n) { return Q(n + 1) > Q(0); },
                        [&](const term& n) { return t_.by({gain(n + 1), above(n + 1), above(n + 2)}); },
                        {gain(0), above(0), above(1)})});
    }));
    const auto below = [&](const term& n) { return t_.at(stays_below, {n, 0}); };
    const theorem falls = t_.induct(
        t_.for_all({t_.k, t_.i}, {t_.k >= 0, t_.i >= 0, t_.i + t_.k <= length}, Q(t_.i + t_.k) <= Q(t_.i)),
        [&] { return t_.by(); },
        [&](const theorem& before) {
          const term n = t_.i + t_.k;
          return t_.by(
              {t_.at(before, {t_.i}), gain(n), trig_.T_positive * below(n), trig_.T_positive * below(n + 1)});
        });
    const theorem flat =
        t_.prove(t_.for_all({t_.i}, {t_.i >= 0, t_.i < length}, Y(t_.i) + Y(t_.i + 1) >= 0), [&] {
          return t_.divided_by(trig_.T, t_.owed(),
                               {trig_.T_positive, returns, gain(t_.i), t_.at(falls, {t_.i, 0}),
                                t_.at(falls, {length - t_.i - 1, t_.i + 1})});
        });
    const auto level = [&](const term& n) {
      const premises known = t_.all_of({t_.at(flat, {n}), below(n), below(n + 1)});
      return t_.all_of({linear(Y(n) == 0, {known}), linear(Y(n + 1) == 0, {known})});
    };
    const auto rests = [&](const term& n) {
      return t_.at(move_.at_rest, {word(n), word(n + 1)}, {move(n), level(n)});
    };
    const term start = word(0);
    const term to_pick = chosen_.turns_to_pick(start);
    t_.note(move(0));
    t_.note(t_.lowest_is_within(to_pick));
    const theorem reaches_pick = t_.up_to(
        to_pick, [&](const term& n) { return word(n) == ring_.turn(n, start); },
        [&](const term& n) {
          t_.note(move(n));
          t_.note(t_.have(points_.change(word(n), word(n + 1)) == 0,
                          {t_.at(move_.X_moves, {word(n), word(n + 1)}), rests(n), rests(n + 1), level(n)}));
          return t_.by({is_turn(n), t_.same(ring_.turn(1, t_.hole), word(n), ring_.turn(n, start)),
                        ring_.turn_of_turn(1, n, start)});
        },
        {ring_.turn_returns(0, start)});
    return t_.by({no_cut(to_pick), t_.same(cut_(t_.hole), word(to_pick), chosen_.pick(start), {reaches_pick}),
                  pick_is_cut(start, {level(0), move_.as_turned(start, word(1))})});
  }
};

}  // namespace uhs::proofs
