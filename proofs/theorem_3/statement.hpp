#pragma once

#include "../lemmas/minimum.hpp"
#include "../lemmas/picks.hpp"
#include "../lemmas/plane.hpp"
#include "../lemmas/strings.hpp"

/// Theorem 3. The Mykkeltveit set has one word in each necklace, and leaves a path of cubic length. That is
/// for every alphabet, and whichever words are picked at the origin. The paper has between c w^2 and O(w^3);
/// the cubic lower bound has not been peer-reviewed.
namespace uhs::proofs {

struct mykkeltveit_set : words {
  const term w = whole("w");
  const function key = declare("key", domain::whole);
  necklaces ring{*this, w};
  const plane points{*this, ring, hole};

  const function order = abbreviate(
      "order", "Orders words by any key, and then as numbers. So any word of a necklace can come first.", {c},
      key(c) * ring.all + c);
  const picks chosen{*this, ring, order(hole)};
  const function member = abbreviate("member",
                                     "Definition 4: 1 if word c is on the negative real axis, or below the "
                                     "axis with its turn above it, or picked at the origin.",
                                     {c},
                                     when(points.Y(c) == 0) * when(points.X(c) < 0) +
                                         when(points.Y(c) < 0) * when(points.Y_turned(c) > 0) +
                                         when(points.Y(c) == 0) * when(points.X(c) == 0) * chosen.picked(c));

  constexpr definition define_length(int least) {
    return define("length", "Words have w letters.", {{"least", w >= least}});
  }
};

struct mykkeltveit_rivals : mykkeltveit_set {
  const definition length = define_length(3);
  const counted_set set{*this, ring, member, "size", "hit"};
  const any_rival rival{*this, ring};

  const fact is_smallest = set.size <= rival.set.size;
  const statement minimum_has_one_each = for_all({k, p},
                                                 {rival.set.size <= set.size, p >= 0, p < ring.all,
                                                  rival.set.has(p) > 0, rival.set.has(ring.turn(k, p)) > 0},
                                                 ring.turn(k, p) == p);
};

/// At w = 2 every word is on the real axis, so it takes a proof of its own. At w = 1 Definition 4 takes only
/// the word 0, and is not decycling.
struct mykkeltveit_pairs : mykkeltveit_set {
  const definition length = define("length", "Words have two letters.", {w >= 2, w <= 2});
  const counted_set set{*this, ring, member, "size", "hit"};
  const any_rival rival{*this, ring};
  const any_text string{*this};
  const definition path = string.avoiding(member, w);

  const fact is_smallest = set.size <= rival.set.size;
  const fact bound = string.N <= sigma - 1;
};

struct past_mykkeltveit_set : mykkeltveit_set {
  const definition length = define_length(3);
  const any_text string{*this};
  const definition path = string.avoiding(member, w);
  const term N = string.N;

  constexpr term word(const term& start) const { return string.read.code(w, start); }
  /// Those of the word that starts there.
  constexpr term X(const term& start) const { return points.X(word(start)); }
  constexpr term Y(const term& start) const { return points.Y(word(start)); }
  constexpr term W(const term& start) const { return points.W(word(start)); }
  constexpr term Q(const term& start) const { return points.Q(word(start)); }
  const term Wmax = (sigma - 1) * w;

  // Lemma 8.
  const statement X_after_move = points.of_each_move(points.X(p) == points.X_moved(c) + points.change(c, p));
  const statement Y_after_move = points.of_each_move(points.Y(p) == points.Y_moved(c));
  // Lemma 9.
  const statement stays_below = for_all({j, n}, {j >= 0, n >= 0, n + j < N, Y(n) <= 0}, Y(n + j) <= 0);
  // Lemma 10, with Y_after_move.
  const statement Q_after_move = points.of_each_move(points.Q(p) + points.W(c) == points.X_moved(c));
  // Lemma 11.
  const statement Q_never_falls =
      for_all({c, p}, {ring.follows(c, p), points.Y(c) >= 0, points.Y(p) >= 0}, points.Q(p) >= points.Q(c));
  const statement Q_grows = for_all({c, p},
                                    {ring.follows(c, p), points.Y(c) >= 0, points.Y(p) >= 0,
                                     points.X(c) * points.X(c) + points.Y(c) * points.Y(c) > 0},
                                    points.Q(p) > points.Q(c));
  // S2.
  const statement Q_at_most_0 = for_all({c}, {}, points.Q(c) <= 0);
  const statement Q_at_least = for_all({c}, {}, points.Q(c) >= -Wmax);

  const fact bound = N <= (sigma - 1) * (3 * w * w * w / 2 + 4 * w * w);
  const fact is_cubic = N <= 3 * sigma * w * w * w;
};

/// Real letters that fall slowly along a line have Im P > 0 in every word. The string rounds such a ramp to
/// whole letters, and feeds each rounding error back through a filter that P does not see.
struct mykkeltveit_ramp : mykkeltveit_set {
  const definition length = define_length(20);

  const term twice_cos = 2 * cos(points.angle(1));
  const term gain = inverse(twice_cos * twice_cos - 1);
  const term half = term(1) / 2;
  const function ramp = abbreviate("ramp", "Real letters that fall along a line.", {n},
                                   sigma - term(4) / 3 - 90 * inverse(w) * inverse(w) * inverse(w) * n);
  /// The ramp, with the errors of two earlier letters fed back.
  constexpr term wanted(const function& errors, const term& place) const {
    return ramp(place) + twice_cos * (1 - gain) * errors(place, 0) - gain * errors(place, 3);
  }
  const function past = recursive("past", "The error in rounding letter n - 1 - i, or 0 before the start.",
                                  domain::real, {n, i}, 0, [&](const function& self) {
                                    return when(i > 0) * self(n, i - 1) +
                                           when(i <= 0) * (wanted(self, n) - floor(wanted(self, n) + half));
                                  });
  const function rounded =
      abbreviate("rounded", "The whole number nearest to the ramp, with earlier errors fed back.", {n},
                 floor(wanted(past, n) + half));
  const text string{
      *this, abbreviate("x", "Letter n of the string. The remainder changes nothing until the ramp runs out.",
                        {n}, rem(rounded(n), sigma))};

  const statement from_0 = for_all({n}, {}, string.x(n) >= 0);
  const statement below_sigma = for_all({n}, {}, string.x(n) < sigma);
  const term reach = (3 * sigma - 5) * w * w * w / 270;
  const statement avoids_the_set = for_all({n}, {n >= 0, n + w <= reach}, member(string.code(w, n)) == 0);
  const statement is_cubic =
      for_all({n}, {n >= 0, 1700 * n < sigma * w * w * w}, member(string.code(w, n)) == 0);
};

}  // namespace uhs::proofs
