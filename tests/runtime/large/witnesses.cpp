#include <optional>

#include <boost/test/unit_test.hpp>

#include <uhs/runtime/witness.hpp>
#include <uhs/sets/champarnaud_witness.hpp>
#include <uhs/sets/mykkeltveit_witness.hpp>

#include <tools/runtime/large/member_search.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(a_checked_witness_is_the_constexpr_string_with_its_words_counted) {
  for (const shape s : {shape{2, 1}, {3, 2}, {2, 5}, {4, 9}, {2, 19}, {2, 20}}) {
    const checked_witness found = checked_champarnaud_witness(s);
    BOOST_TEST((found.text == champarnaud_witness(s) && letters_on(found.path, s) == found.text.size()),
               describe(s));
  }
  for (const shape s : {shape{2, 1}, {3, 2}, {2, 150}}) {
    const checked_witness found = checked_mykkeltveit_witness(s);
    BOOST_TEST((found.text == mykkeltveit_witness(s) && letters_on(found.path, s) == found.text.size()),
               describe(s));
  }
}

BOOST_AUTO_TEST_CASE(a_mykkeltveit_witness_is_the_longer_string_where_the_search_is_quick) {
  for (const shape s : {shape{2, 5}, {4, 9}, {2, 19}, {2, 20}, {3, 21}, {2, 33}}) {
    BOOST_TEST(checked_mykkeltveit_witness(s).text.size() ==
                   std::max(searched_mykkeltveit_witness(s).text.size(), mykkeltveit_witness(s).size()),
               describe(s));
  }
}

BOOST_AUTO_TEST_CASE(the_ramp_is_the_same_in_pieces) {
  detail::mykkeltveit_ramp ramp({3, 60});
  letters text(ramp.length());
  for (std::size_t at = 0; at < text.size(); at += 7)
    ramp.fill(std::span(text).subspan(at, std::min<std::size_t>(7, text.size() - at)));
  BOOST_TEST(text == mykkeltveit_witness({3, 60}));
}

BOOST_AUTO_TEST_CASE(the_search_is_far_ahead_of_the_ramp_and_within_the_longest_path) {
  const checked_witness found = searched_mykkeltveit_witness({2, 20});
  BOOST_TEST((found.path > 400 && found.path <= 543));
  BOOST_TEST((searched_mykkeltveit_witness({5, 2}).path == 4));
  BOOST_CHECK_THROW(searched_mykkeltveit_witness({2, max_searched_w + 1}), limit_error);
}

BOOST_AUTO_TEST_CASE(a_damaged_witness_is_rejected_exactly_if_it_holds_a_member) {
  random_stream random(23);
  const auto try_damage = [&](shape s, const letters& whole, auto contains, auto check) {
    unsigned rejected = 0;
    for (unsigned trial = 0; trial < 40; ++trial) {
      letters text = whole;
      letter& damaged = text[random.below(text.size())];
      damaged = static_cast<letter>((damaged + 1 + random.below(s.sigma - 1)) % s.sigma);
      bool is_hit = false;
      for (std::size_t i = 0; i + s.w <= text.size(); ++i)
        is_hit = is_hit || contains(letter_view(text).subspan(i, s.w));
      rejected += is_hit ? 1 : 0;
      if (is_hit) {
        BOOST_CHECK_THROW(check(text), std::logic_error);
      } else {
        BOOST_TEST(check(text).text == text);
      }
    }
    BOOST_TEST(rejected > 10U);
  };
  const mykkeltveit_rule rule({3, 24});
  try_damage(
      {3, 24}, mykkeltveit_witness({3, 24}), [&](letter_view word) { return rule.contains(word); },
      [](const letters& text) { return detail::check_mykkeltveit(text, {3, 24}, rotation::least, false); });
  try_damage({3, 9}, champarnaud_witness({3, 9}), in_champarnaud,
             [](const letters& text) { return detail::check_champarnaud(text, {3, 9}, false); });
}

BOOST_AUTO_TEST_CASE(the_check_sees_every_word_at_the_edges_of_its_pieces) {
  constexpr shape s{2, 3};
  constexpr std::size_t piece = detail::words_per_piece;
  const letters marked{1, 1, 1};
  const auto find = [&](letter_view text) -> std::optional<std::size_t> {
    const auto found = std::ranges::search(text, marked);
    if (found.empty()) return std::nullopt;
    return static_cast<std::size_t>(found.begin() - text.begin());
  };
  for (const std::size_t at : {std::size_t{0}, piece - 2, piece - 1, piece, 2 * piece}) {
    letters text(2 * piece + s.w, 0);
    BOOST_TEST(!detail::first_in_pieces(text, s, false, find));
    std::ranges::copy(marked, &text[at]);
    std::ranges::copy(marked, &text[2 * piece]);
    BOOST_TEST((detail::first_in_pieces(text, s, false, find) == at), at);
  }
}

BOOST_AUTO_TEST_CASE(the_check_minds_the_origin_and_the_alphabet) {
  const letters at_origin{0, 1, 0, 1};
  BOOST_TEST((detail::large_find_mykkeltveit_word(at_origin, {2, 4}) == 0U));
  BOOST_TEST(!detail::large_find_mykkeltveit_word(at_origin, {2, 4}, rotation::greatest));
  BOOST_CHECK_THROW(detail::large_find_mykkeltveit_word(letters{2, 1, 0}, {2, 3}), input_error);
  BOOST_CHECK_THROW(detail::large_find_champarnaud_word(letters{2, 1, 0}, {2, 3}), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
