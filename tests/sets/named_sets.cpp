#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include <uhs/sets/mykkeltveit.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(sets_tests)

template <class Rule>
bool follows(const word_set& set, Rule rule) {
  for (word_code x = 0; x < set.universe(); ++x) {
    if (set.contains(x) != rule(decode(x, set.shape()))) return false;
  }
  return true;
}

BOOST_AUTO_TEST_CASE(tables_agree_with_membership_rules) {
  for (const shape s : shapes_up_to(5000)) {
    for (const rotation origin : {rotation::least, rotation::greatest}) {
      const mykkeltveit_rule rule(s, origin);
      BOOST_TEST(follows(mykkeltveit(s, origin), [&](const letters& x) { return rule.contains(x); }),
                 describe(s));
      BOOST_TEST(is_minimum_decycling(mykkeltveit(s, origin)), describe(s));
    }
    BOOST_TEST(follows(champarnaud(s), in_champarnaud), describe(s));
    BOOST_TEST(is_minimum_decycling(champarnaud(s)), describe(s));
    for (unsigned d = 1; d <= s.w; ++d)
      BOOST_TEST(follows(forbidden(s, d), [&](const letters& x) { return in_forbidden(x, d); }));
  }
}

BOOST_AUTO_TEST_CASE(long_words_have_exactly_one_rotation_in_each_minimum_set) {
  random_stream random(4);
  for (const unsigned w : {61U, 128U, 210U}) {
    const mykkeltveit_rule rule({4, w});
    const letters word = random_word(random, {4, w});
    int in_rule = 0;
    int in_other = 0;
    for (unsigned i = 0; i < w; ++i) {
      in_rule += rule.contains(detail::rotated(word, i)) ? 1 : 0;
      in_other += in_champarnaud(detail::rotated(word, i)) ? 1 : 0;
    }
    BOOST_TEST((in_rule == 1 && in_other == 1));
  }
}

BOOST_AUTO_TEST_CASE(an_empty_forbidden_word_is_an_error) {
  BOOST_CHECK_THROW(forbidden({2, 8}), input_error);
  BOOST_CHECK_THROW(forbidden({2, 1}), input_error);
  BOOST_CHECK_THROW(forbidden({2, 8}, 9), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
