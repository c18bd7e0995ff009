#pragma once

#include <uhs/proving/counting/words.hpp>

namespace uhs::logic {

/// The letters and the rotations of the words of one length, which must be positive. Those that are rotations
/// of one another make a necklace.
class necklaces {
  words& t_;
  const term c_ = t_.c;
  const term i_ = t_.i;
  const term j_ = t_.j;

 public:
  constexpr necklaces(words& theory, const term& letters) : t_(theory), length(letters) {}

  const term length;
  /// How many words there are.
  const term all = t_.power(length);
  const function letter =
      t_.abbreviate("letter", "Letter i of word c, counted from 0, and round again past its end.", {c_, i_},
                    t_.piece(c_, length - 1 - t_.rem(i_, length), 1));
  const function turn = t_.abbreviate("turn", "Word c with its first j letters moved to its end.", {j_, c_},
                                      swapped(t_.rem(j_, length), c_));

  /// For each word c that meets the other premises.
  constexpr statement for_each_word(const fact& conclusion) const {
    return t_.for_all({c_}, {c_ >= 0, c_ < all}, conclusion);
  }
  /// The second word is the first without its first letter, and with any last one.
  constexpr fact follows(const term& word, const term& next) const {
    return t_.head(next, 1) == t_.tail(word, length - 1);
  }

  /// A letter is at least 0, and below sigma.
  constexpr premises is_letter(const term& word, const term& place) {
    const auto bound = [&](std::string_view name, const fact& goal) {
      return t_.at(t_.lemma(name, letter,
                            [&] {
                              return t_.prove(t_.for_all({c_, i_}, {}, goal), [&] {
                                return t_.by({t_.unfold(letter(c_, i_)),
                                              t_.cut(t_.head(c_, length - 1 - t_.rem(i_, length)), 1),
                                              t_.power_of_1()});
                              });
                            }),
                   {word, place});
    };
    return t_.all_of({bound("from 0", letter(c_, i_) >= 0), bound("below", letter(c_, i_) < t_.sigma)});
  }

  /// letter(word, place) = letter(word, other), where the places differ by `rounds` times the length.
  constexpr theorem letter_wraps(const term& word, const term& place, const term& other, const term& rounds,
                                 knowns facts = {}) {
    return t_.at(t_.lemma("wraps", letter,
                          [&] {
                            return t_.prove(
                                t_.for_all({c_, i_, j_, t_.q}, {i_ == j_ + t_.q * length},
                                           letter(c_, i_) == letter(c_, j_)),
                                [&] {
                                  return t_.by({t_.unfold(letter(c_, i_)), t_.unfold(letter(c_, j_)),
                                                t_.same(t_.piece(c_, length - 1 - t_.hole, 1),
                                                        t_.rem(i_, length), t_.rem(j_, length),
                                                        {t_.same_remainder(i_, j_, length, t_.q)})});
                                });
                          }),
                 {word, place, other, rounds}, facts);
  }

  /// Within the word, letter(word, place) = piece(word, length - 1 - place, 1).
  constexpr theorem letter_is_piece(const term& word, const term& place, knowns facts = {}) {
    return t_.at(t_.lemma("piece", letter,
                          [&] {
                            return t_.prove(t_.for_all({c_, i_}, {i_ >= 0, i_ < length},
                                                       letter(c_, i_) == t_.piece(c_, length - 1 - i_, 1)),
                                            [&] {
                                              return t_.by({t_.unfold(letter(c_, i_)),
                                                            t_.same(t_.piece(c_, length - 1 - t_.hole, 1),
                                                                    t_.rem(i_, length), i_,
                                                                    {t_.divide_as(i_, length, 0)})});
                                            });
                          }),
                 {word, place}, facts);
  }

  /// The first place + 1 letters are the first `place`, and then that letter.
  constexpr theorem prefix_grows(const term& word, const term& place, knowns facts = {}) {
    return t_.at(t_.lemma("prefix", letter,
                          [&] {
                            const term longer = t_.head(c_, length - 1 - i_);
                            return t_.prove(
                                t_.for_all({c_, i_}, {i_ >= 0, i_ < length},
                                           longer == t_.sigma * t_.head(c_, length - i_) + letter(c_, i_)),
                                [&] {
                                  return t_.by({letter_is_piece(c_, i_), t_.unfold(t_.tail(longer, 1)),
                                                t_.head_of_head(c_, length - 1 - i_, 1), t_.power_of_1()});
                                });
                          }),
                 {word, place}, facts);
  }

