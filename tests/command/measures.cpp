#include <boost/test/unit_test.hpp>

#include <map>

#include <uhs/core/de_bruijn.hpp>
#include <uhs/runtime/conservation.hpp>
#include <uhs/schemes/ties.hpp>

#include "support/sampling_shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

using spelled_gaps = std::map<std::string, std::uint64_t>;

/// Adds the gaps that start in [first, last).
void add_gaps_between(spelled_gaps& gaps, const std::vector<std::size_t>& at, std::size_t first,
                      std::size_t last) {
  for (std::size_t i = 0; i + 1 < at.size(); ++i) {
    if (at[i] >= first && at[i] < last) ++gaps[std::to_string(at[i + 1] - at[i])];
  }
}

BOOST_AUTO_TEST_CASE(gaps_run_across_parts_but_not_across_stretches) {
  random_stream random(51);
  const letters text = random_word(random, {4, 140000});
  put("one", record_of("s", text));
  put("three", record_of("s", text) + "N" + dna_of(text) + '\n' + record_of("t", text));
  // The members leave gaps longer than a part.
  put("rare", dna_of(text).substr(5, 14) + '\n' + dna_of(text).substr(139000, 14) + '\n');
  for (const std::string scheme : {"random -k 15 -w 10", "random --canonical --mod -k 31 -w 9",
                                   "random --ties robust -k 2 -w 9", "members --from rare"}) {
    spelled_gaps expected;
    const std::vector<std::size_t> at = starts_of(*this, "uhs sample " + scheme + " one");
    for (int stretch = 0; stretch < 3; ++stretch) add_gaps_between(expected, at, 0, text.size());
    nlohmann::json found = ask("uhs density " + scheme + " --gaps --sequence three");
    BOOST_TEST((!expected.empty() && found["gaps"].get<spelled_gaps>() == expected), scheme);
    found.erase("gaps");
    BOOST_TEST(found == ask("uhs density " + scheme + " --sequence three"));
  }
  BOOST_TEST(ask("echo '>s' | uhs density random -k 1 -w 9 --gaps --sequence -")["gaps"].dump() == "{}");
}

BOOST_AUTO_TEST_CASE(exact_gaps_are_those_of_a_cycle_with_longer_contexts) {
  const letters circle = cyclic_de_bruijn_sequence({4, 8});
  letters text = circle;
  text.insert(text.end(), circle.begin(), circle.begin() + 60);
  put("in", record_of("s", text));
  for (const std::string scheme :
       {"lexicographic -k 3 -w 4", "random --canonical -k 2 -w 2", "random --canonical -k 1 -w 3"}) {
    spelled_gaps expected;
    add_gaps_between(expected, starts_of(*this, "uhs sample " + scheme + " in"), 20, 20 + circle.size());
    const auto found = ask("uhs density -a ACGT --gaps " + scheme);
    spelled_gaps scaled = found["gaps"];
    for (auto& [gap, count] : scaled) count *= circle.size() / found["gaps_positions"].get<std::uint64_t>();
    BOOST_TEST((found["gaps_exact"] == true && scaled == expected), scheme);
  }
}

BOOST_AUTO_TEST_CASE(a_random_minimizer_has_each_gap_as_often) {
  const auto found = ask("uhs density random -a ACGT -k 21 -w 5 --gaps");
  BOOST_TEST((found["gaps_exact"] == false && found["gaps"].size() == 5));
  const double positions = found["gaps_positions"];
  double total = 0;
  for (const double count : found["gaps"]) {
    BOOST_TEST(std::abs(count / positions - 1.0 / 15) < 1e-3);
    total += count;
  }
  BOOST_TEST(std::abs(total - found["density"].get<double>() * positions) < 0.5);
}

