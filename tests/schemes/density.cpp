#include <boost/test/unit_test.hpp>

#include <uhs/core/de_bruijn.hpp>
#include <uhs/core/random.hpp>
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/forbidden_scheme.hpp>
#include <uhs/schemes/minimizer.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(schemes_tests)

BOOST_AUTO_TEST_CASE(known_densities) {
  BOOST_TEST(to_string(density(tabulate(minimizer_scheme({4, 5, 3}, lexicographic_order{})))) ==
             "11835/32768");
  BOOST_TEST(to_string(density(tabulate(forbidden_scheme({2, 12, 1}, 2)))) == "1401/4096");
}

BOOST_AUTO_TEST_CASE(contexts_give_the_density_on_a_de_bruijn_sequence_for_any_k) {
  random_stream random(5);
  for (const window_shape s : {window_shape{2, 4, 3}, {3, 3, 2}, {2, 1, 4}}) {
    table_scheme scheme(s);
    for (word_code x = 0; x < scheme.windows(); ++x) scheme.assign(x, random.below(s.w));
    BOOST_TEST((density(scheme) == cyclic_density(scheme, cyclic_de_bruijn_sequence(s.local_context()))));
  }
}

BOOST_AUTO_TEST_CASE(ties_go_left_and_bad_tables_are_refused) {
  BOOST_TEST(minimizer_scheme({2, 4, 1}, lexicographic_order{}).select(letters{1, 0, 1, 0}) == 1U);
  table_scheme backward({2, 3, 1});
  backward.assign(1, 2);
  BOOST_CHECK_THROW(charged_forward_contexts(backward), input_error);
  BOOST_CHECK_THROW(backward.assign(1, 3), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
