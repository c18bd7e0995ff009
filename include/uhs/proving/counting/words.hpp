#pragma once

#include <string_view>

#include <uhs/proving/counting/searches.hpp>

namespace uhs::logic {

/// Words as numbers. A word of L letters is a whole number below sigma^L, with its first letter most
/// significant. So a sum up to sigma^L counts words.
struct words : counting {
  const term sigma = whole("sigma");
  const definition alphabet = define("alphabet", "There are sigma letters.", {sigma >= 2});

  constexpr term power(const term& exponent) const { return raised(sigma, exponent); }
  /// The word without its last letters, and those letters.
  constexpr term head(const term& word, const term& dropped) const { return quot(word, power(dropped)); }
  constexpr term tail(const term& word, const term& size) const { return rem(word, power(size)); }
  /// The letters of the word that end `dropped` letters before its end.
  constexpr term piece(const term& word, const term& dropped, const term& size) const {
    return tail(head(word, dropped), size);
  }

  constexpr theorem power_is_positive(const term& exponent, knowns facts = {}) {
    return raised_is_positive(sigma, exponent, facts);
  }
  constexpr theorem power_adds(const term& one, const term& other, knowns facts = {}) {
    return exponents_add(sigma, one, other, facts);
  }
  constexpr theorem power_of_1() {
    return lemma("power of 1", quot,
                 [&] { return have(power(1) == sigma, {unfold(power(1)), unfold(power(0))}); });
  }

  /// As `divide` and `divide_as`, by a power.
  constexpr premises cut(const term& word, const term& size, knowns facts = {}) {
    return divide(word, power(size), {power_is_positive(size, facts)});
  }
  constexpr premises cut_as(const term& word, const term& size, const term& front, knowns facts = {}) {
    return divide_as(word, power(size), front, facts);
  }

  /// The head of a word of `length` letters is a word.
  constexpr premises head_is_word(const term& word, const term& dropped, const term& length,
                                  knowns facts = {}) {
    const theorem positive = power_is_positive(dropped, facts);
    return all_of({quotient_at_least(word, power(dropped), 0, {positive, have(word >= 0, facts)}),
                   quotient_below(word, power(dropped), power(length - dropped),
                                  {positive, have(word < power(length), facts),
                                   power_adds(dropped, length - dropped, facts)})});
  }

  constexpr theorem head_at_0(const term& word) {
    return at(lemma("head at 0", quot,
                    [&] {
                      return prove(for_all({c}, {}, head(c, 0) == c),
                                   [&] { return by({cut_as(c, 0, c, {unfold(power(0))})}); });
                    }),
              {word});
  }

  /// head(head(word, one), other) = head(word, one + other).
  constexpr theorem head_of_head(const term& word, const term& one, const term& other, knowns facts = {}) {
    return at(lemma("head of head", quot,
                    [&] {
                      return prove(
                          for_all({c, i, j}, {i >= 0, j >= 0}, head(head(c, i), j) == head(c, i + j)), [&] {
                            const theorem positive = power_is_positive(i);
                            const term middle = piece(c, i, j);
                            const premises inner = cut(head(c, i), j);
                            return by({cut_as(c, i + j, head(head(c, i), j),
                                              {cut(c, i), power_adds(i, j), unfold(middle),
                                               have(middle >= 0, {inner}) * positive,
                                               have(middle + 1 <= power(j), {inner}) * positive})});
                          });
                    }),
              {word, one, other}, facts);
  }

  /// piece(tail(word, length), dropped, size) = piece(word, dropped, size), if that lies within the tail.
  constexpr theorem piece_of_tail(const term& word, const term& length, const term& dropped, const term& size,
                                  knowns facts = {}) {
    return at(lemma("piece of tail", quot,
                    [&] {
                      return prove(
                          for_all({c, n, i, j}, {i >= 0, j >= 0, i + j <= n},
                                  piece(tail(c, n), i, j) == piece(c, i, j)),
                          [&] {
                            const term kept = head(tail(c, n), i);
                            const theorem front = have(
                                head(c, i) == head(c, n) * power(n - i) + kept,
                                {cut_as(c, i, head(c, n) * power(n - i) + kept,
                                        {unfold(tail(c, n)), cut(tail(c, n), i), power_adds(i, n - i)})});
                            const premises joined = all_of({front, power_adds(j, n - i - j)});
                            return by({cut_as(head(c, i), j, head(c, n) * power(n - i - j) + head(kept, j),
                                              {joined, cut(kept, j)}),
                                       joined, unfold(tail(kept, j))});
                          });
                    }),
              {word, length, dropped, size}, facts);
  }

