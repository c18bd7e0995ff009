#pragma once

#include <algorithm>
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
    int status;
    std::string out, err;
  };

  outcome run(const std::string& line) const {
    const std::string bin = std::filesystem::path(UHS_COMMAND).parent_path().string();
    const std::string script = "cd '" + path("") + "' && export PATH='" + bin + "':\"$PATH\" && {\n" + line +
                               "\n} </dev/null >.out 2>.err";
    const int status = std::system(script.c_str());
    return {WEXITSTATUS(status), get(".out"), get(".err")};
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
};

}  // namespace uhs::test
