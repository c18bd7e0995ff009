#pragma once

#include <algorithm>
#include <string>

#include <fmt/format.h>
#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "support/scratch.hpp"

namespace uhs::test {

/// Sanitizers make a job some ten times as slow.
#ifdef UHS_SANITIZED
inline constexpr bool is_sanitized = true;
#else
inline constexpr bool is_sanitized = false;
#endif

/// A shape whose survey takes a second or so, in this build.
inline const std::string slow_shape = is_sanitized ? "-s 3 -w 5" : "-w 8";

/// Waits until the job in the background has had 0.3 s of processor time, and so is well past its start.
inline const std::string until_at_work =
    "while awk '$3 == \"Z\" || $14 + $15 > 30 { exit 1 }' /proc/$!/stat; do sleep 0.02; done; ";

/// Runs shell lines in a scratch folder, with the built command first on the PATH.
struct shell : scratch {
  struct outcome {
    /// As a shell gives it: 128 more than the signal, if one ended the line.
    int status;
    std::string out, err;
  };

  outcome run(const std::string& line) const;

  /// The line must succeed and print something, so that two failures cannot pass for the same answer.
  std::string output_of(const std::string& line) const;

  nlohmann::json ask(const std::string& line, int status = 0) const;

  /// The line must fail with this status, no output, and one line of error that names the cause.
  void refuses(const std::string& line, int status, const std::string& cause) const;

  /// Exit 3 with no output, and an error that gives an amount of memory.
  static bool lacked_memory(const outcome& done);
};

}  // namespace uhs::test
