#include <boost/test/unit_test.hpp>

#include <proofs/measures/lift.hpp>
#include <proofs/measures/strand.hpp>
#include <proofs/measures/witness.hpp>

#include "on_grid.hpp"

/// The measures of the proofs, at sizes that would cost the compiler too much.
namespace uhs::test {
BOOST_AUTO_TEST_SUITE(proving_tests)

BOOST_AUTO_TEST_CASE(long_witnesses_avoid_the_mykkeltveit_set) {
  BOOST_TEST(proofs::mykkeltveit_witness_words::of({2, 100}) == 4075);
  BOOST_TEST(proofs::mykkeltveit_witness_words::of({4, 64}) == 7534);
}

BOOST_AUTO_TEST_CASE(a_string_that_is_hit_or_short_has_no_measure) {
  const letters text{1, 1, 0, 0};
  BOOST_TEST(proofs::words_avoiding(text, {2, 2}, 0, in_champarnaud) == proofs::meets_the_set);
  const auto none = [](letter_view) { return false; };
  BOOST_TEST(proofs::words_avoiding(text, {2, 2}, 3, none) == 3);
  BOOST_TEST(proofs::words_avoiding(text, {2, 2}, 4, none) == proofs::is_too_short);
}

BOOST_AUTO_TEST_CASE(every_binary_set_lifts_within_the_bound) {
  expect_on_grid(proofs::every_lift_is_bounded, "3:4 4..6:2..3");
  expect_on_grid(proofs::minimum_lifts, "3..5:2..5");
}

BOOST_AUTO_TEST_CASE(no_minimum_set_of_an_odd_length_is_the_same_on_both_strands) {
  BOOST_TEST(proofs::symmetric_minimum_sets::of({2, 7}) == 0);
  BOOST_TEST(proofs::symmetric_minimum_sets::of({3, 3}) == 0);
  BOOST_TEST(proofs::symmetric_minimum_sets::of({4, 2}) == 8);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
