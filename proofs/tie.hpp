#pragma once

#include <numeric>

#include <uhs/claims/prove_claim.hpp>
#include <uhs/claims/tie.hpp>
#include <uhs/core/necklace.hpp>
#include <uhs/graph/remaining_path.hpp>

#include "lemmas/strings.hpp"

/// A tie is a claim about one sigma and w: that a theory's definitions give what the library's functions do,
/// and that its other hypotheses hold of what they return.
namespace uhs::proofs {

template <fixed_text Grid>
struct grid_text {
  constexpr std::string_view operator()() const { return Grid.text; }
};

/// Asserts the tie at each cell of a grid such as "2:3..5 3:3", whose items are sigma:w.
/// The name is for errors.
template <fixed_text Name, claim_function Tie, fixed_text Grid>
inline constexpr bool describes = holds_on<claim<Name, Tie>>(grid_text<Grid>{});

/// One theory, with values for its symbols at one size.
class tied_values {
 public:
  /// Sines and cosines are of the multiples of 2 pi/turn.
  template <class Theory>
  constexpr tied_values(const Theory& t, shape s, unsigned turn = 4)
      : field(std::lcm(4U, turn)),
        values(t, field),
        all_words{0, detail::power<std::int64_t>(s.sigma, s.w) - 1},
        size_(s) {
    values.let(t.sigma, s.sigma);
    values.let(t.w, s.w);
    for (const term& word : {t.c, t.p}) values.vary(word, all_words);
    // Past both ends of a word, in case a hypothesis forgets to bound them.
    for (const term& place : {t.n, t.i, t.j, t.k, t.q}) values.vary(place, {-1, s.w + 1});
  }

  const detail::number_field field;
  interpretation values;
  const indices all_words;

  constexpr letters word(std::int64_t code) const { return decode(static_cast<word_code>(code), size_); }
  constexpr void let_set(const function& has, const word_set& set) {
    values.let(has, all_words, [&](std::int64_t code) { return set.contains(static_cast<word_code>(code)); });
  }
  constexpr void hold_set(claims::tie& tie, const function& has, const word_set& set) {
    tie.hold(values, has, {0, static_cast<std::int64_t>(set.universe()) - 1},
             [&](std::int64_t code) { return set.contains(static_cast<word_code>(code)); });
  }

  constexpr void let_string(const any_text& string, const letters& text) {
    const indices places{0, static_cast<std::int64_t>(text.size()) - 1};
    values.let(string.x, places, [&](std::int64_t n) { return text[static_cast<std::size_t>(n)]; });
    values.vary(string.t.n, places);
  }
  /// The path of a theorem is the longest that the set leaves.
  constexpr void let_path(const any_text& string, const word_set& set) {
    const analysis found = analyse(set);
    let_string(string, found.witness);
    values.let(string.N, found.path.value_or(path_length{}).value);
  }

 private:
  shape size_;
};

/// The least word of each necklace. That meets every necklace, but is not always decycling.
constexpr word_set least_turns(shape s) {
  word_set set(s);
  for_each_necklace(s, [&](const necklace& each) { set.insert(each.code); });
  return set;
}

}  // namespace uhs::proofs
