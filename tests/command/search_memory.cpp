#include <boost/test/unit_test.hpp>

#include <string>
#include <vector>

#include "support/shell.hpp"

#ifndef UHS_SANITIZED  // Sanitizers reserve more address space than any limit allows.
namespace uhs::test {
BOOST_FIXTURE_TEST_SUITE(command_tests, shell)

std::string within_kilobytes(std::uint64_t limit) { return fmt::format("ulimit -v {}; uhs ", limit); }

/// The least limit that leaves a search room to start.
std::uint64_t kilobytes_to_start(const shell& line) {
  std::uint64_t limit = 8000;
  while (limit < 1000000 && line.run(within_kilobytes(limit) + "extend -w 3 -L 4").status != 0) limit += 4000;
  return limit;
}

/// The amount that follows some words of a message, in bytes; 0 if they are not there.
double bytes_after(const std::string& message, const std::string& words) {
  const std::size_t at = message.find(words);
  if (at == std::string::npos) return 0;
  std::size_t digits = 0;
  const double amount = std::stod(message.substr(at + words.size()), &digits);
  const char unit = message.at(at + words.size() + digits + 1);
  return amount * (unit == 'G' ? 1e9 : unit == 'M' ? 1e6 : 1e3);
}

BOOST_AUTO_TEST_CASE(a_search_under_any_memory_limit_gives_the_same_answer_or_exit_3) {
  const std::vector<std::string> jobs{
#ifdef UHS_WITH_CADICAL
      "solve path -w 8 --certificate -", "solve size -w 5 -L 8",
#endif
      "extend -w 13 -L 30", "extend --canonical -a ACGT -k 6 -L 20", "optimize -w 1 --goal longest"};
  const std::uint64_t least = kilobytes_to_start(*this);
  for (const std::string& job : jobs) {
    const std::string answer = output_of("uhs " + job);
    unsigned answered = 0;
    for (std::uint64_t room = 0; room < 1000000 && answered < 2; room = room * 3 / 2 + 4000) {
      const outcome done = run(within_kilobytes(least + room) + job);
      BOOST_TEST((done.status == 0 ? done.out == answer : lacked_memory(done)),
                 job << " in " << least + room << " kB: exit " << done.status << ": " << done.err);
      answered += done.status == 0 ? 1U : 0U;
    }
    BOOST_TEST(answered == 2U, job);
  }
}

BOOST_AUTO_TEST_CASE(the_memory_that_a_search_asks_for_is_enough) {
  const std::vector<std::string> jobs{
#ifdef UHS_WITH_CADICAL
      "solve path -w 9 --certificate proof",       "solve size -w 14 -L 60 --time-limit 1",
#endif
      "extend -a ACGT -k 11 -L 11 --time-limit 1", "extend --canonical -w 21 -L 30 --time-limit 0.5",
      "extend -w 24 -L 200 --time-limit 0.01",     "optimize -w 20 --goal shortest --time-limit 0.5"};
  const std::uint64_t tight = kilobytes_to_start(*this) + 24000;
  for (const std::string& job : jobs) {
    const outcome refused = run(within_kilobytes(tight) + job + " -o found");
    const double needed = bytes_after(refused.err, " needs ");
    BOOST_TEST_REQUIRE((refused.status == 3 && needed > 0), job << ": " << refused.err);
    const outcome done = run(within_kilobytes(static_cast<std::uint64_t>(needed / 1024)) + job + " -o found");
    BOOST_TEST(done.status == 0, job << ": " << refused.err << done.err);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace uhs::test
#endif
