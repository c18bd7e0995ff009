#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

// People keep indexes on disk. These are the checksums and sizes of the BED that version 0.1.0 writes.
BOOST_AUTO_TEST_CASE(a_scheme_that_is_spelled_out_selects_the_same_in_every_release) {
  using pinned = std::pair<std::string, std::string>;
  const auto sampling = [](const std::string& scheme) {
    return "(cd '" UHS_SOURCE_DIR "' && uhs sample " + scheme + " -a ACGT docs/data/genome.fa)";
  };
  for (const auto& [order, sum] : std::vector<pinned>{{"lexicographic", "1016872765 1457885"},
                                                      {"random", "730914004 1339091"},
                                                      {"random32", "3665959439 1343857"},
                                                      {"decycling", "2943848228 1254341"},
                                                      {"double-decycling", "1760138661 1219607"},
                                                      {"miniception --smer 6", "3355271790 1362039"},
                                                      {"open-closed --smer 4", "1043947664 1250752"}}) {
    const std::string each_way = fmt::format(
        "for flags in '' --mod --canonical '--mod --canonical'; do for rule in both majority robust; do {}; "
        "done; done",
        sampling(order + " -k 21 -w 11 $flags --ties $rule"));
    BOOST_TEST(output_of(each_way + " | cksum") == sum + '\n', order);
  }
  for (const auto& [scheme, sum] : std::vector<pinned>{
           {"set --from docs/data/greedy-7-20.txt -w 14 --canonical --ties both", "2118155089 114426"},
           {"order --from tests/data/v1-order-4-2.csv -k 9 -w 5 --mod --canonical --ties both",
            "1316485565 250248"},
           {"sus-anchor -k 1 -w 100", "2890896810 13787"},
           {"sus-anchor -k 9 -w 40", "820031045 30890"},
           {"forbidden -k 1 -w 30 --zeros 2", "2586021606 173726"},
           {"members --from docs/data/greedy-7-20.txt --canonical", "146440801 332956"},
           {"members --set open-syncmer -k 21 --smer 4", "1587325026 34909"},
           {"members --set canonical-open-syncmer -k 21 --smer 4", "3685428299 96925"},
           {"members --set canonical-closed-syncmer -k 21 --smer 4", "179356407 103346"}})
    BOOST_TEST(output_of(sampling(scheme) + " | cksum") == sum + '\n', scheme);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