  /// Two words have the same first `count` letters, as a number. alike(i) owes that their letters i are
  /// equal.
  template <class Alike>
  constexpr theorem same_prefix(const term& one, const term& other, const term& count, Alike&& alike,
                                knowns facts = {}) {
    const auto claim = [&](const term& k) { return t_.head(one, length - k) == t_.head(other, length - k); };
    return t_.up_to(count, claim,
                    [&](const term& k) {
                      return t_.by({prefix_grows(one, k), prefix_grows(other, k),
                                    t_.prove(letter(one, k) == letter(other, k), [&] { return alike(k); })});
                    },
                    {t_.cut_as(one, length, 0, facts), t_.cut_as(other, length, 0, facts)});
  }
  template <class Alike>
  constexpr theorem same_word(const term& one, const term& other, Alike&& alike, knowns facts = {}) {
    return linear(one == other,
                  {same_prefix(one, other, length, alike, facts), t_.head_at_0(one), t_.head_at_0(other)});
  }

  /// The letters of a word from `spell` are those that it was spelled with.
  constexpr theorem letter_of(const words::spelling& of, const term& parameter, const term& place,
                              knowns facts = {}) {
    return t_.at(
        t_.lemma("letters", of.f,
                 [&] {
                   const term word = of.f(length, t_.p);
                   const term spelled = t_.summand_of(word, i_) + (1 - t_.sigma) * of.f(i_, t_.p);
                   return t_.prove(
                       t_.for_all({t_.p, i_}, {i_ >= 0, i_ < length}, letter(word, i_) == spelled), [&] {
                         return t_.by({prefix_grows(word, i_), t_.at(of.prefix, {i_, length - i_, t_.p}),
                                       t_.at(of.prefix, {i_ + 1, length - 1 - i_, t_.p}),
                                       t_.unfold(of.f(i_ + 1, t_.p))});
                       });
                 }),
        {parameter, place}, facts);
  }

  /// If `next` follows the word, letter(next, place) = letter(word, place + 1) for each place but the last.
  constexpr theorem letter_of_next(const term& word, const term& next, const term& place, knowns facts = {}) {
    return t_.at(t_.lemma("next", letter,
                          [&] {
                            const term u = t_.p;
                            return t_.prove(
                                t_.for_all({c_, u, i_}, {follows(c_, u), i_ >= 0, i_ < length - 1},
                                           letter(u, i_) == letter(c_, i_ + 1)),
                                [&] {
                                  const term after = length - 2 - i_;
                                  return t_.by({letter_is_piece(u, i_), letter_is_piece(c_, i_ + 1),
                                                t_.piece_of_head(u, 1, after, 1),
                                                t_.same(t_.piece(t_.hole, after, 1), t_.head(u, 1),
                                                        t_.tail(c_, length - 1)),
                                                t_.piece_of_tail(c_, length - 1, after, 1)});
                                });
                          }),
                 {word, next, place}, facts);
  }

  /// letter(word, place) = letter(word, rem(place, length)), and the range of that remainder.
  constexpr premises letter_within(const term& word, const term& place) {
    const premises parts = t_.divide(place, length);
    const term rest = t_.rem(place, length);
    return t_.all_of({letter_wraps(word, place, rest, t_.quot(place, length), {parts}),
                      linear(rest >= 0, {parts}), linear(rest < length, {parts})});
  }

  /// A rotation of a word is a word.
  constexpr premises turn_is_word(const term& letters, const term& word, knowns facts = {}) {
    const auto bound = [&](std::string_view name, const fact& goal) {
      return t_.at(
          t_.lemma(name, turn,
                   [&] {
                     return t_.prove(of_turns(goal), [&] {
                       const term r = t_.rem(j_, length);
                       t_.note(t_.divide(j_, length));
                       const premises parts = t_.cut(c_, length - r);
                       const term back = t_.tail(c_, length - r);
                       return t_.by(
                           {t_.unfold(turn(j_, c_)), t_.head_is_word(c_, length - r, length),
                            t_.power_adds(r, length - r),
                            t_.have(back >= 0, {parts}) * t_.power_is_positive(r),
                            t_.have(back + 1 <= t_.power(length - r), {parts}) * t_.power_is_positive(r)});
                     });
                   }),
          {letters, word}, facts);
    };
    return t_.all_of({bound("from 0", turn(j_, c_) >= 0), bound("below", turn(j_, c_) < all)});
  }

