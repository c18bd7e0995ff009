#include <boost/test/unit_test.hpp>

#include <atomic>
#include <map>

#include <uhs/runtime/extend.hpp>
#include <uhs/sets/lifted.hpp>
#include <uhs/sets/mykkeltveit.hpp>
#include <uhs/sets/symmetric.hpp>

#include <tools/runtime/design/starts.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(each_kept_binary_set_is_minimum_with_the_least_path) {
  const std::map<unsigned, std::uint64_t> least{{7, 25},  {8, 31},  {9, 43},  {10, 54},
                                                {11, 71}, {12, 80}, {13, 103}};
  for (unsigned w = 1; w <= 16; ++w) {
    const word_set set = detail::short_binary_set(w);
    BOOST_TEST(detail::kept_binary_set(w).has_value() == least.contains(w), w);
    BOOST_TEST(is_minimum_decycling(set), w);
    if (least.contains(w)) BOOST_TEST(remaining_path(set).value().value == least.at(w));
  }
}

BOOST_AUTO_TEST_CASE(the_lift_is_taken_for_minimum_exactly_where_it_is) {
  for (const shape s : shapes_up_to(20000))
    BOOST_TEST(detail::is_lift_minimum(s) == (lifted(s).size() == necklace_count(s)), describe(s));
}

BOOST_AUTO_TEST_CASE(the_better_start_wins_and_is_named) {
  for (const auto& [s, length, start] :
       std::vector<std::tuple<shape, string_length, std::string_view>>{{{4, 7}, {30}, "lifted-best"},
                                                                       {{4, 6}, {20}, "lifted"},
                                                                       {{4, 6}, {50}, "mykkeltveit"},
                                                                       {{4, 5}, {20}, "mykkeltveit"}}) {
    const started_set found = small_hitting_set(s, length);
    const std::uint64_t plain = extend(mykkeltveit(s), length).size();
    const std::uint64_t from_lift = extend(lift(detail::short_binary_set(s.w), s.sigma), length).size();
    BOOST_TEST_CONTEXT(describe(s) << ", L = " << length.value) {
      BOOST_TEST(found.start == start);
      BOOST_TEST((plain != from_lift && found.set.words.size() == std::min(plain, from_lift)));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_start_that_is_the_answer_is_given_as_it_is) {
  BOOST_TEST((small_hitting_set({4, 7}, {82}).set.words == lift(detail::short_binary_set(7), 4)));
  BOOST_TEST((small_hitting_set({4, 6}, {71}).set.words == mykkeltveit({4, 6})));
  BOOST_TEST((small_hitting_set_on_both_strands({4, 6}, {69}).set.words == symmetric({4, 6})));
}

BOOST_AUTO_TEST_CASE(chosen_starts_give_valid_sets_under_any_budget) {
  static const std::atomic<bool> stop = true;
  random_stream random(25);
  for (const shape s : shapes_up_to(260)) {
    const string_length length{s.w + random.below(s.w * s.w)};
    for (const search_budget& budget :
         std::vector<search_budget>{{{}, random.next()}, {{}, 0, &stop}, {-1}, {0.01}}) {
      const measured_set plain = small_hitting_set(s, length, budget).set;
      const measured_set closed = small_hitting_set_on_both_strands(s, length, budget).set;
      BOOST_TEST_CONTEXT(describe(s) << ", L = " << length.value) {
        BOOST_TEST((hits_every_string(plain.words, length) && remaining_path(plain.words) == plain.path));
        BOOST_TEST(
            (hits_every_string(closed.words, length) && closed.words == on_either_strand(closed.words)));
      }
    }
  }
  BOOST_CHECK_THROW(small_hitting_set({4, 19}, {18}), input_error);
  BOOST_CHECK_THROW(small_hitting_set_on_both_strands({4, 18}, {17}), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
