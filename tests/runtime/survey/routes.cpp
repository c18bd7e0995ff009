#include <boost/test/unit_test.hpp>

#include <uhs/runtime/survey.hpp>
#include <uhs/runtime/survey/estimate.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(the_tuned_survey_agrees_with_the_constexpr_route) {
  for (const shape s :
       {shape{2, 1}, {3, 1}, {2, 2}, {2, 4}, {2, 6}, {2, 7}, {3, 3}, {4, 3}, {5, 2}, {8, 2}}) {
    const length_histogram lengths = mds_lengths(s);
    const auto least =
        static_cast<std::uint64_t>(std::ranges::find_if(lengths, std::identity{}) - lengths.begin());
    const path_range plain = mds_range(s);
    BOOST_TEST((plain.least.path == least && plain.greatest.path == lengths.size() - 1), describe(s));
    for (const bool symmetry : {true, false}) {
      const survey_result counted = survey({s, survey_goal::lengths, symmetry});
      BOOST_TEST((counted.census == census(s) && counted.lengths == lengths), describe(s));
      const path_range range = *survey({s, survey_goal::range, symmetry}).range;
      BOOST_TEST((range.least.path == plain.least.path && range.greatest.path == plain.greatest.path),
                 describe(s));
      BOOST_TEST((is_minimum_decycling(range.least.words) && is_minimum_decycling(range.greatest.words)));
    }
  }
}

BOOST_AUTO_TEST_CASE(ideals_and_ranges_agree_with_walking_on_sampled_components_at_w_8) {
  const detail::cut_graph graph({2, 8});
  detail::all_pairs_paths paths(graph);
  random_stream random(6);
  unsigned sampled = 0;
  for_each_component({2, 8}, [&](const word_set& root) {
    if (random.below(10000U) != 0) return;
    const path_range range = component_range(root);
    std::uint64_t members = 0;
    bool within = true;
    for_each_in_component(root, [&](const word_set& set) {
      if (members++ % 997 != 0) return;
      const std::optional<path_length> path = remaining_path(set);
      within = within && path >= range.least.path && path <= range.greatest.path;
    });
    const detail::cut_flags cut = graph.flags_of(root);
    BOOST_TEST((within && count_component(root) == members));
    BOOST_TEST((range.greatest.path == paths.solve(cut, graph.sinks_first(cut))));
    BOOST_TEST((range.least.path >= paths.least_at_least(cut)));
    ++sampled;
  });
  BOOST_TEST(sampled >= 10U);
}

BOOST_AUTO_TEST_CASE(an_estimate_is_exact_when_nothing_is_sampled_and_close_when_it_is) {
  BOOST_TEST(estimate_survey({{2, 6}}).sets == 68288.0);
  BOOST_TEST(estimate_survey({{2, 8}}, 1, 2000).components == 194133.0, boost::test_tools::tolerance(0.2));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