  /// letter(turn(letters, word), place) = letter(word, place + letters).
  constexpr theorem letter_of_turn(const term& letters, const term& word, const term& place,
                                   knowns facts = {}) {
    return t_.at(
        t_.lemma("letters", turn,
                 [&] {
                   return t_.prove(
                       t_.for_all({j_, c_, i_}, {c_ >= 0, c_ < all},
                                  letter(turn(j_, c_), i_) == letter(c_, i_ + j_)),
                       [&] {
                         const term r = t_.rem(j_, length);
                         const term s = t_.rem(i_, length);
                         const term turned = turn(j_, c_);
                         const term rounds = t_.quot(i_, length) + t_.quot(j_, length);
                         const term after = length - 1 - s;
                         t_.note(t_.divide(j_, length));
                         t_.note(t_.divide(i_, length));
                         const premises parts =
                             t_.cut_as(turned, r, t_.tail(c_, length - r),
                                       {t_.unfold(turned), t_.head_is_word(c_, length - r, length)});
                         t_.note(t_.unfold(letter(turned, i_)));
                         return t_.cases(
                             r + s < length,
                             [&] {
                               return t_.by({letter_wraps(c_, i_ + j_, r + s, rounds),
                                             letter_is_piece(c_, r + s),
                                             t_.piece_of_head(turned, r, after - r, 1),
                                             t_.piece_of_tail(c_, length - r, after - r, 1),
                                             t_.same(t_.piece(t_.hole, after - r, 1), t_.head(turned, r),
                                                     t_.tail(c_, length - r), {parts})});
                             },
                             [&] {
                               return t_.by({letter_wraps(c_, i_ + j_, r + s - length, rounds + 1),
                                             letter_is_piece(c_, r + s - length),
                                             t_.piece_of_tail(turned, r, after, 1),
                                             t_.piece_of_head(c_, length - r, after, 1),
                                             t_.same(t_.piece(t_.hole, after, 1), t_.tail(turned, r),
                                                     t_.head(c_, length - r), {parts, t_.unfold(turned)})});
                             });
                       });
                 }),
        {letters, word, place}, facts);
  }

  /// turn(one, turn(other, word)) = turn(one + other, word).
  constexpr theorem turn_of_turn(const term& one, const term& other, const term& word, knowns facts = {}) {
    return t_.at(
        t_.lemma("twice", turn,
                 [&] {
                   const term twice = turn(i_, turn(j_, c_));
                   return t_.prove(
                       t_.for_all({i_, j_, c_}, {c_ >= 0, c_ < all}, twice == turn(i_ + j_, c_)), [&] {
                         t_.note(turn_is_word(j_, c_));
                         return same_word(
                             twice, turn(i_ + j_, c_),
                             [&](const term& k) {
                               return t_.by({letter_of_turn(i_, turn(j_, c_), k),
                                             letter_of_turn(j_, c_, k + i_), letter_of_turn(i_ + j_, c_, k)});
                             },
                             {turn_is_word(i_, turn(j_, c_)), turn_is_word(i_ + j_, c_)});
                       });
                 }),
        {one, other, word}, facts);
  }

  /// turn(letters, word) = turn(other, word), where those differ by `rounds` times the length.
  constexpr theorem turn_wraps(const term& letters, const term& other, const term& rounds, const term& word,
                               knowns facts = {}) {
    return t_.at(
        t_.lemma("wraps", turn,
                 [&] {
                   return t_.prove(
                       t_.for_all({i_, j_, t_.q, c_}, {i_ == j_ + t_.q * length},
                                  turn(i_, c_) == turn(j_, c_)),
                       [&] {
                         return t_.by({t_.unfold(turn(i_, c_)), t_.unfold(turn(j_, c_)),
                                       t_.same(swapped(t_.hole, c_), t_.rem(i_, length), t_.rem(j_, length),
                                               {t_.same_remainder(i_, j_, length, t_.q)})});
                       });
                 }),
        {letters, other, rounds, word}, facts);
  }

