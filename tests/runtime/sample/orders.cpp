#include <boost/test/unit_test.hpp>

#include <uhs/core/random.hpp>
#include <uhs/schemes/both_strands.hpp>

#include "support/texts.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(runtime_tests)

/// Plain and mod-sampling; `order_for` takes the shape of the words to order.
template <class OrderFor>
void check_forward(window_shape s, const letters& text, OrderFor order_for) {
  BOOST_TEST(streams_as_defined(minimizer_scheme(s, order_for(s.kmer())), text));
  BOOST_TEST(streams_as_defined(mod_scheme(s, order_for(mod_anchors(s).kmer())), text));
}

template <class OrderFor>
void check_both_strands(window_shape s, const letters& text, OrderFor order_for) {
  using order = canonical_order<decltype(order_for(s.kmer()))>;
  const minimizer_scheme plain(s, order{order_for(s.kmer()), s.sigma});
  const mod_scheme mod(s, order{order_for(mod_anchors(s).kmer()), s.sigma});
  BOOST_TEST(
      (marked_positions(sampler::on_both_strands(plain), text) == selected_on_both_strands(plain, text)));
  BOOST_TEST((marked_positions(sampler::on_both_strands(mod, tie_rule::both), text) ==
              selected_on_both_strands(mod, text)));
  BOOST_TEST((sampler::on_both_strands(mod).ties() == tie_rule::majority));
}

/// With a palindrome in it.
letters stranded_text(random_stream& random, unsigned sigma, unsigned length) {
  letters text = awkward_text(random, sigma, length);
  const letters back = reverse_complement(letter_view(text).last(std::min(length, 60U)), sigma);
  text.insert(text.end(), back.begin(), back.end());
  return text;
}

BOOST_AUTO_TEST_CASE(every_order_follows_its_definition_on_one_strand_and_on_both) {
  random_stream random(21);
  for (const window_shape s :
       {window_shape{4, 11, 21}, {4, 4, 8}, {4, 1, 5}, {4, 6, 35}, {2, 5, 12}, {3, 8, 3}}) {
    for (const unsigned length : {s.k, 900U}) {
      BOOST_TEST_CONTEXT("sigma " << s.sigma << ", w " << s.w << ", k " << s.k << ", length " << length) {
        const letters text = stranded_text(random, s.sigma, length);
        const random_order within{random.next()};
        const auto check = [&](auto order_for) {
          check_forward(s, text, order_for);
          check_both_strands(s, text, order_for);
        };
        check([&](shape) { return within; });
        check([&](shape) { return lexicographic_order{}; });
        check([&](shape kmer) {
          return opposites_second_order<rolling_mykkeltveit>{rolling_mykkeltveit(kmer), s.sigma, within};
        });
        check([&](shape kmer) {
          return members_first_order<syncmer_rule<>>{{kmer, 2, syncmer_kind::closed, within}, within};
        });
        check([&](shape kmer) { return open_closed_order<>{{kmer, 3, syncmer_kind::open, within}, within}; });
      }
    }
  }
}

/// On both sides of the length at which keys stop fitting a word.
BOOST_AUTO_TEST_CASE(ranks_of_prefixes_follow_their_definition) {
  random_stream random(25);
  for (const auto& [sigma, high_bits] : {std::pair{2U, false}, {3U, false}, {4U, false}, {4U, true}}) {
    for (const unsigned most : {1U, 5U, ~0U}) {
      std::vector<std::uint32_t> ranks(64);
      for (std::uint32_t& rank : ranks) rank = random.below(most);
      for (const unsigned k : {3U, 4U, 17U, 18U, 19U, 20U, 32U, 33U, 34U, 35U, 36U, 64U, 67U, 68U}) {
        BOOST_TEST_CONTEXT("sigma " << sigma << ", high bits " << high_bits << ", most " << most << ", k "
                                    << k) {
          const letters text = stranded_text(random, sigma, 120);
          const auto order_for = [&, high = high_bits](shape kmer) {
            return prefix_rank_order{{ranks, kmer.sigma, high}, 3};
          };
          check_forward({sigma, 6, k}, text, order_for);
          check_both_strands({sigma, 6, k}, text, order_for);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(ranks_and_membership_follow_their_definitions) {
  random_stream random(22);
  const window_shape s{4, 7, 5};
  const letters text = stranded_text(random, 4, 3000);
  std::vector<std::uint32_t> ranks(word_count(s.kmer()));
  for (std::uint32_t& rank : ranks) rank = random.below(40U);
  for (const bool high_bits : {false, true})
    BOOST_TEST(streams_as_defined(minimizer_scheme(s, rank_order{ranks, 4, high_bits}), text));

  const word_set closed = syncmers(syncmer_rule<>(s.kmer(), 2, syncmer_kind::closed));
  for (const strands read : {strands::forward, strands::both}) {
    const word_set hitting = read == strands::both ? on_either_strand(closed) : closed;
    std::vector<std::size_t> members;
    for (std::size_t i = 0; i + s.k <= text.size(); ++i) {
      if (hitting.contains(encode(letter_view(text).subspan(i, s.k), 4))) members.push_back(i);
    }
    BOOST_TEST(
        (marked_positions(sampler::of_members(s.kmer(), listed_members{&closed}, read), text) == members));
    BOOST_TEST((marked_positions(
                    sampler::of_members(s.kmer(), syncmer_rule<>(s.kmer(), 2, syncmer_kind::closed), read),
                    text) == members));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
