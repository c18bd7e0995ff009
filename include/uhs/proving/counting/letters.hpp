#pragma once

#include <uhs/proving/counting/words.hpp>

namespace uhs::logic {

/// The letters of the words of one length, which must be positive.
class word_letters {
 protected:
  words& t_;
  const term c_ = t_.c;
  const term i_ = t_.i;
  const term j_ = t_.j;

 public:
  constexpr word_letters(words& theory, const term& letters) : t_(theory), length(letters) {}

  const term length;
  /// How many words there are.
  const term all = t_.power(length);
  const function letter =
      t_.abbreviate("letter", "Letter i of word c, counted from 0, and round again past its end.", {c_, i_},
                    t_.piece(c_, length - 1 - t_.rem(i_, length), 1));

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

  /// Two words have the same first `count` letters. alike(i) owes that their letters i are equal.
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
};

}  // namespace uhs::logic
