#include <algorithm>
#include <string>

#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_AUTO_TEST_SUITE(sets_tests)

BOOST_FIXTURE_TEST_CASE(the_mykkeltveit_header_is_at_most_half_again_as_long_as_that_of_paths, shell) {
  for (const char* flags : {"-E", "-E -P"}) {
    const auto lines_of = [&](const char* header) {
      put("user.cpp", fmt::format("#include <uhs/{}>\n", header));
      const outcome done =
          run(fmt::format("{} -std=c++20 {} -I'{}/include' user.cpp", UHS_CXX, flags, UHS_SOURCE_DIR));
      BOOST_TEST_REQUIRE(done.status == 0, done.err);
      return std::ranges::count(done.out, '\n');
    };
    const auto set = lines_of("sets/mykkeltveit.hpp");
    const auto path = lines_of("graph/remaining_path.hpp");
    BOOST_TEST(2 * set <= 3 * path, flags << " gives " << set << " lines against " << path);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
