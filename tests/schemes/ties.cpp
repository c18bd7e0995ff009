#include <boost/test/unit_test.hpp>

#include <uhs/schemes/both_strands.hpp>
#include <uhs/schemes/orders.hpp>
#include <uhs/schemes/ties.hpp>

#include "support/selections.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(schemes_tests)

/// Calls check(scheme, text) for canonical minimizers and mod-sampling, with odd and even k, w and sigma.
template <class Check>
void for_tied_cases(Check check) {
  random_stream random(22);
  for (const window_shape s :
       {window_shape{4, 5, 3}, {4, 4, 9}, {4, 5, 10}, {4, 6, 4}, {4, 1, 5}, {3, 4, 2}, {2, 3, 9}}) {
    const canonical_order<random_order> order{{random.below(100U)}, s.sigma};
    for (const letters& text : tied_texts(random, s.sigma, 90)) {
      BOOST_TEST_CONTEXT("k " << s.k << ", w " << s.w << ", " << alphabet::digits(s.sigma).spell(text)) {
        check(minimizer_scheme(s, order), text);
        check(mod_scheme(s, order), text);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(every_tie_rule_selects_in_every_window) {
  for_tied_cases([](const auto& scheme, const letters& text) {
    for (const strands read : {strands::forward, strands::both}) {
      for (const tie_rule rule : {tie_rule::both, tie_rule::majority, tie_rule::robust})
        BOOST_TEST(
            covers_every_window(selected_with_ties(scheme, text, read, rule), scheme.shape(), text.size()));
    }
  });
}

BOOST_AUTO_TEST_CASE(the_default_tie_rule_is_each_strands_leftmost) {
  for_tied_cases([](const auto& scheme, const letters& text) {
    for (const tie_rule rule : {tie_rule::both, tie_rule::majority})
      BOOST_TEST(selected_with_ties(scheme, text, strands::forward, rule) ==
                 selected_positions(scheme, text));
    BOOST_TEST(selected_with_ties(scheme, text, strands::both, tie_rule::both) ==
               selected_on_both_strands(scheme, text));
  });
}

BOOST_AUTO_TEST_CASE(both_and_majority_mirror_the_strands) {
  for_tied_cases([](const auto& scheme, const letters& text) {
    const window_shape s = scheme.shape();
    for (const tie_rule rule : {tie_rule::both, tie_rule::majority}) {
      const auto other = selected_with_ties(scheme, reverse_complement(text, s.sigma), strands::both, rule);
      BOOST_TEST(selected_with_ties(scheme, text, strands::both, rule) == mirrored(other, s.k, text.size()));
    }
  });
}

BOOST_AUTO_TEST_CASE(majority_selects_some_of_what_both_does) {
  for_tied_cases([](const auto& scheme, const letters& text) {
    BOOST_TEST(std::ranges::includes(selected_with_ties(scheme, text, strands::both, tie_rule::both),
                                     selected_with_ties(scheme, text, strands::both, tie_rule::majority)));
  });
}

BOOST_AUTO_TEST_CASE(robust_ties_select_once_a_window_in_a_run_of_one_letter) {
  const letters run(120, 0);
  for (const window_shape s : {window_shape{4, 5, 3}, {4, 4, 9}, {4, 11, 21}}) {
    std::vector<std::size_t> expected;
    for (std::size_t i = s.w - 1; i + s.k <= run.size(); i += s.w) expected.push_back(i);
    BOOST_TEST(selected_with_ties(minimizer_scheme(s, random_order{}), run, strands::forward,
                                  tie_rule::robust) == expected);
    BOOST_TEST(selected_with_ties(mod_scheme(s, random_order{}), run, strands::forward, tie_rule::robust) ==
               expected);
  }
}

BOOST_AUTO_TEST_CASE(a_text_shorter_than_a_window_has_no_tie_to_break) {
  for (const std::size_t length : {0U, 2U, 6U}) {
    BOOST_TEST(selected_with_ties(minimizer_scheme({4, 5, 3}, random_order{}), letters(length, 0),
                                  strands::forward, tie_rule::robust)
                   .empty());
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
