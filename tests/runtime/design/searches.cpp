#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/runtime/extend.hpp>
#include <uhs/runtime/optimize.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/mykkeltveit.hpp>

#include <tools/runtime/design/greedy_cover.hpp>
#include <tools/runtime/design/labelling.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

bool every_word_is_needed(word_set set, string_length length) {
  bool needed = true;
  word_set(set).for_each([&](word_code x) {
    set.erase(x);
    needed = needed && !hits_every_string(set, length);
    set.insert(x);
  });
  return needed;
}

BOOST_AUTO_TEST_CASE(extended_sets_hold_and_have_no_word_to_spare) {
  random_stream random(10);
  for (const shape s : shapes_up_to(260)) {
    for (const word_set& start : {mykkeltveit(s), sprinkled(champarnaud(s), 0.3, random)}) {
      const string_length length{s.w + random.below(3 * s.w)};
      const word_set set = extend(start, length, {.seconds = {}, .seed = random.next()});
      BOOST_TEST((hits_every_string(set, length) && every_word_is_needed(set, length)),
                 describe(s) << ", L = " << length.value);
    }
  }
}

BOOST_AUTO_TEST_CASE(extend_beats_the_published_sets) {
  BOOST_TEST(extend(mykkeltveit({4, 7}), {20}).size() <= 3454U * 98 / 100);
  BOOST_TEST(extend(mykkeltveit({4, 7}), {100}).size() <= 2350U);
}

BOOST_AUTO_TEST_CASE(counts_of_long_paths_stay_finite_and_above_zero) {
  const detail::cut_graph graph({4, 3});
  const unsigned length = detail::greedy_cover::longest_countable(4);
  detail::cut_flags nothing(graph.edges);  // 4^length paths
  BOOST_TEST(std::isnormal(detail::greedy_cover(graph, nothing, length).cut_batch(0.5)));
  detail::cut_flags all_but_a_loop(graph.edges);  // One path
  std::fill(all_but_a_loop.begin() + 1, all_but_a_loop.end(), 1);
  BOOST_TEST(std::isnormal(detail::greedy_cover(graph, all_but_a_loop, length).cut_batch(0.5)));
  BOOST_TEST(hits_every_string(extend(champarnaud({4, 8}), {200}), {200}));
}

BOOST_AUTO_TEST_CASE(sweeps_at_temperature_zero_never_add_a_word) {
  random_stream random(11);
  for (const shape s : {shape{2, 9}, {2, 12}, {3, 5}, {4, 5}, {4, 6}}) {
    detail::labelling labels(s, 12);
    for (auto& x : labels.labels()) x = static_cast<std::int16_t>(random.below(12U));
    const std::uint64_t at_first = labels.cut_words().size();
    for (int sweep = 0; sweep < 300; ++sweep) {
      const std::uint64_t before = labels.cut_words().size();
      labels.sweep(0, 5, random.next());
      BOOST_TEST(labels.cut_words().size() <= before);
    }
    BOOST_TEST(labels.cut_words().size() < at_first);
    BOOST_TEST((remaining_path(labels.cut_words()).value() < 12U));
  }
}

BOOST_AUTO_TEST_CASE(an_interrupted_search_still_gives_a_sound_set) {
  const std::atomic<bool> stop = true;
  BOOST_TEST(hits_every_string(extend(mykkeltveit({4, 6}), {15}, {{}, 0, &stop}), {15}));
  for (const path_goal goal : {path_goal::shortest, path_goal::longest}) {
    const measured_set found = optimize({2, 12}, goal, {{}, 0, &stop});
    BOOST_TEST((is_minimum_decycling(found.words) && remaining_path(found.words) == found.path));
    BOOST_TEST((goal == path_goal::shortest ? found.path <= 107U : found.path == 190U));
  }
}

BOOST_AUTO_TEST_CASE(impossible_extensions_are_refused) {
  BOOST_CHECK_THROW(extend(mykkeltveit({2, 5}), {4}), input_error);
  BOOST_CHECK_THROW(extend(word_set({2, 5}), {9}), input_error);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
