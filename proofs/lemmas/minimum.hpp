#pragma once

#include <uhs/proving/counting/necklaces.hpp>

/// The necklaces are cycles that share no word. So a decycling set has a word in each, and one with just one
/// in each is minimum.
namespace uhs::proofs {
using namespace logic;

/// A set of words, which has word c if has(c) is 1.
struct counted_set {
  words& t;
  necklaces& ring;
  const function has;
  const function count;
  const function hit;
  const term size = count(ring.all);

  constexpr counted_set(words& theory, necklaces& of, const function& member, std::string_view size_name,
                        std::string_view hit_name)
      : t(theory),
        ring(of),
        has(member),
        count(t.sum(size_name, "How many of the first n words are in that set.", {t.n}, has(t.n))),
        hit(t.first(hit_name, "The least turn below j that takes word c into that set, or else j.", t.j, t.c,
                    has(ring.turn(t.j, t.c)) > 0)) {}

  constexpr term turns_to_hit(const term& word) const { return hit(ring.length, word); }
  constexpr statement meets_each_necklace() const {
    return ring.for_each_word(turns_to_hit(t.c) < ring.length);
  }
  constexpr statement has_at_most_one_each() const {
    return t.for_all({t.j, t.c}, {t.c >= 0, t.c < ring.all, has(t.c) > 0, has(ring.turn(t.j, t.c)) > 0},
                     ring.turn(t.j, t.c) == t.c);
  }

  /// Proves has_at_most_one_each(). returns() owes that turn(j, c) = c, and may take 0 < j < w too.
  template <class Returns>
  constexpr theorem at_most_one_each(Returns&& returns) const {
    const term other = ring.turn(t.j, t.c);
    const theorem within_one_round = t.prove(
        t.for_all({t.j, t.c},
                  {t.j > 0, t.j < ring.length, t.c >= 0, t.c < ring.all, has(t.c) > 0, has(other) > 0},
                  other == t.c),
        returns);
    return t.prove(has_at_most_one_each(), [&] {
      const term rest = t.rem(t.j, ring.length);
      t.note(t.divide(t.j, ring.length));
      t.note(ring.turn_wraps(t.j, rest, t.quot(t.j, ring.length), t.c));
      return t.cases(
          rest > 0,
          [&] {
            return t.by(
                {t.at(within_one_round, {rest, t.c}, {t.same(has(t.hole), other, ring.turn(rest, t.c))})});
          },
          [&] { return t.by({ring.turn_wraps(rest, 0, 0, t.c), ring.turn_returns(0, t.c)}); });
    });
  }

  /// The set meets the necklace of a word if it has that turn of it, which the facts equal to `member`.
  constexpr theorem is_met(const term& word, const term& letters, const term& member, knowns facts) const {
    const term rest = t.rem(letters, ring.length);
    const premises parts = t.divide(letters, ring.length);
    const theorem alike = t.same(has(t.hole), ring.turn(rest, word), member,
                                 {ring.turn_wraps(letters, rest, t.quot(letters, ring.length), word, {parts}),
                                  t.have(ring.turn(letters, word) == member, facts)});
    return t.have(turns_to_hit(word) < ring.length,
                  {parts, t.first_is_at_most(turns_to_hit(word), rest,
                                             {parts, alike, t.have(has(member) > 0, facts)})});
  }
};

/// What a minimum set is compared with.
struct any_rival {
  words& t;
  necklaces& ring;

  const counted_set set{t, ring, t.declare("rival", domain::whole), "rivals", "rival_hit"};
  const definition meets = t.any(
      "rival",
      "rival(c) is 1 for the words of a set that meets the cycle of each necklace, as a decycling set must.",
      {{"from 0", t.for_all({t.c}, {}, set.has(t.c) >= 0)},
       {"to 1", t.for_all({t.c}, {}, set.has(t.c) <= 1)},
       {"each necklace", set.meets_each_necklace()}});
};

/// sparse.size <= other.size. Each word of the sparse set turns into a word of the other, and can be found
/// again from there. The theorems are for all words c: sparse.has(c) <= 1, and other.has(c) >= 0.
constexpr theorem is_no_larger(const counted_set& sparse, const theorem& one_each, const theorem& to_1,
                               const counted_set& other, const theorem& meets_each, const theorem& from_0) {
  words& t = sparse.t;
  necklaces& ring = sparse.ring;
  const auto back = [&](const term& image) { return ring.turn(sparse.turns_to_hit(image), image); };
  return t.injects(
      sparse.size, other.size,
      [&](const term& word) {
        const term there = other.turns_to_hit(word);
        const term image = ring.turn(there, word);
        const term again = sparse.turns_to_hit(image);
        t.note(t.have(other.has(image) >= sparse.has(word),
                      {t.first_meets(there, {t.at(meets_each, {word})}), t.at(to_1, {word})}));
        const theorem found = t.first_meets(
            again, {sparse.is_met(image, -there, word,
                                  {ring.turn_of_turn(-there, there, word), ring.turn_returns(0, word)})});
        const theorem joined = ring.turn_of_turn(again, there, word);
        t.note(t.have(back(image) == word,
                      {joined, t.at(one_each, {again + there, word},
                                    {found, t.same(sparse.has(t.hole), back(image),
                                                   ring.turn(again + there, word), {joined})})}));
        t.note(ring.turn_is_word(there, word));
        return image;
      },
      back, [&](const term& image) { return t.by({t.at(from_0, {image})}); },
      {t.power_is_positive(ring.length)});
}

constexpr theorem is_no_larger(const counted_set& sparse, const theorem& one_each, const theorem& to_1,
                               const any_rival& rival) {
  return is_no_larger(sparse, one_each, to_1, rival.set, rival.meets["each necklace"], rival.meets["from 0"]);
}

}  // namespace uhs::proofs