  /// turn(rounds length, word) = word.
  constexpr theorem turn_returns(const term& rounds, const term& word, knowns facts = {}) {
    return t_.at(t_.lemma("returns", turn,
                          [&] {
                            return t_.prove(of_turns(turn(j_ * length, c_) == c_), [&] {
                              return t_.by({swapped_at(j_ * length, 0, j_), t_.cut_as(c_, length, 0),
                                            t_.unfold(t_.power(0))});
                            });
                          }),
                 {rounds, word}, facts);
  }

  /// From 0 to the length, a rotation swaps the word's head and its tail.
  constexpr theorem turn_swaps(const term& letters, const term& word, knowns facts = {}) {
    return t_.at(t_.lemma("swaps", turn,
                          [&] {
                            return t_.prove(
                                t_.for_all({j_, c_}, {j_ >= 0, j_ <= length, c_ >= 0, c_ < all},
                                           turn(j_, c_) == swapped(j_, c_)),
                                [&] {
                                  return t_.cases(
                                      j_ < length, [&] { return swapped_at(j_, j_, 0); },
                                      [&] {
                                        return t_.by({turn_wraps(j_, length, 0, c_), turn_returns(1, c_),
                                                      t_.same(swapped(t_.hole, c_), j_, length),
                                                      t_.cut_as(c_, 0, c_, {t_.unfold(t_.power(0))}),
                                                      t_.unfold(t_.power(0))});
                                      });
                                });
                          }),
                 {letters, word}, facts);
  }

  /// With two letters or more, turn(1, word) follows the word.
  constexpr theorem turned_follows(const term& word, knowns facts = {}) {
    return t_.at(
        t_.lemma("follows", turn,
                 [&] {
                   return t_.prove(
                       t_.for_all({c_}, {length >= 2, c_ >= 0, c_ < all}, follows(c_, turn(1, c_))), [&] {
                         return t_.by(
                             {t_.cut_as(turn(1, c_), 1, t_.tail(c_, length - 1),
                                        {turn_swaps(1, c_), t_.head_is_word(c_, length - 1, length)})});
                       });
                 }),
        {word}, facts);
  }

  /// With two letters or more: next = turn(1, word), if it follows the word and ends with the word's first
  /// letter.
  constexpr theorem is_turn(const term& word, const term& next, knowns facts = {}) {
    return t_.at(t_.lemma("is", turn,
                          [&] {
                            const term u = t_.p;
                            const term turned = turn(1, c_);
                            return t_.prove(
                                t_.for_all({c_, u},
                                           {length >= 2, c_ >= 0, c_ < all, follows(c_, u),
                                            letter(u, length - 1) == letter(c_, 0)},
                                           u == turned),
                                [&] {
                                  return t_.by({prefix_grows(u, length - 1), prefix_grows(turned, length - 1),
                                                t_.head_at_0(u), t_.head_at_0(turned), turned_follows(c_),
                                                t_.have(follows(c_, u)), letter_of_turn(1, c_, length - 1),
                                                letter_wraps(c_, length, 0, 1)});
                                });
                          }),
                 {word, next}, facts);
  }

 private:
  constexpr term swapped(const term& letters, const term& word) const {
    return t_.tail(word, length - letters) * t_.power(letters) + t_.head(word, length - letters);
  }
  /// turn(letters, c), where `letters` is `rest` more than `rounds` times the length.
  constexpr theorem swapped_at(const term& letters, const term& rest, const term& rounds) {
    return t_.have(turn(letters, c_) == swapped(rest, c_),
                   {t_.unfold(turn(letters, c_)), t_.same(swapped(t_.hole, c_), t_.rem(letters, length), rest,
                                                          {t_.divide_as(letters, length, rounds)})});
  }
  constexpr statement of_turns(const fact& conclusion) const {
    return t_.for_all({j_, c_}, {c_ >= 0, c_ < all}, conclusion);
  }
};

}  // namespace uhs::logic
