#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/lifted.hpp>
#include <uhs/sets/mykkeltveit.hpp>
#include <uhs/sets/symmetric.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

std::vector<shape> tuned_shapes() {
  std::vector<shape> shapes = shapes_up_to(20000);
  shapes.insert(shapes.end(), {{2, 18}, {4, 9}, {3, 11}, {7, 5}, {8, 5}, {9, 4}, {20, 3}, {36, 3}});
  return shapes;
}

BOOST_AUTO_TEST_CASE(tuned_sets_are_the_constexpr_ones) {
  for (const shape s : tuned_shapes()) {
    BOOST_TEST((large_mykkeltveit(s) == mykkeltveit(s)), describe(s));
    BOOST_TEST((large_mykkeltveit(s, rotation::greatest) == mykkeltveit(s, rotation::greatest)), describe(s));
  }
}

BOOST_AUTO_TEST_CASE(tuned_lifts_and_symmetric_sets_are_the_constexpr_ones) {
  random_stream random(8);
  for (const shape s : tuned_shapes()) {
    const word_set binary = sprinkled(champarnaud({2, s.w}), 0.3, random);
    BOOST_TEST((large_lifted(s) == lifted(s) && large_lift(binary, s.sigma) == lift(binary, s.sigma)),
               describe(s));
    if (has_symmetric_set(s)) BOOST_TEST((large_symmetric(s) == symmetric(s)), describe(s));
  }
  for (const shape s : {shape{4, 8}, {6, 6}, {10, 4}})
    BOOST_TEST((large_symmetric(s) == symmetric(s)), describe(s));
  BOOST_CHECK_THROW(large_lift(word_set({2, 9}), 4), input_error);
  BOOST_CHECK_THROW(large_lift(mykkeltveit({3, 5}), 4), input_error);
  BOOST_CHECK_THROW(large_symmetric({4, 9}), input_error);
}

BOOST_AUTO_TEST_CASE(the_tuned_path_is_the_constexpr_one_with_a_sound_witness) {
  random_stream random(7);
  for (const shape s : tuned_shapes()) {
    word_set one_short = mykkeltveit(s);
    word_code dropped = random.below(one_short.universe());
    while (!one_short.contains(dropped)) dropped = rotate(dropped, s);
    one_short.erase(dropped);
    word_set one_loop = sprinkled(word_set(s), 1, random);
    one_loop.erase(one_loop.universe() - 1);
    for (const word_set& set :
         {mykkeltveit(s), sprinkled(champarnaud(s), 0.05, random), sprinkled(word_set(s), 0.7, random),
          sprinkled(word_set(s), 1, random), word_set(s), one_short, one_loop}) {
      const analysis found = large_analyse(set);
      BOOST_TEST((found.path == remaining_path(set) && witness_stands(set, found)), describe(s));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
