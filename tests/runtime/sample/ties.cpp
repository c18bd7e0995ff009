#include <cmath>
#include <utility>

#include <boost/test/unit_test.hpp>

#include <uhs/runtime/density.hpp>
#include <uhs/runtime/selection.hpp>
#include <uhs/schemes/ties.hpp>

#include "support/texts.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

template <class Order>
void check_tie_rules(window_shape s, const Order& order, const letters& text) {
  const canonical_order<Order> either{order, s.sigma};
  for (const tie_rule ties : {tie_rule::both, tie_rule::majority, tie_rule::robust}) {
    const auto check = [&](const auto& forward, const auto& both) {
      BOOST_TEST((marked_positions(sampler(forward, ties), text) ==
                  selected_with_ties(forward, text, strands::forward, ties)));
      BOOST_TEST((marked_positions(sampler::on_both_strands(both, ties), text) ==
                  selected_with_ties(both, text, strands::both, ties)));
    };
    BOOST_TEST_CONTEXT("sigma " << s.sigma << ", w " << s.w << ", k " << s.k << ", length " << text.size()
                                << ", rule " << static_cast<int>(ties)) {
      check(minimizer_scheme(s, order), minimizer_scheme(s, either));
      check(mod_scheme(s, order), mod_scheme(s, either));
    }
  }
}

/// The windows are on both sides of each size at which the marks take another route.
BOOST_AUTO_TEST_CASE(random32_follows_its_definition_under_every_tie_rule) {
  random_stream random(31);
  for (const window_shape s :
       {window_shape{4, 1, 1}, {2, 32, 3}, {3, 33, 2}, {5, 128, 9}, {4, 129, 140}, {36, 7, 2}}) {
    for (const unsigned length : {s.window().w, s.window().w + 17, 700U})
      check_tie_rules(s, random32_order{random.next()}, awkward_text(random, s.sigma, length));
  }
  check_tie_rules({4, 5, 10}, random32_order{}, awkward_text(random, 4, 9000));
}

/// It has no tuned route, its key is no integer, and it has many ties.
struct by_count_and_last_letter {
  std::pair<std::ptrdiff_t, letter> operator()(letter_view kmer) const {
    return {std::ranges::count(kmer, 0), kmer.back()};
  }
};

BOOST_AUTO_TEST_CASE(a_sampler_takes_an_order_of_the_users_own) {
  random_stream random(32);
  for (const window_shape s : {window_shape{4, 6, 11}, {3, 70, 2}})
    check_tie_rules(s, by_count_and_last_letter{}, awkward_text(random, s.sigma, 600));
}

BOOST_AUTO_TEST_CASE(robust_ties_carry_from_part_to_part_and_start_afresh_in_each_stretch) {
  const minimizer_scheme scheme(window_shape{4, 10, 3}, random32_order{});
  const sampler robust(scheme, tie_rule::robust);
  const std::size_t overlap = 11 + 9;
  const letters text(103, 0);
  part_sampler selector;
  for (std::size_t cut = overlap + 1; cut < text.size(); ++cut) {
    const std::span<const std::uint32_t> head =
        selector.select(robust, {{}, 0, letter_view(text).first(cut), 0, cut - 11, false});
    std::vector<std::size_t> found(head.begin(), head.end());
    const letter_view tail = letter_view(text).subspan(cut - overlap);
    for (const std::uint32_t offset : selector.select(robust, {{}, 0, tail, 9, tail.size() - 2, true}))
      found.push_back(cut - overlap + offset);
    BOOST_TEST(found == (std::vector<std::size_t>{9, 19, 29, 39, 49, 59, 69, 79, 89, 99}), "cut at " << cut);
  }
}

BOOST_AUTO_TEST_CASE(random32_has_the_density_of_a_random_order) {
  for (const window_shape s : {window_shape{4, 11, 15}, {4, 5, 32}, {4, 40, 64}, {2, 11, 33}}) {
    const random32_order order{s.k};
    for (const sampler& scheme :
         {sampler(minimizer_scheme(s, order)),
          sampler::on_both_strands(minimizer_scheme(s, canonical_order<random32_order>{order, s.sigma}))}) {
      const density_estimate found = estimate_density(scheme, 1, 1 << 13);
      BOOST_TEST(std::abs(found.mean - 2.0 / (s.w + 1)) < 2 * (found.high - found.mean),
                 "w " << s.w << ", k " << s.k);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
