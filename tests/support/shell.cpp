#include "shell.hpp"

#include <algorithm>
#include <regex>

#include <sys/wait.h>

namespace uhs::test {

shell::outcome shell::run(const std::string& line) const {
  const std::string bin = std::filesystem::path(UHS_COMMAND).parent_path().string();
  const std::string script = "cd '" + path("") + "' && export PATH='" + bin + "':\"$PATH\" && {\n" + line +
                             "\n} </dev/null >.out 2>.err";
  // A line that the shell cannot parse opens neither file.
  for (const char* stream : {".out", ".err"}) std::filesystem::remove(path(stream));
  const int status = std::system(script.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), get(".out"), get(".err")};
}

std::string shell::output_of(const std::string& line) const {
  const outcome done = run(line);
  BOOST_TEST_REQUIRE((done.status == 0 && !done.out.empty()),
                     line << ": exit " << done.status << ": " << done.err);
  return done.out;
}

nlohmann::json shell::ask(const std::string& line, int status) const {
  const outcome done = run(line + " --json");
  BOOST_TEST_REQUIRE(done.status == status, line << ": exit " << done.status << ": " << done.err);
  return nlohmann::json::parse(done.out);
}

void shell::refuses(const std::string& line, int status, const std::string& cause) const {
  const outcome done = run(line);
  BOOST_TEST_CONTEXT(line << " said " << done.err) {
    BOOST_TEST(done.status == status);
    BOOST_TEST(done.out.empty());
    BOOST_TEST(std::ranges::count(done.err, '\n') == 1);
    BOOST_TEST(mentions(done.err, cause));
  }
}

bool shell::lacked_memory(const outcome& done) {
  static const std::regex amount("[0-9] [kMG]B ");
  return done.status == 3 && done.out.empty() && mentions(done.err, "memory") &&
         std::regex_search(done.err, amount);
}

}  // namespace uhs::test
