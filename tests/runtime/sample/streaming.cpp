#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/runtime/density.hpp>
#include <uhs/runtime/sampler.hpp>
#include <uhs/schemes/lower_bound.hpp>

#include <tools/runtime/sample/suffixes.hpp>

#include "support/texts.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

BOOST_AUTO_TEST_CASE(every_streaming_scheme_is_its_definition_window_by_window) {
  random_stream random(12);
  for (const window_shape s : {window_shape{2, 1, 1},
                               {2, 2, 1},
                               {2, 5, 3},
                               {3, 4, 2},
                               {4, 11, 21},
                               {4, 3, 63},
                               {4, 24, 1},
                               {4, 32, 1},
                               {4, 45, 2},
                               {2, 64, 1},
                               {2, 80, 1},
                               {5, 21, 1},
                               {5, 30, 4},
                               {20, 14, 1}}) {
    for (const unsigned length : {s.window().w - 1, s.window().w, s.window().w + 1, 5000U}) {
      const letters text = awkward_text(random, s.sigma, length);
      const random_order order{random.next()};
      BOOST_TEST_CONTEXT("sigma " << s.sigma << ", w " << s.w << ", k " << s.k << ", length " << length) {
        BOOST_TEST(streams_as_defined(minimizer_scheme(s, lexicographic_order{}), text));
        BOOST_TEST(streams_as_defined(minimizer_scheme(s, order), text));
        BOOST_TEST(streams_as_defined(
            minimizer_scheme(s,
                             members_first_order<rolling_mykkeltveit>{rolling_mykkeltveit(s.kmer()), order}),
            text));
        BOOST_TEST(streams_as_defined(forbidden_scheme(s, std::min(s.w, 2U)), text));
        BOOST_TEST(streams_as_defined(sus_anchor_scheme(s), text));
        if (!has_at_most(s.window(), 1000)) continue;
        const word_set set = sprinkled(word_set(s.kmer()), 0.3, random);
        BOOST_TEST(streams_as_defined(minimizer_scheme(s, members_first_order<listed_members>{{&set}, order}),
                                      text));
        table_scheme table(s);
        for (word_code x = 0; x < table.windows(); ++x) table.assign(x, random.below(s.w));
        BOOST_TEST(streams_as_defined(table, text));
        BOOST_TEST(to_string(*exact_density(sampler(table))) == to_string(density(table)));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_sus_anchors_route_for_repeats_is_its_definition) {
  random_stream random(14);
  for (int round = 0; round < 400; ++round) {
    const window_shape s{2 + random.below(3U), 1 + random.below(40U),
                         1 + random.below(round % 2 == 0 ? 1U : 9U)};
    // Copies of copies, so that repeats lie within repeats.
    letters text = random_word(random, {s.sigma, 1});
    while (text.size() < 300) {
      const std::size_t period = 1 + random.below(text.size());
      for (std::size_t more = random.below(3 * period); more > 0; --more)
        text.push_back(letter{text[text.size() - period]});
      text.push_back(static_cast<letter>(random.below(s.sigma)));
    }
    std::vector<std::uint8_t> marks(text.size()), expected(text.size());
    detail::mark_by_next_winners(s, text, marks.data());
    for (const std::size_t at : selected_positions(sus_anchor_scheme(s), text)) expected[at] = 1;
    BOOST_TEST((marks == expected), "round " << round);
  }
}

template <class Scheme>
void check_density(const Scheme& scheme) {
  const table_scheme table = tabulate(scheme);
  BOOST_TEST(is_forward(table));
  BOOST_TEST(to_string(*exact_density(sampler(scheme))) == to_string(density(table)));
  BOOST_TEST((density(table) >= forward_lower_bound<int128>(scheme.shape())));
}

BOOST_AUTO_TEST_CASE(exact_densities_agree_with_charged_contexts_and_respect_the_bound) {
  for (const window_shape s : {window_shape{2, 1, 3}, {2, 6, 1}, {2, 4, 5}, {3, 4, 2}, {4, 3, 3}}) {
    check_density(minimizer_scheme(s, random_order{3}));
    check_density(
        minimizer_scheme(s, members_first_order<rolling_mykkeltveit>{rolling_mykkeltveit(s.kmer()), {4}}));
    check_density(forbidden_scheme(s, 1));
    check_density(sus_anchor_scheme(s));
  }
  BOOST_TEST(to_string(density(tabulate(sus_anchor_scheme({4, 5, 1})))) == "685/2048");
  BOOST_TEST(to_string(forward_lower_bound<int128>({2, 2, 1})) == "3/4");
  BOOST_TEST(to_string(forward_lower_bound<int128>({2, 3, 1})) == "9/16");
}

BOOST_AUTO_TEST_CASE(an_estimate_brackets_the_exact_density) {
  const sampler scheme(sus_anchor_scheme({2, 6, 1}));
  const density_estimate found = estimate_density(scheme, 1);
  BOOST_TEST((found.low < found.mean && found.mean - found.low < 1e-3));
  BOOST_TEST(estimate_density(scheme, 1).mean == found.mean);
  const double margin = found.high - found.mean;
  BOOST_TEST((std::abs(found.mean - 39.0 / 128) < 2 * margin && margin < 1e-3));
}

BOOST_AUTO_TEST_CASE(the_shortcut_through_tandem_repeats_changes_nothing) {
  random_stream random(13);
  for (int round = 0; round < 40; ++round) {
    const window_shape s{4, 2 + random.below(round % 4 == 0 ? 90U : 12U), 1 + random.below(24U)};
    letters text;
    while (text.size() < 2500) {
      const letters unit = random_word(random, {4, 1 + random.below(7U)});
      for (unsigned i = 0, length = random.below(900U); i < length; ++i)
        text.push_back(unit[i % unit.size()]);
    }
    BOOST_TEST(streams_as_defined(minimizer_scheme(s, lexicographic_order{}), text));
    BOOST_TEST(streams_as_defined(minimizer_scheme(s, random_order{5}), text));
    BOOST_TEST(streams_as_defined(forbidden_scheme(s, 2), text));
    if (round % 4 != 0) BOOST_TEST(streams_as_defined(sus_anchor_scheme(s), text));
    if (round % 4 == 1)
      BOOST_TEST(streams_as_defined(
          minimizer_scheme(s, members_first_order<rolling_mykkeltveit>{rolling_mykkeltveit(s.kmer()), {5}}),
          text));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
