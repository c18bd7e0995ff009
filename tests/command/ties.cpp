#include <boost/test/unit_test.hpp>

#include <uhs/schemes/orders.hpp>
#include <uhs/schemes/random32.hpp>
#include <uhs/schemes/ties.hpp>

#include "support/sampling_shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(every_tie_rule_covers_each_window_and_two_mirror_the_strands) {
  random_stream random(61);
  const letters text = joined(tied_texts(random, 4, 200));
  put_both_strands(*this, text);
  for (const char* scheme :
       {"random", "random32", "lexicographic", "double-decycling", "open-closed --smer 3"}) {
    for (const auto& [k, w, mod] :
         {std::tuple{21U, 11U, ""}, {8U, 5U, ""}, {16U, 9U, "--mod"}, {15U, 6U, "--mod"}}) {
      const std::string job = fmt::format("uhs sample {} {} -k {} -w {} --ties ", scheme, mod, k, w);
      for (const std::string rule : {"majority --canonical", "robust --canonical", "robust"}) {
        const std::vector<std::size_t> starts = starts_of(*this, job + rule + " here");
        BOOST_TEST(covers_every_window(starts, {4, w, k}, text.size()), job << rule);
        if (rule.starts_with("majority"))
          BOOST_TEST(starts == mirrored(starts_of(*this, job + rule + " there"), k, text.size()),
                     job << rule);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(tie_rules_are_as_defined_in_repeats_longer_than_a_part) {
  random_stream random(62);
  const std::vector<letters> texts = tied_texts(random, 4, 70000);
  const letters text = joined({texts[1], random_word(random, {4, 300}), texts[5]});
  put("in", record_of("s", text));
  // A longer name makes shorter parts.
  put("cut", record_of(std::string(300, 'n'), text, 57));
  const auto agrees = [&](const std::string& flags, const auto& scheme, strands read, tie_rule rule) {
    const std::vector<std::size_t> expected = selected_with_ties(scheme, text, read, rule);
    const std::string job = fmt::format("{} -k {} -w {} ", flags, scheme.shape().k, scheme.shape().w);
    BOOST_TEST((starts_of(*this, "uhs sample " + job + "in --threads 1") == expected), flags);
    BOOST_TEST((starts_of(*this, "uhs sample " + job + "cut | cut -c 300-") == expected), flags);
    BOOST_TEST(ask("uhs density " + job + "--sequence cut")["selected"] == expected.size(), flags);
  };
  const canonical_order<random_order> either{{}, 4};
  agrees("random32 --ties robust", minimizer_scheme({4, 11, 5}, random32_order{}), strands::forward,
         tie_rule::robust);
  agrees("random --ties robust --mod --canonical", mod_scheme({4, 9, 13}, either), strands::both,
         tie_rule::robust);
  agrees("random --ties majority --mod --canonical", mod_scheme({4, 9, 14}, either), strands::both,
         tie_rule::majority);
}

BOOST_AUTO_TEST_CASE(robust_ties_start_afresh_in_each_stretch) {
  put("in", ">s\nAAAAAAAAANAAAAAAAAA\n>t\nAAAAAAAAA\n");
  BOOST_TEST((starts_of(*this, "uhs sample random -k 2 -w 3 --ties robust in") ==
              std::vector<std::size_t>{2, 5, 12, 15, 2, 5}));
}

BOOST_AUTO_TEST_CASE(density_names_the_tie_rule_and_knows_what_it_rules_out) {
  const auto robust = ask("uhs density random -k 2 -w 4 --ties robust --gaps");
  BOOST_TEST((robust["ties"] == "robust" && robust["exact"] == false && robust["gaps_exact"] == false &&
              robust["forward"] == false && robust["best_lower_bound"] == "1/4"));
  const std::string job = "uhs density random -k 3 -w 4";
  const auto plain = ask(job);
  BOOST_TEST(!plain.contains("ties"));
  BOOST_TEST(ask(job + " --ties majority")["density"] == plain["density"]);
  BOOST_TEST(mentions(run(job + " --ties majority").err, "changes nothing without --canonical"));
  BOOST_TEST(run(job + " --ties majority --canonical").err.empty());
  BOOST_TEST(ask(job + " --canonical --ties both")["density"] == ask(job + " --canonical")["density"]);
  refuses("uhs density sus-anchor -w 4 --ties robust", 2, "--ties needs an order");
  refuses("uhs density members --set open-syncmer -k 8 --ties both", 2, "--ties needs an order");
  refuses(job + " --ties left", 2, "--ties");
}

BOOST_AUTO_TEST_CASE(mod_on_both_strands_takes_the_majority_unless_told) {
  const std::string job = "uhs density random -s 2 -k 9 -w 3 --mod --canonical";
  BOOST_TEST(ask(job) == ask(job + " --ties majority"));
  BOOST_TEST(ask(job)["density_value"] < ask(job + " --ties both")["density_value"]);
}

BOOST_AUTO_TEST_CASE(density_and_compare_give_a_scheme_the_same_bounds) {
  const std::string shape = " -s 2 -k 9 -w 3 --canonical";
  const auto table = ask("uhs compare" + shape);
  for (const auto& row : table["schemes"]) {
    const std::string scheme = row["scheme"];
    const auto alone = ask(fmt::format("uhs density {}{}", scheme, shape));
    BOOST_TEST(alone["best_lower_bound"] == row["best_lower_bound"], scheme);
    BOOST_TEST(alone["density_value"] == row["density_value"], scheme);
    BOOST_TEST(alone[alone.contains("ties") ? "forward_lower_bound" : "best_lower_bound"] ==
                   table["forward_lower_bound"],
               scheme);
    BOOST_TEST((alone["best_lower_bound"] == "1/3") == alone.contains("ties"), scheme);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
