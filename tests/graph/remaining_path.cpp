#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/sets/champarnaud.hpp>

#include "support/samples.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(graph_tests)

/// Keeps the words that end a path of ever more words, until none does or there must be a cycle.
std::optional<path_length> path_by_definition(const word_set& set) {
  const shape s = set.shape();
  std::vector<bool> ends(set.universe(), true);
  for (std::uint64_t words = 0; words <= set.universe(); ++words) {
    std::vector<bool> next(set.universe());
    bool any = false;
    for (word_code x = 0; x < set.universe(); ++x) {
      if (!ends[x] || set.contains(x)) continue;
      any = true;
      for (letter a = 0; a < static_cast<letter>(s.sigma); ++a) next[successor(x, a, s)] = true;
    }
    if (!any) return path_length{words};
    ends = next;
  }
  return std::nullopt;
}

BOOST_AUTO_TEST_CASE(paths_and_witnesses_agree_with_the_definition) {
  random_stream random(3);
  for (const shape s : shapes_up_to(256)) {
    for (int i = 0; i < 12; ++i) {
      const word_set set = sprinkled(i % 2 == 0 ? champarnaud(s) : word_set(s), i / 10.0, random);
      const analysis found = analyse(set);
      BOOST_TEST((found.path == path_by_definition(set)));
      BOOST_TEST(witness_stands(set, found));
    }
  }
}

BOOST_AUTO_TEST_CASE(words_and_letters_are_told_apart) {
  const word_set set({2, 3}, {0b000, 0b010, 0b011, 0b111});
  BOOST_TEST(is_minimum_decycling(set));
  BOOST_TEST((remaining_path(set) == 3U && longest_string(set) == 5U));
  BOOST_TEST((hits_every_string(set, {6}) && !hits_every_string(set, {5})));
  static_assert(!std::equality_comparable_with<path_length, string_length>);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
