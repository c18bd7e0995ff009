#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

const std::string compile_header =
    UHS_CXX " -std=c++17 -Wall -Wextra -Wconversion -Werror -fsyntax-only use.cpp";

BOOST_AUTO_TEST_CASE(changing_any_constant_table_or_lookup_stops_a_header_compiling) {
  put("use.cpp", "#include \"set.hpp\"\n");
  const std::vector<std::string> damages{"s/ sigma = 4/ sigma = 2/",
                                         "s/ word_length = /&-1 + /",
                                         "s/ words = /&-4 + /",
                                         "s/ size = /&1 + /",
                                         "s/ hit_length = /&1 + /",
                                         "s/ hit_length = /&-1 + /",
                                         "s/ proved_by_compiler = /&!/",
                                         "/ bits.. =/{n;s/0x/2 ^ 0x/}",
                                         "/ letter_of_ascii.. =/{n;s/-1/0/}",
                                         "/ symbols.. =/{n;s/65/67/}",
                                         "s/return code < words &&/return code < words ||/",
                                         "s/return code < words &&/return code < words - 1 \\&\\&/",
                                         "s/word.size() == word_length &&//",
                                         "s/word.size() == word_length/word.size() >= word_length/",
                                         "s/code = code \\* sigma/code = code * 2/"};
  for (const std::string w : {"4", "10"}) {
    BOOST_TEST_REQUIRE(
        run(fmt::format("uhs build mykkeltveit -a ACGT --format header -w {} | tee sound >set.hpp && {}", w,
                        compile_header))
            .status == 0);
    for (const std::string& damage : damages) {
      BOOST_TEST_REQUIRE(run("sed '" + damage + "' sound >set.hpp && ! cmp -s sound set.hpp").status == 0,
                         damage);
      BOOST_TEST(mentions(run(compile_header).err, "static assertion"), damage << " at w = " << w);
    }
  }
  run("uhs build mykkeltveit -w 5 --format header | sed '/ heights.. =/{n;s/,/ + 1,/}' >set.hpp");
  BOOST_TEST(mentions(run(compile_header).err, "heights was changed"));
}

BOOST_AUTO_TEST_CASE(a_header_from_an_earlier_release_compiles_and_reads) {
  const std::string stored = UHS_SOURCE_DIR "/tests/data/v1-mykkeltveit-4-3.header";
  put("use.cpp", "#include \"" + stored + "\"\nstatic_assert(uhs_stored::contains(\"AAA\"));\n");
  BOOST_TEST(run(compile_header).status == 0);
  BOOST_TEST(ask("uhs verify '" + stored + "'")["size"] == 24);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
