#pragma once

#include <uhs/proving/counting/letters.hpp>

namespace uhs::logic {

/// The rotations, or turns, of the words of one length. Words that are turns of one another make a necklace.
class necklaces : public word_letters {
 public:
  using word_letters::word_letters;

  const function turn = t_.abbreviate("turn", "Word c with its first j letters moved to its end.", {j_, c_},
                                      swapped(t_.rem(j_, length), c_));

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

  /// With two letters or more: next = turn(1, word), if it follows the word and ends as that starts.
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