  /// piece(head(word, one), other, size) = piece(word, one + other, size).
  constexpr theorem piece_of_head(const term& word, const term& one, const term& other, const term& size,
                                  knowns facts = {}) {
    return same(tail(hole, size), head(head(word, one), other), head(word, one + other),
                {head_of_head(word, one, other, facts)});
  }

  /// piece(piece(word, one, length), other, size) = piece(word, one + other, size), if that lies within.
  constexpr theorem piece_of_piece(const term& word, const term& one, const term& length, const term& other,
                                   const term& size, knowns facts = {}) {
    return linear(piece(piece(word, one, length), other, size) == piece(word, one + other, size),
                  {piece_of_tail(head(word, one), length, other, size, facts),
                   piece_of_head(word, one, other, size, facts)});
  }

  /// A new function: f(j, p) is the word of j letters that this term gives, at 0, 1 and so on for j.
  constexpr function spell(std::string_view name, std::string_view reading, const term& place,
                           const term& parameter, const term& letter) {
    return recursive(name, reading, domain::whole, {place, parameter}, 0,
                     [&](const function& f) { return sigma * f(place, parameter) + letter; });
  }

  /// What holds of a function from `spell`, for all values of the variables that are named here.
  struct spelling {
    function f;
    /// (j, p): f(j, p) is a word of j letters.
    theorem from_0;
    theorem below_power;
    /// (j, k, p): head(f(j + k, p), k) = f(j, p).
    theorem prefix;
  };

  /// is_letter(j, p) owes, for j >= 0, first that the letter is at least 0, and then that it is below sigma.
  template <class IsLetter>
  constexpr spelling spelled(const function& f, IsLetter&& is_letter) {
    const auto letter = [&](const term& place) {
      return summand_of(f(0, p), place) + (1 - sigma) * f(place, p);
    };
    const auto bounded = [&](const fact& goal, const fact& of_letter) {
      return induct(
          for_all({k, j, p}, {k >= 0, j >= 0}, goal), [&] { return by({unfold(power(0))}); },
          [&](const theorem& before) {
            return by({at(before, {j, p}) * alphabet_is_positive(), unfold(f(j + k + 1, p)),
                       unfold(power(k + 1)), prove(of_letter, [&] { return is_letter(j + k, p); })});
          });
    };
    const theorem low = bounded(f(j + k, p) >= f(j, p) * power(k), letter(j + k) >= 0);
    const theorem high = bounded(f(j + k, p) + 1 <= (f(j, p) + 1) * power(k), letter(j + k) < sigma);
    const auto of_word = [&](const fact& goal, const theorem& bound) {
      return prove(for_all({j, p}, {j >= 0}, goal),
                   [&] { return by({at(bound, {j, 0, p}), unfold(f(0, p))}); });
    };
    return {f, of_word(f(j, p) >= 0, low), of_word(f(j, p) < power(j), high),
            prove(for_all({j, k, p}, {j >= 0, k >= 0}, head(f(j + k, p), k) == f(j, p)), [&] {
              return by({cut_as(f(j + k, p), k, f(j, p), {at(low, {k, j, p}), at(high, {k, j, p})})});
            })};
  }

  constexpr premises is_word(const spelling& of, const term& length, const term& parameter,
                             knowns facts = {}) {
    return all_of(
        {at(of.from_0, {length, parameter}, facts), at(of.below_power, {length, parameter}, facts)});
  }

  constexpr theorem alphabet_is_positive() const { return linear(sigma > 0, {alphabet}); }
};

}  // namespace uhs::logic
