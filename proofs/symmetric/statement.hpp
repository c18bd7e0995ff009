#pragma once

#include "../lemmas/crossings.hpp"
#include "../lemmas/strands.hpp"
#include "../lemmas/strings.hpp"

/// For even w >= 4 and even sigma there is a minimum decycling set that holds the reverse complement of each
/// of its words. The theorem and the set are Oleksiy Babanskyy's: "A Parity Theorem for
/// Reverse-Complement-Invariant Minimum Decycling Sets in q-ary de Bruijn Graphs" (2026). odd_lengths/ has
/// its other half.
///
/// A word leads from one node to another: its first w - 1 letters, and its last. Q and Y do not depend on a
/// word's last letter, so they are the X and Y of its first node. Those of its turn belong to the other node.
namespace uhs::proofs {

struct symmetric_set : words {
  const term w = whole("w");
  const definition length = define("length", "Words have w letters.", {w >= 3});
  const term half_sigma = quot(sigma, 2);
  const term half_w = quot(w, 2);
  necklaces ring{*this, w};
  const strands both{*this, ring};

  const function weighs =
      abbreviate("signed", "What letter p weighs: -1 or 1 in binary, and -2, -1, 1 or 2 for A, C, G or T.",
                 {p}, p - half_sigma + when(p >= half_sigma));
  const plane points{*this, ring, weighs(hole)};

  const function lesser = abbreviate("lesser", "The lesser of word c and its reverse complement.", {c},
                                     c - when(c > both.other(c)) * (c - both.other(c)));
  const function order =
      abbreviate("order", "Orders words by that, but first come those that are their own reverse complement.",
                 {c}, lesser(c) + (1 - when(c == both.other(c))) * ring.all);
  const picks chosen{*this, ring, order(hole)};
  const function cut = abbreviate(
      "cut", "1 if Y goes from at most 0 to above 0 along word c, or is 0 at both ends of a picked word.",
      {c}, cut_of(points, chosen, c));

  /// A word that starts with the reverse complement of the first node of this one.
  constexpr term flipped(const term& word) const { return ring.turn(1, both.other(word)); }
  const function ahead =
      abbreviate("ahead",
                 "1 if the first node of word c has Y > 0, and Re Q < 0, or else Re Q = 0 and it is less "
                 "than its reverse complement.",
                 {c},
                 when(points.Y(c) > 0) * (when(points.Q(c) < 0) +
                                          when(points.Q(c) == 0) * when(head(c, 1) < head(flipped(c), 1))));
  const function member =
      abbreviate("member", "1 if word c is in the set.", {c}, cut(c) + ahead(c) - ahead(ring.turn(1, c)));

  // tan(pi/w) is S/(1 + C), for the sine and cosine of 2 pi/w. A tie can evaluate those.
  const statement Q_after_move =
      points.of_each_move((1 + cos(points.angle(1))) * (points.Q(p) - points.Q(c)) ==
                          sin(points.angle(1)) * (points.Y(c) + points.Y(p)));
  const statement from_0 = ring.for_each_word(member(c) >= 0);
  const statement to_1 = ring.for_each_word(member(c) <= 1);
};

struct symmetric_walk : symmetric_set {
  const any_text string{*this};
  constexpr term word(const term& start) const { return string.read.code(w, start); }
  const function hits =
      sum("hits", "How many of the first n words of the string are members.", {n}, member(word(n)));
  const function cuts = sum("cuts", "How many of them are cut.", {n}, cut(word(n)));

  const statement as_many_as_cuts = for_all({n}, {n >= 0, word(n) == word(0)}, hits(n) == cuts(n));
  /// Going round a cycle often enough makes it this long.
  const statement is_hit = for_all({n}, {n >= w, word(n) == word(0)}, hits(n) > 0);
};

struct symmetric_strands : symmetric_set {
  const definition even =
      define("even", "w and sigma are even.", {w - 2 * half_w == 0, sigma - 2 * half_sigma == 0});
  const counted_set set{*this, ring, member, "size", "hit"};
  const any_rival rival{*this, ring};

  const statement is_closed = ring.for_each_word(member(both.other(c)) == member(c));
  const fact is_smallest = set.size <= rival.set.size;
};

}  // namespace uhs::proofs