BOOST_AUTO_TEST_CASE(a_substitution_gives_each_other_letter_as_often) {
  for (const double rate : {0.0, 0.3, 1.0}) {
    const letters changed = substitutions(4, rate, 7).applied_to(letters(30000, 2), 0, 0);
    for (const int x : {0, 1, 2, 3}) {
      const auto count = static_cast<double>(std::ranges::count(changed, x));
      BOOST_TEST(std::abs(count - 30000 * (x == 2 ? 1 - rate : rate / 3)) <= 1000 * rate);
    }
  }
  const substitutions half(4, 0.5, 7);
  BOOST_TEST(half.applied_to(letters(99, 0), 0, 0) != half.applied_to(letters(99, 0), 1, 0));
  BOOST_CHECK_THROW(substitutions(4, 1.5, 0), input_error);
}

/// Letter by letter, from the plain definition of the scheme.
std::size_t conserved_letters(const letters& text, const letters& changed, window_shape s, tie_rule rule) {
  const minimizer_scheme scheme(s, random_order{9});
  const std::vector<std::size_t> after = selected_with_ties(scheme, changed, strands::forward, rule);
  letters conserved(text.size(), 0);
  for (const std::size_t at : selected_with_ties(scheme, text, strands::forward, rule)) {
    if (std::ranges::binary_search(after, at) &&
        std::ranges::equal(letter_view(text).subspan(at, s.k), letter_view(changed).subspan(at, s.k)))
      std::fill_n(conserved.data() + at, s.k, 1);
  }
  return static_cast<std::size_t>(std::ranges::count(conserved, 1));
}

BOOST_AUTO_TEST_CASE(conservation_is_as_defined_however_a_record_is_cut) {
  random_stream random(52);
  const letters first = random_word(random, {4, 70000});
  const letters second = random_word(random, {4, 500});
  const substitutions mutate(4, 0.04, 9);
  for (const auto& [flags, rule] : {std::pair{"", tie_rule::both}, {"--ties robust", tie_rule::robust}}) {
    const std::size_t conserved = conserved_letters(first, mutate.applied_to(first, 0, 0), {4, 9, 3}, rule) +
                                  conserved_letters(second, mutate.applied_to(second, 1, 0), {4, 9, 3}, rule);
    // A longer name makes shorter parts.
    for (const unsigned n : {1U, 700U}) {
      put("in", record_of(std::string(n, 'n'), first, n + 6) + ">short\nACGT\n" + record_of("s", second));
      const auto found = ask(fmt::format(
          "uhs density random -k 3 -w 9 --mutate 0.04 --seed 9 --sequence in --threads {} {}", n, flags));
      BOOST_TEST(std::abs(found["conservation"].get<double>() * 70500 - static_cast<double>(conserved)) < 0.5,
                 flags);
    }
  }
  BOOST_TEST(ask("head -n 2 in | uhs density random -k 1 -w 900 --mutate 0.1 --sequence -")
                 .at("conservation")
                 .is_null());
}

BOOST_AUTO_TEST_CASE(conservation_on_random_text_is_what_chance_gives) {
  // Every 2-mer is selected, so a letter is conserved if it and one of its neighbours are unchanged.
  const auto found = ask("uhs density random -a ACGT -k 2 -w 1 --mutate 0.2");
  BOOST_TEST(std::abs(found["conservation"].get<double>() - 0.8 * (1 - 0.2 * 0.2)) < 1e-3);
  BOOST_TEST((found["conservation_interval"][0] < found["conservation"] &&
              found["conservation"] < found["conservation_interval"][1]));
  BOOST_TEST(ask("uhs density random -k 6 -w 6 --mutate 0")["conservation"] == 1);
  BOOST_TEST(ask("uhs density random -k 6 -w 6 --mutate 1")["conservation"] == 0);
}

BOOST_AUTO_TEST_CASE(a_rate_is_a_number_from_0_to_1) {
  for (const std::string command : {"density random", "compare"}) {
    for (const char* rate : {"5%", "nan", "0x0.1", "0,1"})
      refuses(fmt::format("uhs {} -k 3 -w 3 --mutate {}", command, rate), 2, "is not a rate");
    for (const char* rate : {"-0.1", "5"})
      refuses(fmt::format("uhs {} -k 3 -w 3 --mutate {}", command, rate), 2, "between 0 and 1");
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
