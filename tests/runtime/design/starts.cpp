#include <boost/test/unit_test.hpp>

#include <atomic>
#include <cmath>
#include <complex>
#include <numbers>
#include <vector>

#include <uhs/core/random.hpp>
#include <uhs/runtime/extend.hpp>
#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>
#include <uhs/runtime/optimize.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/mykkeltveit.hpp>

#include <tools/runtime/design/other_strand.hpp>
#include <tools/runtime/design/phase.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

/// Whole, interrupted, out of time at once, long out of time, and with all its time taken by the writing.
std::vector<search_budget> budgets_of_every_kind(std::uint64_t seed) {
  static const std::atomic<bool> stop = true;
  return {{{}, seed}, {{}, seed, &stop}, {1e-4, seed}, {-1, seed}, {0.02, seed, nullptr, 1000}};
}

BOOST_AUTO_TEST_CASE(no_extension_is_larger_than_a_start_that_meets_its_length) {
  random_stream random(12);
  for (const shape s : shapes_up_to(260)) {
    const string_length tight{s.w + random.below(2 * s.w * s.w)};
    for (const word_set& start :
         {mykkeltveit(s), sprinkled(champarnaud(s), 0.05, random), extend(mykkeltveit(s), tight),
          extend_on_both_strands(mykkeltveit(s), tight).words}) {
      const string_length length{longest_string(start).value().value + 1 +
                                 random.below(2U) * random.below(40U)};
      for (const search_budget& budget : budgets_of_every_kind(random.next())) {
        BOOST_TEST_CONTEXT(describe(s)
                           << ", L = " << length.value << ", seconds " << budget.seconds.value_or(0)) {
          const word_set plain = extend(start, length, budget);
          BOOST_TEST((plain.size() <= start.size() && hits_every_string(plain, length)));
          const word_set closed = extend_on_both_strands(start, length, budget).words;
          BOOST_TEST(closed.size() <= on_either_strand(start).size());
          BOOST_TEST((closed == on_either_strand(closed) && hits_every_string(closed, length)));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(no_optimized_set_is_worse_than_a_named_one) {
  for (const shape s : {shape{2, 3}, {3, 5}, {4, 5}, {2, 12}, {2, 21}}) {
    const std::uint64_t one = large_analyse(large_mykkeltveit(s)).path.value().value;
    const std::uint64_t other = large_analyse(large_champarnaud(s)).path.value().value;
    for (const double seconds : {-1.0, 0.01}) {
      const auto path_for = [&](path_goal goal) {
        return large_analyse(optimize(s, goal, {seconds}).words).path.value().value;
      };
      BOOST_TEST(path_for(path_goal::shortest) <= std::min(one, other));
      BOOST_TEST(path_for(path_goal::longest) >= std::max(one, other));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_search_that_is_out_of_time_covers_a_graph_of_several_runs) {
  for (const shape s : {shape{3, 12}, {4, 10}}) {
    BOOST_TEST(hits_every_string(extend(mykkeltveit(s), {30}, {-1}), {30}));
    const word_set closed = extend_on_both_strands(mykkeltveit(s), {30}, {-1}).words;
    BOOST_TEST((closed == on_either_strand(closed) && hits_every_string(closed, {30})));
    BOOST_TEST(closed.size() < word_count(s) / 3);
  }
}

BOOST_AUTO_TEST_CASE(the_tables_of_the_other_strand_agree_with_its_definition) {
  random_stream random(13);
  for (const shape s : shapes_up_to(5000)) {
    const word_set set = sprinkled(word_set(s), 0.2, random);
    const word_set closed = on_either_strand(set);
    BOOST_TEST((detail::with_other_strand(set) == closed && detail::is_same_on_both_strands(closed)),
               describe(s));
    BOOST_TEST(detail::is_same_on_both_strands(set) == (set == closed), describe(s));
  }
}

BOOST_AUTO_TEST_CASE(the_quick_angle_is_that_of_the_library) {
  for (int x = -20; x <= 20; ++x) {
    for (int y = -20; y <= 20; ++y) {
      const std::complex point(static_cast<float>(x), static_cast<float>(y));
      const double turns = detail::turns_to(point);
      BOOST_TEST((turns >= 0 && turns < 1));
      if (x != 0 || y != 0)
        BOOST_TEST(std::abs(std::remainder(turns - std::arg(point) / (2 * std::numbers::pi), 1)) < 1e-5);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
