#include <algorithm>
#include <set>

#include <boost/test/unit_test.hpp>

#include <uhs/core/alphabet.hpp>
#include <uhs/core/de_bruijn.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(core_tests)

BOOST_AUTO_TEST_CASE(codes_read_the_first_letter_as_most_significant) {
  const alphabet dna = alphabet::dna();
  BOOST_TEST(encode(dna.read("CAu"), 4) == 19U);
  BOOST_TEST(dna.spell(decode(19, {4, 3})) == "CAT");
  BOOST_TEST(dna.spell(rotate(19, {4, 3}), 3) == "ATC");
  BOOST_TEST(dna.spell(successor(19, 2, {4, 3}), 3) == "ATG");
}

BOOST_AUTO_TEST_CASE(impossible_parameters_are_refused) {
  BOOST_CHECK_THROW(word_count({1, 4}), input_error);
  BOOST_CHECK_THROW(word_count({2, 0}), input_error);
  BOOST_CHECK_THROW(word_count({2, 64}), limit_error);
  BOOST_CHECK_THROW(alphabet("ACa"), input_error);
  BOOST_CHECK_THROW(alphabet::dna().read("ACNT"), input_error);
  BOOST_CHECK_THROW(word_set({2, 2}, {4}), input_error);
  BOOST_CHECK_THROW(detail::checked_add(~uint128{0}, uint128{1}), limit_error);
  BOOST_CHECK_THROW(detail::checked_multiply(uint128{1} << 64, uint128{1} << 64), limit_error);
}

BOOST_AUTO_TEST_CASE(necklaces_are_the_least_rotations) {
  for (const shape s : shapes_up_to(1300)) {
    std::set<word_code> least;
    for (word_code x = 0; x < word_count(s); ++x) {
      std::set<word_code> rotations;
      for (word_code y = x; rotations.insert(y).second;) y = rotate(y, s);
      least.insert(*rotations.begin());
      const letters word = decode(x, s);
      BOOST_TEST(encode(detail::rotated(word, detail::start_of(rotation::least, word)), s.sigma) ==
                 *rotations.begin());
      BOOST_TEST((detail::start_of(rotation::greatest, word) == 0) == (x == *rotations.rbegin()));
    }
    std::vector<word_code> listed;
    for_each_necklace(s, [&](const necklace& n) { listed.push_back(n.code); });
    BOOST_TEST(std::ranges::equal(listed, least));
    BOOST_TEST(necklace_count(s) == least.size());
  }
}

BOOST_AUTO_TEST_CASE(the_least_de_bruijn_sequence) {
  BOOST_TEST(alphabet::digits(2).spell(de_bruijn_sequence({2, 3})) == "0001011100");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
