// What the proofs rely on in sets/, and what it refuses.
#include <uhs/core/de_bruijn.hpp>
#include <uhs/graph/remaining_path.hpp>
#include <uhs/sets/automaton.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/long_path.hpp>
#include <uhs/sets/rolling.hpp>

#include "refuses.hpp"

namespace uhs::proofs {

// Each rule for one word gives the set that the table does.
template <class Rule>
constexpr bool is_table_of(const word_set& set, Rule rule) {
  for (word_code x = 0; x < set.universe(); ++x) {
    if (set.contains(x) != rule(decode(x, set.shape()))) return false;
  }
  return true;
}
// The scan for Champarnaud's words misses none, and finds the first.
constexpr bool scan_agrees(shape s) {
  const word_set set = champarnaud(s);
  const letters text = de_bruijn_sequence(s);
  std::optional<std::size_t> next;
  for (std::size_t start = text.size() - s.w + 1; start-- > 0;) {
    next = set.contains(encode({&text[start], s.w}, s.sigma)) ? std::optional<std::size_t>(0)
           : next                                             ? std::optional(*next + 1)
                                                              : next;
    if (find_champarnaud_word(letter_view(text).subspan(start), s.w) != next) return false;
  }
  return true;
}
static_assert(scan_agrees({2, 5}) && scan_agrees({3, 2}));

constexpr bool mykkeltveit_agrees(shape s, rotation origin = rotation::least) {
  const word_set set = mykkeltveit(s, origin);
  const rolling_mykkeltveit rolling(s, origin);
  // The first word is off the axis, or sums that never moved would leave each word to the exact rule.
  letters text{1, 1, 0, 1};
  for (const letter x : de_bruijn_sequence(s)) text.push_back(x);
  std::uint64_t agreeing = 0;
  rolling.classify(text, [&](std::size_t i, bool member) {
    agreeing += member == set.contains(encode({&text[i], s.w}, s.sigma)) ? 1U : 0U;
  });
  rolling.classify(letter_view(text).first(s.w - 1), [&](std::size_t, bool) { ++agreeing; });
  rolling.classify(letter_view(text).first(s.w), [&](std::size_t, bool) { ++agreeing; });
  return agreeing == set.universe() + 5 && is_minimum_decycling(set) &&
         is_table_of(set, [&](const letters& word) { return rolling.contains(word); });
}
static_assert(mykkeltveit_agrees({3, 1}) && mykkeltveit_agrees({3, 2}) && mykkeltveit_agrees({3, 3}) &&
              mykkeltveit_agrees({2, 5}));
static_assert(mykkeltveit_agrees({2, 6}) && mykkeltveit_agrees({2, 4}, rotation::greatest));
static_assert(is_table_of(champarnaud({2, 7}), in_champarnaud) &&
              is_table_of(champarnaud({3, 4}), in_champarnaud));
static_assert(remaining_path(champarnaud({2, 7})) == 27 && remaining_path(champarnaud({3, 4})) == 16);
static_assert(remaining_path(mykkeltveit({2, 6})) == 13 &&
              remaining_path(mykkeltveit({2, 6}, rotation::greatest)) == 21);
static_assert(is_table_of(forbidden({3, 4}, 2), [](const letters& word) { return in_forbidden(word, 2); }));
static_assert(find_zeros(letters{1, 0, 1, 0, 0, 0}, 2) == 3U && forbidden({2, 3}, 3).size() == 8);
static_assert(refuses([] { return mykkeltveit_rule({2, 3}).contains(letters{0, 2, 0}); }));
static_assert(refuses([] { return rolling_mykkeltveit({33, 1024}); }));

// Rolling falls back on the exact rule for words that its sums cannot place.
constexpr bool rolls_to(std::string_view digits, bool member) {
  letters text{1};
  for (const char digit : digits) text.push_back(static_cast<letter>(digit - '0'));
  bool found = !member;
  rolling_mykkeltveit({4, static_cast<unsigned>(digits.size())}).classify(text, [&](std::size_t, bool is_in) {
    found = is_in;
  });
  return found == member;
}
static_assert(rolls_to("30002201110123333032333322323323233000020011300", false));
static_assert(rolls_to("03110020000332323323223333230333321011102200030", true));

// A sum within its error is a true zero only while (4 error) ((sigma - 1) w)^(phi(w)/2 - 1) stays below 2^48.
static_assert(detail::error_separates_zero({2, 16}, (std::int64_t{1} << 34) - 1) &&
              !detail::error_separates_zero({2, 16}, std::int64_t{1} << 34));
static_assert(detail::error_separates_zero({3, 8}, (std::int64_t{1} << 42) - 1) &&
              !detail::error_separates_zero({3, 8}, std::int64_t{1} << 42));
static_assert(detail::node_signs({4, 7}).error() == 21);
static_assert(embed(letters{1, 0, 2}) == cyclotomic(3).add(1, 1).add(2) &&
              embed_weight_in(letters{1, 0, 2}) == cyclotomic(3).add(1, 1).add(-1));

// The forbidden word and its automaton.
static_assert(!paper_zeros({2, 1}) && !paper_zeros({2, 8}) && paper_zeros({2, 27}) == 2U &&
              forbidden_zeros({2, 26}) == 1);
static_assert(forbidden_size<unsigned>({3, 4}, 2) == 69 && forbidden_zeros({2, 3}, 1) == 1);
static_assert(refuses([] { return forbidden_zeros({2, 8}); }));
static_assert(refuses([] { return forbidden_zeros({2, 3}, 0); }));
static_assert(refuses([] { return forbidden_zeros({2, 3}, 4); }));
static_assert(refuses([] { return forbidden_zeros({1, 3}, 1); }));
static_assert(refuses([] { return paper_zeros({37, 3}); }));
constexpr zero_run_automaton<int128> two_zeros{2, 2};
static_assert(two_zeros.dominant_root(10) == std::pair{fraction(828, 1024), fraction(829, 1024)});
static_assert(zero_run_automaton<int128>{2, 1}.dominant_root(3) == std::pair{fraction(4, 8), fraction(5, 8)});
static_assert(zero_run_automaton<int128>{4, 1}.dominant_root(3) == std::pair{fraction(6, 8), fraction(7, 8)});
static_assert(two_zeros.scaled_polynomial(3, 5) == -19 && two_zeros.next(2, false) == 2);

// The long paths take every round that they may, from the least w that has one.
static_assert(quadratic_path(12).words() == 13 && quadratic_path(14).words() == 30 &&
              quadratic_path(11).words() == 12);
static_assert(quadratic_path(41).round_ends.size() == 1 && quadratic_path(51).round_ends.size() == 2 &&
              even_long_path(8, 3).words() > 0);
static_assert(quadratic_path(8).text == letters{1, 1, 1, 1, 1, 1, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0});
static_assert(refuses([] { return even_long_path(9, 1); }));
static_assert(refuses([] { return even_long_path(8, 4); }));
static_assert(refuses([] { return odd_long_path(9); }));
static_assert(refuses([] { return odd_long_path(12); }));

}  // namespace uhs::proofs
