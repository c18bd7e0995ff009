#include <map>

#include <boost/test/unit_test.hpp>

#include "trials.hpp"

namespace uhs::test::dna {
BOOST_AUTO_TEST_SUITE(sampling_tests)
BOOST_AUTO_TEST_SUITE(light_routes)

// People keep indexes on disk, so these must never change, even together with the definitions. If a
// default changes, spell out the old one here.
// They also depend on the text that bases() draws.
BOOST_AUTO_TEST_CASE(positions_are_those_of_every_release) {
  const std::map<std::string, std::uint64_t> released{
      {"random32", 0x2073b4de419f98a2},        {"random", 0x416c59bc73f9804e},
      {"lexicographic", 0x67ee0dce5f2e2e02},   {"miniception-0", 0xec8cee1bc792b207},
      {"open-closed-4", 0x920bb6401fec9b9d},   {"closed-syncmers-0", 0xc7bb7b6ac9bde0e3},
      {"open-syncmers-4", 0x1a61aa3d27e7aa95}, {"decycling", 0x8289ca823693ba17},
      {"double-decycling", 0x7c063af21097fa1a}};
  random_stream random(1);
  const std::string text = bases(random, 5000);
  for (const auto& [name, expected] : released) {
    const subject& scheme = subject_named(name);
    std::uint64_t checksum = 0;
    for (const auto& [k, w, seed] : {std::array{21U, 11U, 0U}, {12U, 20U, 1U}, {70U, 9U, 4000000000U}}) {
      for (sampling_options options : variants(scheme, k, w)) {
        options.seed = std::uint64_t{seed} * seed;
        for (const std::uint32_t position : scheme.make(options)->of(text).positions)
          checksum = checksum * 0x100000001b3 + position + 1;
      }
    }
    BOOST_TEST(checksum == expected, name << " has the checksum " << fmt::format("{:#018x}", checksum));
  }
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test::dna
