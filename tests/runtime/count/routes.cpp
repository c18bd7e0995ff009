#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/runtime/survey.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/mykkeltveit.hpp>

#include <tools/runtime/count/cut_distances.hpp>
#include <tools/runtime/count/worker.hpp>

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
  detail::cut_distances distances(graph);
  detail::all_pairs_paths<std::uint16_t> paths(graph);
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
    distances.measure(cut, graph.sinks_first(cut));
    BOOST_TEST((range.greatest.path == paths.solve(distances)));
    BOOST_TEST((range.least.path >= paths.least_at_least()));
    ++sampled;
  });
  BOOST_TEST(sampled >= 10U);
}

BOOST_AUTO_TEST_CASE(all_pairs_of_paths_agree_with_one_source_at_a_time_up_to_the_largest_graph) {
  for (const shape s : {shape{2, 2}, {2, 10}, {3, 6}, {4, 5}, {5, 3}}) {
    const detail::cut_graph graph(s);
    detail::cut_distances distances(graph);
    detail::all_pairs_paths<std::uint16_t> paths(graph);
    for (const word_set& set : {mykkeltveit(s), champarnaud(s)}) {
      const path_range range = component_range(set);
      const detail::cut_flags cut = graph.flags_of(set);
      const detail::buffer<unsigned> order = graph.sinks_first(cut);
      distances.measure(cut, order);
      unsigned exact_rows = 0;
      for (unsigned u = 0; u < graph.nodes; ++u) {
        const std::span row(distances.distances() + u * distances.width(), graph.nodes);
        exact_rows += std::ranges::equal(row, graph.cuts_from(u, cut, order)) ? 1U : 0U;
      }
      BOOST_TEST(exact_rows == graph.nodes, describe(s));
      BOOST_TEST((range.greatest.path == paths.solve(distances)), describe(s));
      BOOST_TEST((range.least.path >= paths.least_at_least()), describe(s));
    }
  }
}

/// Whether no image of the root has a greater signature, and how many have the same; by the definition.
unsigned weight_by_definition(const detail::orbit_signature& signature, const detail::cut_flags& root) {
  unsigned stabiliser = 0;
  for (unsigned g = 0; g < signature.order(); ++g) {
    int lead = 0;
    for (const auto& entry : signature.entries()) {
      for (unsigned at = entry.first; at < entry.past; ++at)
        lead += root[signature.images(g)[signature.walks()[at]]] - root[signature.walks()[at]];
      if (lead != 0) break;
    }
    if (lead > 0) return 0;
    stabiliser += lead == 0 ? 1 : 0;
  }
  return signature.order() / stabiliser;
}

/// Random subtrees of shapes too large to do whole: once by the tuned search with pruning, and once without,
/// with each leaf judged, counted and solved by the plain routes.
/// A small part of the search that holds a leaf which speaks for its orbit. The search is stopped again and
/// again, and goes on from a random part that is left. Now and then it starts afresh.
detail::unit_address random_unit_with_a_leaf(detail::orbit_search<0>& search, random_stream& random) {
  for (std::vector<detail::unit_address> open;;) {
    detail::unit_address unit;
    if (!open.empty() && random.below(30U) != 0) {
      unit = open.back();
      open.pop_back();
    } else {
      open.clear();
    }
    bool found = false;
    if (search.run(unit, [&](unsigned) { found = true; }, [](std::uint64_t steps) { return steps > 20; })) {
      if (found) return unit;
      continue;
    }
    const std::size_t first = open.size();
    const detail::unit_address stop(search.path().begin() + std::ssize(unit), search.path().end());
    detail::finished_unit{unit, stop, {}}.for_each_part([&](const detail::unit_address& part, bool is_done) {
      if (is_done) return;
      open.push_back(part);
      std::swap(open.back(), open[first + random.below(open.size() - first)]);
    });
  }
}

BOOST_AUTO_TEST_CASE(sampled_parts_of_large_trees_agree_with_and_without_pruning) {
  random_stream random(7);
  for (const auto& [s, wanted] : {std::pair{shape{4, 4}, 18}, {{7, 3}, 9}, {{2, 9}, 3}}) {
    const detail::survey_plan counting({s, survey_goal::count});
    const detail::survey_plan ranging({s, survey_goal::range});
    const detail::cut_graph& graph = counting.graph;
    const detail::orbit_signature none(graph, false);
    detail::orbit_search<0> pruned(graph, counting.signature);
    detail::orbit_search<0> whole(graph, none);
    detail::cut_flags root(graph.edges);
    for (int sampled = 0; sampled < wanted; ++sampled) {
      const detail::unit_address unit = random_unit_with_a_leaf(pruned, random);
      detail::survey_tally plain;
      const auto judge = [&](unsigned) {
        whole.tree().write_root(root);
        const unsigned weight = weight_by_definition(counting.signature, root);
        if (weight == 0) return;
        plain.add_sets(graph, survey_goal::count, root, count_component(graph.set_of(root)), weight);
        const path_range range = component_range(graph.set_of(root));
        plain.least.offer(static_cast<unsigned>(range.least.path.value), root, -1);
        plain.greatest.offer(static_cast<unsigned>(range.greatest.path.value), root, 1);
      };
      whole.run(unit, judge, [](std::uint64_t) { return false; });
      const detail::assignment all_of_it{unit, ~std::uint64_t{0}, {}};
      detail::with_worker(counting, [&](auto& worker) {
        BOOST_TEST((worker.work(all_of_it).tally.census == plain.census), describe(s));
      });
      detail::with_worker(ranging, [&](auto& worker) {
        const detail::survey_tally tuned = worker.work(all_of_it).tally;
        BOOST_TEST((tuned.least.path == plain.least.path && tuned.greatest.path == plain.greatest.path),
                   describe(s));
      });
    }
  }
}

BOOST_AUTO_TEST_CASE(a_driver_of_ones_own_gets_the_same_totals) {
  const survey_job job{{3, 4}};
  survey_leader leader(job);
  follow_survey(job, [&](const std::string& message) { return leader.answer(message); });
  BOOST_TEST((leader.result().census == mds_census{953100, 6048}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
