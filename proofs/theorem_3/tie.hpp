#pragma once

#include <uhs/sets/mykkeltveit.hpp>

#include "../tie.hpp"
#include "statement.hpp"

namespace uhs::proofs {

/// Of `embed` and `weight`, for one word.
constexpr void tie_point(claims::tie& tie, tied_values& at, const plane& points, std::int64_t code) {
  const letters word = at.word(code);
  const cyclotomic point = embed(word);
  const auto w = static_cast<std::int64_t>(word.size());
  tie.hold(at.values, points.re, {w, w}, {code, code},
           [&](std::int64_t, std::int64_t) { return at.field.real_part(point); });
  tie.hold(at.values, points.im, {w, w}, {code, code},
           [&](std::int64_t, std::int64_t) { return at.field.imaginary_part(point); });
  tie.hold(at.values, points.weight, {w, w}, {code, code},
           [&](std::int64_t, std::int64_t) { return weight(word); });
}

/// Of those, of rotation, and of the table `mykkeltveit`, on every word. let(values, set) gives values to
/// whatever else the theory has.
template <class Let>
constexpr verdict mykkeltveit_tie(const mykkeltveit_set& t, shape s, rotation origin, Let&& let) {
  claims::tie tie(t);
  tied_values at(t, s, s.w);
  const word_set set = mykkeltveit(s, origin);
  at.values.let(t.key, at.all_words,
                [&](std::int64_t code) { return origin == rotation::least ? 0 : -code; });
  for (std::int64_t code = 0; code <= at.all_words.last; ++code) tie_point(tie, at, t.points, code);
  tie.hold(at.values, t.ring.turn, {1, 1}, at.all_words, [&](std::int64_t, std::int64_t code) {
    return encode(detail::rotated(at.word(code), 1), s.sigma);
  });
  at.hold_set(tie, t.member, set);
  let(at, set);
  tie.add(at.values);
  return tie.result();
}

/// The least word is picked at the origin, and the path is the longest that the table leaves.
template <class Theory = past_mykkeltveit_set>
constexpr verdict mykkeltveit_path_tie(shape s) {
  Theory t;
  return mykkeltveit_tie(t, s, rotation::least,
                         [&](tied_values& at, const word_set& set) { at.let_path(t.string, set); });
}

/// The greatest word is picked, and the rival has the least word of each necklace.
template <class Theory = mykkeltveit_rivals>
constexpr verdict mykkeltveit_rival_tie(shape s) {
  Theory t;
  return mykkeltveit_tie(t, s, rotation::greatest, [&](tied_values& at, const word_set&) {
    at.let_set(t.rival.set.has, least_turns(s));
  });
}

/// At w = 2 one theory has both the path and the rival.
template <class Theory = mykkeltveit_pairs>
constexpr verdict mykkeltveit_pairs_tie(shape s) {
  Theory t;
  return mykkeltveit_tie(t, s, rotation::least, [&](tied_values& at, const word_set& set) {
    at.let_path(t.string, set);
    at.let_set(t.rival.set.has, least_turns(s));
  });
}

/// Of embed and mykkeltveit_rule, on the whole rounded ramp. It is built in exact numbers, which soon pass 64
/// bits: 3 must not divide w, and only sigma = 2 with w = 20 is known to fit.
template <class Theory = mykkeltveit_ramp>
constexpr verdict ramp_tie(shape s) {
  Theory t;
  claims::tie tie(t);
  tied_values at(t, s, s.w);
  const std::int64_t w = s.w;
  // The gain is sin x / sin 3x for x = 2 pi/w. If 3k = 1 modulo w, that is sin 3kx / sin 3x, a sum of k
  // cosines.
  detail::algebraic gain;
  const std::int64_t k = (w % 3 == 2 ? w + 1 : 2 * w + 1) / 3;
  for (std::int64_t each = 0; each < k; ++each)
    gain = gain.plus(at.field.cos(3 * at.field.order() / w * (k - 1 - 2 * each)), 1);
  at.values.let_inverse(gain);
  // No word of the ramp is at the origin, where the key would matter.
  at.values.let(t.key, {0, 0}, [](std::int64_t) { return 0; });

  const mykkeltveit_rule set(s);
  const std::int64_t last = (3 * s.sigma - 5) * w * w * w / 270 - w;
  at.values.vary(t.n, {0, last});
  for (std::int64_t n = 0; n <= last; ++n) {
    const std::int64_t code = at.values.whole_at(t.string.code, w, n).value();
    tie.hold(at.values, t.member, {code, code}, [&](std::int64_t) { return set.contains(at.word(code)); });
  }
  tie.add(at.values);
  return tie.result();
}

}  // namespace uhs::proofs
