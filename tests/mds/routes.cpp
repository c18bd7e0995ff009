#include <set>

#include <boost/test/unit_test.hpp>

#include <uhs/mds/count.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(mds_tests)

BOOST_AUTO_TEST_CASE(search_walk_and_ideals_agree) {
  for (const shape s : {shape{2, 1}, {3, 1}, {2, 2}, {2, 4}, {2, 6}, {2, 7}, {3, 3}, {4, 3}, {6, 2}}) {
    std::multiset<std::vector<std::uint64_t>> searched;
    std::multiset<std::vector<std::uint64_t>> walked;
    bool all_minimum = true;
    for_each_mds_by_search(
        s, [&](const word_set& set) { searched.emplace(set.limbs().begin(), set.limbs().end()); });
    for_each_mds(s, [&](const word_set& set) {
      walked.emplace(set.limbs().begin(), set.limbs().end());
      all_minimum = all_minimum && is_minimum_decycling(set);
    });
    BOOST_TEST((all_minimum && searched == walked && count_mds(s) == walked.size()), describe(s));
    BOOST_TEST((std::adjacent_find(walked.begin(), walked.end()) == walked.end()));
  }
}

BOOST_AUTO_TEST_CASE(the_histogram_at_w_6) {
  length_histogram expected(13);
  expected.insert(expected.end(),
                  {408, 3728, 6624, 6292, 11380, 14052, 9468, 7744, 4584, 2152, 1268, 316, 224, 48});
  BOOST_TEST(mds_lengths({2, 6}) == expected);
}

BOOST_AUTO_TEST_CASE(every_member_gives_the_same_component) {
  const word_set start = champarnaud({2, 7});
  const set_count size = count_component(start);
  std::uint64_t members = 0;
  for_each_in_component(start, [&](const word_set& set) {
    if (members++ % 50 == 0) BOOST_TEST((count_component(set) == size));
  });
  BOOST_TEST((size == members));
}

BOOST_AUTO_TEST_CASE(a_visitor_can_stop_and_bad_requests_are_refused) {
  int seen = 0;
  BOOST_TEST(!for_each_mds({2, 10}, [&](const word_set&) { return ++seen < 3; }));
  BOOST_TEST(seen == 3);
  BOOST_CHECK_THROW(count_mds({2, 11}), limit_error);
  BOOST_CHECK_THROW(count_component(word_set({2, 3})), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
