#include <boost/test/unit_test.hpp>

#include <tbb/global_control.h>

#include <uhs/runtime/survey.hpp>

#include <tools/runtime/count/leaf_sampler.hpp>

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

bool holds_count(const count_interval& interval, double count) {
  return interval.low <= count && count <= interval.high;
}

BOOST_AUTO_TEST_CASE(a_population_that_drops_nothing_counts_exactly) {
  const detail::cut_graph graph({4, 3});
  for (const auto& [goal, count] :
       {std::pair{detail::search_for::every_set, 9984}, {detail::search_for::roots, 228}}) {
    const detail::population_count found = detail::leaf_sampler(graph, goal, 0).once(10000);
    BOOST_TEST((found.is_exact && found.leaves == count));
    BOOST_TEST(!detail::leaf_sampler(graph, goal, 0).once(20).is_exact);
  }
}

BOOST_AUTO_TEST_CASE(a_population_is_unbiased_whatever_it_guesses) {
  const detail::cut_graph graph({3, 3});
  for (const double exponent : {0.0, 0.3, 1.0}) {
    for (const std::size_t width : {1U, 3U}) {
      const auto particles = detail::make_population(graph, detail::search_for::every_set, width);
      long double sum = 0;
      for (std::uint64_t seed = 0; seed < 5000; ++seed)
        sum += particles->run(exponent, detail::random_stream(seed), [] { return false; }).value().leaves;
      BOOST_TEST(static_cast<double>(sum / 5000) == 84.0, boost::test_tools::tolerance(0.05));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_interval_holds_the_count_for_about_95_seeds_of_100) {
  const detail::cut_graph graph({3, 4});
  unsigned held = 0;
  unsigned reliable = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const count_interval found =
        detail::leaf_sampler(graph, detail::search_for::every_set, seed).with_width(16).interval;
    held += holds_count(found, 953100) ? 1U : 0U;
    reliable += found.is_reliable ? 1U : 0U;
  }
  // Three standard deviations round 190: neither too narrow nor too wide.
  BOOST_TEST((held >= 181 && held <= 198), held);
  BOOST_TEST(reliable >= 180U);
}

BOOST_AUTO_TEST_CASE(uneven_runs_are_not_trusted) {
  BOOST_TEST(detail::students_t(7) == 2.3646, boost::test_tools::tolerance(1e-3));
  BOOST_TEST(detail::students_t(31) == 2.0395, boost::test_tools::tolerance(1e-4));
  const auto is_trusted = [](long double odd_one) {
    std::vector<long double> runs(32, 100);
    runs[5] = odd_one;
    return detail::summary_of(runs).interval.is_reliable;
  };
  BOOST_TEST((is_trusted(120) && !is_trusted(0) && !is_trusted(1) && !is_trusted(800)));
  BOOST_CHECK_THROW(detail::summary_of(std::vector<long double>(8, 1e307)), limit_error);
  BOOST_TEST(!estimate_with_intervals({{5, 4}}, {.seed = 1, .width = 256}).sets.is_reliable);
}

BOOST_AUTO_TEST_CASE(an_estimate_is_exact_for_a_small_job_and_else_depends_on_the_seed_alone) {
  const auto about = [](shape s, std::uint64_t seed, std::size_t width) {
    return estimate_with_intervals({s}, {.seed = seed, .width = width}).about;
  };
  BOOST_TEST(about({2, 6}, 0, 20000).sets == 68288.0);
  BOOST_TEST(about({2, 8}, 1, 2000).components == 194133.0, boost::test_tools::tolerance(0.2));
  const auto sets = [&](std::uint64_t seed) { return about({3, 4}, seed, 1000).sets; };
  const double on_all_threads = sets(1);
  const tbb::global_control alone(tbb::global_control::max_allowed_parallelism, 1);
  BOOST_TEST((sets(1) == on_all_threads && sets(2) != on_all_threads));
  BOOST_CHECK_THROW(about({2, 6}, 0, 0), input_error);
  BOOST_CHECK_THROW(estimate_with_intervals({{2, 6}, survey_goal::lengths}), input_error);
}

BOOST_AUTO_TEST_CASE(every_width_of_mask_samples_the_same_tree) {
  const detail::cut_graph graph({3, 4});
  const auto leaves = [](detail::population&& particles) {
    return particles.run(0.3, detail::random_stream(1), [] { return false; }).value().leaves;
  };
  BOOST_TEST(
      leaves(detail::population_with<std::uint64_t>(graph, detail::search_for::every_set, 50)) ==
      leaves(detail::population_with<detail::wide_mask<16>>(graph, detail::search_for::every_set, 50)));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
