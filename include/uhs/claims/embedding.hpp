#pragma once

#include <uhs/claims/claim.hpp>
#include <uhs/sets/embedding.hpp>

/// Claims about the embeddings P and Q, each tried on every word.
namespace uhs {
namespace detail {

/// Runs f(checker&, code, letters) on every word; f opens its own cases.
template <class F>
constexpr verdict check_each_word(shape s, F&& f) {
  if (!fits_bits(s, 20)) return claims::past_limit("more than 2^20 words");
  claims::checker check;
  for (word_code x = 0, words = word_count(s); x < words; ++x) f(check, x, decode(x, s));
  return check.result();
}

/// Turned clockwise by 2 pi / w about the point `centre` on the real axis.
constexpr cyclotomic turned(cyclotomic z, std::int64_t centre = 0) {
  cyclotomic result(z.order());
  result.add(z.add(-centre), 1, z.order() - 1).add(centre);
  return result;
}

constexpr letters with_next(const letters& word, letter next) {
  letters result(word.begin() + 1, word.end());
  result.push_back(next);
  return result;
}

/// Each letter a becomes (top - a) mod sigma.
constexpr letters complemented(letters word, unsigned top, unsigned sigma) {
  for (letter& a : word) a = static_cast<letter>((top - a) % sigma);
  return word;
}

/// What the rotation of a word adds to Q, if both lie in the closed upper half plane.
/// By the claim weight_in_rotation, every other successor adds the same.
constexpr std::optional<cyclotomic> upper_step(const unit_circle& circle, const letters& word) {
  const cyclotomic from = embed_weight_in(word);
  const cyclotomic to = embed_weight_in(with_next(word, word[0]));
  if (circle.sign_of_imaginary(from) < 0 || circle.sign_of_imaginary(to) < 0) return std::nullopt;
  return to - from;
}

}  // namespace detail

namespace claims {

constexpr verdict rotation_embedding(shape s) {
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    check.next_word(x, s.w);
    for (letter a = 0; a < static_cast<letter>(s.sigma); ++a) {
      check.that(embed(detail::with_next(word, a)) == detail::turned(embed(word)).add(a - word[0]),
                 "P(S_a(x)) = P(x)/r + a - x_0");
    }
  });
}

constexpr verdict weight_in_rotation(shape s) {
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    check.next_word(x, s.w);
    const cyclotomic expected = detail::turned(embed_weight_in(word), -weight(word));
    for (letter a = 0; a < static_cast<letter>(s.sigma); ++a)
      check.that(embed_weight_in(detail::with_next(word, a)) == expected, "Q turns about (-t, 0)");
  });
}

constexpr verdict monotonicity(shape s) {
  if (s.w < 3) return needs("w >= 3");
  const unit_circle circle(s.w);
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    const std::optional<cyclotomic> step = detail::upper_step(circle, word);
    if (!step) return;
    check.next_word(x, s.w);
    if (embed(word).is_zero()) {
      check.that(step->is_zero(), "Q stays at its centre");
    } else {
      check.equal(circle.sign_of_real(*step), 1, "sign of the change in Re Q");
    }
  });
}

constexpr verdict monotonicity_erratum(shape s) {
  if (s.w != 2) return needs("w = 2");
  checker check;
  check.next_word(1, 2);
  const unit_circle circle(2);
  const std::optional<cyclotomic> step = detail::upper_step(circle, decode(1, s));
  check.that(step && circle.sign_of_real(*step) < 0, "Re Q falls within the closed upper half plane");
  return check.result();
}

constexpr verdict complement(shape s) {
  if (s.w < 2) return needs("w >= 2");
  const unsigned top = s.sigma - 1;
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    check.next_word(x, s.w);
    const letters opposite = detail::complemented(word, top, s.sigma);
    check.that((embed(word) + embed(opposite)).is_zero(), "P of the complement is -P");
    for (letter a = 0; a < static_cast<letter>(s.sigma); ++a) {
      const letters image = detail::complemented(detail::with_next(word, a), top, s.sigma);
      check.equal(encode(image, s.sigma),
                  successor(encode(opposite, s.sigma), static_cast<letter>(top - a), s),
                  "the image of an edge's end");
    }
  });
}

constexpr verdict complement_erratum(shape s) {
  if (s.w < 2) return needs("w >= 2");
  checker check;
  check.next_word(1, s.w);
  const letters word = decode(1, s);
  check.that(!(embed(word) + embed(detail::complemented(word, s.sigma, s.sigma))).is_zero(),
             "sigma - a modulo sigma does not negate P");
  return check.result();
}

constexpr verdict outer_regions(shape s) {
  if (s.w < 2) return needs("w >= 2");
  const unit_circle circle(s.w);
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    check.next_word(x, s.w);
    check.at_most(circle.sign_of_real(embed_weight_in(word)), 0, "sign of Re Q");
    check.at_least(circle.sign_of_real(embed_weight_in(word).add(std::int64_t{s.sigma - 1} * s.w)), 0,
                   "sign of Re Q + Wmax");
  });
}

constexpr verdict outer_regions_erratum(shape s) {
  if (s.w < 2) return needs("w >= 2");
  const unit_circle circle(s.w);
  return detail::check_each_word(s, [&](checker& check, word_code x, const letters& word) {
    check.next_word(x, s.w);
    const cyclotomic q = embed_weight_in(word);
    check.equal(circle.sign_of_real(cyclotomic(q).add(-std::int64_t{s.sigma - 1} * s.w)), -1,
                "sign of Re Q - Wmax");
    if (x == 0) check.that(q.is_zero(), "Re Q reaches 0");
  });
}

}  // namespace claims
}  // namespace uhs
