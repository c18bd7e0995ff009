#include <boost/test/unit_test.hpp>

#include "support/shell.hpp"

namespace uhs::test {
namespace {

/// Far less than the files unpack to. Sanitizers reserve more address space than any limit allows.
#ifdef UHS_SANITIZED
const std::string in_little_memory;
#else
const std::string in_little_memory = "ulimit -v 400000; ";
#endif

const std::string certificate_start = "head -3 '" UHS_SOURCE_DIR "/tests/data/v1-path-2-3.certificate'";

/// Makes "bomb": what the command `start` writes, and then 4 GiB of `unit` over and over.
void make_bomb(const shell& folder, const std::string& start, const std::string& unit) {
  std::string block;
  while (block.size() < 1 << 24) block += unit;
  folder.put("block", block);
  folder.run("zstd -qf block; { " + start + " | zstd; cat $(yes block.zst | head -256); } >bomb");
}

const std::string order_from = "uhs density order -w 3 --from ";
const std::string table_from = "uhs density table -w 3 --from ";

}  // namespace

BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

BOOST_AUTO_TEST_CASE(a_line_without_end_is_refused) {
  make_bomb(*this, ":", "A");
  for (const std::string& reader :
       {order_from, table_from, std::string("uhs verify "), std::string("uhs check ")})
    refuses(in_little_memory + reader + "bomb", 3, "bomb:1: the line is past the limit of 1 MiB");
  make_bomb(*this, "printf '>'", "a ");
  refuses(in_little_memory + "uhs sample random -k 5 -w 3 bomb", 3,
          "bomb:1: the title or comment is past the limit");
  make_bomb(*this, "printf 'ACG # '", "TTT ");
  refuses(in_little_memory + "uhs verify bomb", 3, "bomb:1: the line is past the limit");
}

BOOST_AUTO_TEST_CASE(a_small_file_that_unpacks_without_end_is_refused) {
  const std::string cause = "the zstd data unpacks past the limit";
  make_bomb(*this, R"(printf '{"x":"')", "A");
  refuses(in_little_memory + "uhs verify bomb", 3, cause);
  make_bomb(*this, certificate_start, "1,1,1,1,\n");
  refuses(in_little_memory + "uhs check bomb", 3, cause);
  make_bomb(*this, "printf '>a\\n'", "N");
  refuses(in_little_memory + "uhs sample random -k 5 -w 3 bomb", 3, cause);
  make_bomb(*this, "echo AAA,0", "# " + std::string(100, 'x') + '\n');
  refuses(in_little_memory + order_from + "bomb", 3, cause);
  refuses(in_little_memory + table_from + "bomb", 3, cause);
}

BOOST_AUTO_TEST_CASE(rows_that_bring_nothing_new_have_a_limit) {
  const std::string cause = "past the limit on rows that bring nothing new";
  refuses(in_little_memory + "yes ACG | uhs verify -", 3, cause);
#ifndef UHS_SANITIZED  // 2^24 rows of the slower kinds would take minutes.
  refuses(in_little_memory + "yes ACG | tr '\\n' , | uhs verify -", 3, cause);
  refuses(in_little_memory + "yes AAA,0 | " + order_from + "-", 3, cause);
  refuses(in_little_memory + "{ echo AAA,0; yes ''; } | " + table_from + "-", 3, cause);
  refuses(in_little_memory + "yes '#' | " + order_from + "-", 3, cause);
  refuses(in_little_memory + "yes '' | uhs check -", 3, cause);
  refuses(in_little_memory + "yes '>a' | uhs density random -k 5 -w 3 --sequence -", 3, cause);
  for (const char* length : {"", " -k 3"})
    refuses(fmt::format("{}yes 0 | {}-{}", in_little_memory, order_from, length), 3, "limit of 2^24 ranks");
#endif
}

BOOST_AUTO_TEST_CASE(a_huge_line_of_a_checkpoint_is_passed_over) {
  const outcome done =
      run("whole='" UHS_SOURCE_DIR
          "/tests/data/v2-range-5-3.checkpoint'; "
          "head -1 \"$whole\" >log; truncate -s 500M log; echo >>log; tail -n +2 \"$whole\" >>log; " +
          in_little_memory + "uhs range -s 5 -w 3 --checkpoint log");
  BOOST_TEST((done.out == output_of("uhs range -s 5 -w 3") && mentions(done.err, ": 5 of")), done.err);
}

BOOST_AUTO_TEST_CASE(a_whole_set_may_stand_on_one_long_line) {
  const auto answer = ask("uhs verify --set mykkeltveit -w 23");
  for (const std::string made :
       {"| tr '\\n' ' '", "--json", "--format integers | paste -sd, | sed 's/$/\\t7/'"}) {
    const auto found = ask("uhs build mykkeltveit -w 23 " + made + " | uhs verify - -w 23");
    BOOST_TEST((found["size"] == answer["size"] && found["remaining_path"] == answer["remaining_path"] &&
                found["duplicates"] == 0),
               made);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
