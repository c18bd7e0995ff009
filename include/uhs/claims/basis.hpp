#pragma once

#include <uhs/claims/embedding.hpp>
#include <uhs/sets/mykkeltveit.hpp>

/// Claims about every word over every alphabet. P and Q are linear in the letters, so an identity between a
/// word and its successor holds for all if it holds at the w + 1 unit vectors of (word, next letter).
namespace uhs {
namespace detail {

/// Runs f(checker&) if least <= w <= 4096.
template <class F>
constexpr verdict check_every_word(shape s, unsigned least, F&& f) {
  if (s.w < least) return claims::needs(least == 2 ? "w >= 2" : "w >= 3");
  if (s.w > 4096) return claims::past_limit("w above 4096");
  claims::checker check;
  f(check);
  return check.result();
}

/// The embeddings of a word and of its successor.
struct unit_move {
  const cyclotomic& from;
  const cyclotomic& to;
  /// The letter appended less the letter dropped.
  int change;
  int weight;
};

/// Calls f(unit_move) with a single 1 at each place of a word and its next letter.
template <class F>
constexpr void for_each_unit_move(claims::checker& check, unsigned w, cyclotomic (*embedding)(letter_view),
                                  F&& f) {
  buffer<letter> text(w + 1);
  cyclotomic to = embedding({text.data(), w});
  for (unsigned place = 0; place <= w; ++place) {
    check.next_case("the place of the 1", place);
    text[place] = 1;
    cyclotomic from = embedding({text.data(), w});
    f(unit_move{from, to, text[w] - text[0], place < w ? 1 : 0});
    text[place] = 0;
    to = std::move(from);  // This word is the next one's successor.
  }
}

/// Whether the set leaves open a move between words with these signs of Im P. At the origin it may.
constexpr bool leaves_open(unsigned w, int here, int next) {
  return (here == 0 && next == 0) || !mykkeltveit_holds(0, here, next, {2, w}, rotation::least);
}

}  // namespace detail

namespace claims {

constexpr verdict rotation_on_basis(shape s) {
  return detail::check_every_word(s, 1, [&](checker& check) {
    detail::for_each_unit_move(check, s.w, embed, [&](const detail::unit_move& move) {
      cyclotomic expected(s.w);
      check.that(move.to == expected.add(move.from, 1, s.w - 1).add(move.change),
                 "P(S_a(x)) = P(x)/r + a - x_0");
    });
  });
}

constexpr verdict weight_in_on_basis(shape s) {
  return detail::check_every_word(s, 1, [&](checker& check) {
    detail::for_each_unit_move(check, s.w, embed_weight_in, [&](const detail::unit_move& move) {
      cyclotomic expected(s.w);
      expected.add(move.from, 1, s.w - 1).add(move.weight, s.w - 1).add(-move.weight);
      check.that(move.to == expected, "Q turns about (-t, 0)");
    });
  });
}

/// Re Q' - Re Q = tan(pi/w) (Im Q + Im Q'). As tan(pi/w) = (r - 1) / i (r + 1), that is g = -r conj(g)
/// for g = r Q' - Q.
constexpr verdict monotonicity_on_basis(shape s) {
  return detail::check_every_word(s, 3, [&](checker& check) {
    detail::for_each_unit_move(check, s.w, embed_weight_in, [&](const detail::unit_move& move) {
      cyclotomic gap(s.w);
      gap.add(move.to, 1, 1).add(move.from, -1);
      cyclotomic mirrored(s.w);
      check.that(gap == mirrored.add(gap.conjugate(), -1, 1), "the gain in Re Q is tan(pi/w) (Im Q + Im Q')");
    });
  });
}

/// By Lemma 8 every successor has the Im P of the rotation, so two signs decide.
constexpr verdict one_way_by_signs(shape s) {
  return detail::check_every_word(s, 3, [&](checker& check) {
    for (unsigned signs = 0; signs < 9; ++signs) {
      const int here = static_cast<int>(signs / 3) - 1;
      const int next = static_cast<int>(signs % 3) - 1;
      check.next_case("signs", signs);
      check.equal(detail::leaves_open(s.w, here, next), here > 0 || next <= 0, "the move is open");
    }
    // On the axis, the rotation rises exactly from the negative half.
    const enclosure<int128> pi = enclose_pi<int128>(detail::native_bits);
    check.equal(enclose_sin(1, s.w, pi, detail::native_bits).sign(), 1, "sign of Im r");
  });
}

/// Round a cycle Re Q gains nothing, so by Lemma 11's identity Im P sums to 0. No cycle of open moves has
/// both signs, so it lies on the axis, which by Lemma 8 means at the origin, where moves are pure rotations.
constexpr verdict decycling_by_signs(shape s) {
  return detail::check_every_word(s, 3, [&](checker& check) {
    for (const int from : {-1, 0}) {
      check.next_case("sign + 1", static_cast<unsigned>(from + 1));
      check.that(!detail::leaves_open(s.w, from, 1), "no open move comes back above the axis");
    }
    if (s.w > 63) return;
    // Of the rotations of 0...01, which are all different, the rule for the origin takes exactly one.
    for (const rotation origin : {rotation::least, rotation::greatest}) {
      unsigned taken = 0;
      for (unsigned place = 0; place < s.w; ++place)
        taken += detail::mykkeltveit_holds(word_code{1} << place, 0, 0, {2, s.w}, origin) ? 1U : 0U;
      check.equal(taken, 1, "words taken from a class");
    }
  });
}

/// A word and its complement add up to (sigma - 1) times 1...1.
constexpr verdict complement_on_basis(shape s) {
  return detail::check_every_word(s, 2, [&](checker& check) {
    check.next_case("w", s.w);
    check.that(embed(letters(s.w, 1)).is_zero(), "1...1 embeds at the origin");
  });
}

/// No letter raises Re Q, and all of them at their greatest lower it by Wmax.
constexpr verdict outer_regions_on_basis(shape s) {
  return detail::check_every_word(s, 2, [&](checker& check) {
    const unit_circle circle(s.w);
    detail::for_each_unit_move(check, s.w, embed_weight_in, [&](const detail::unit_move& move) {
      check.at_most(circle.sign_of_real(move.from), 0, "sign of Re Q");
    });
    check.that(embed_weight_in(letters(s.w, 1)).add(s.w).is_zero(), "Q(1...1) = -w");
  });
}

}  // namespace claims
}  // namespace uhs
