#pragma once

#include <algorithm>
#include <regex>
#include <string>

#include <sys/wait.h>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "support/scratch.hpp"

namespace uhs::test {

/// A shape whose survey takes a second or so, in this build.
#ifdef UHS_SANITIZED
inline const std::string slow_shape = "-s 3 -w 5";
#else
inline const std::string slow_shape = "-w 8";
#endif

/// Runs shell lines in a scratch folder, with the built command first on the PATH.
struct shell : scratch {
  struct outcome {
    /// As a shell gives it: 128 more than the signal, if one ended the line.
    int status;
    std::string out, err;
  };

  outcome run(const std::string& line) const {
    const std::string bin = std::filesystem::path(UHS_COMMAND).parent_path().string();
    const std::string script = "cd '" + path("") + "' && export PATH='" + bin + "':\"$PATH\" && {\n" + line +
                               "\n} </dev/null >.out 2>.err";
    // A line that the shell cannot parse opens neither file.
    for (const char* stream : {".out", ".err"}) std::filesystem::remove(path(stream));
    const int status = std::system(script.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), get(".out"), get(".err")};
  }

  /// The line must succeed and print something, so that two failures cannot pass for the same answer.
  std::string output_of(const std::string& line) const {
    const outcome done = run(line);
    BOOST_TEST_REQUIRE((done.status == 0 && !done.out.empty()),
                       line << ": exit " << done.status << ": " << done.err);
    return done.out;
  }

  nlohmann::json ask(const std::string& line, int status = 0) const {
    const outcome done = run(line + " --json");
    BOOST_TEST_REQUIRE(done.status == status, line << ": exit " << done.status << ": " << done.err);
    return nlohmann::json::parse(done.out);
  }

  /// The line must fail with this status, no output, and one line of error that names the cause.
  void refuses(const std::string& line, int status, const std::string& cause) const {
    const outcome done = run(line);
    BOOST_TEST_CONTEXT(line << " said " << done.err) {
      BOOST_TEST(done.status == status);
      BOOST_TEST(done.out.empty());
      BOOST_TEST(std::ranges::count(done.err, '\n') == 1);
      BOOST_TEST(mentions(done.err, cause));
    }
  }

  /// Exit 3 with no output, and an error that gives an amount of memory.
  static bool lacked_memory(const outcome& done) {
    static const std::regex amount("[0-9] [kMG]B ");
    return done.status == 3 && done.out.empty() && mentions(done.err, "memory") &&
           std::regex_search(done.err, amount);
  }
};

}  // namespace uhs::test
