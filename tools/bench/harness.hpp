#pragma once

#include <functional>
#include <string>
#include <vector>

namespace uhs::bench {

/// One way to do a job: a function, or a shell line. Lines run in a scratch folder, with $UHS the command and
/// $OTHER the folder of another tool's binaries.
struct contender {
  std::function<void()> function;
  std::string line;
  /// The file under $OTHER without which it is left out.
  std::string needs;
};

struct job {
  /// Names that start with "long/" run only on request.
  std::string name;
  contender tuned;
  /// The constexpr route, compiled for run time, on one core.
  std::function<void()> plain = {};
  contender other = {};
  /// A shell line that is not timed.
  std::string prepare = {};
  /// For a rate: how many millions of `unit` the job handles.
  double millions = 0;
  std::string unit = {};
  /// For a search: the seconds that it was given, to show how far it runs over.
  double time_limit = 0;
};

inline contender shell(std::string line, std::string needs = {}) {
  return {{}, std::move(line), std::move(needs)};
}
inline contender call(std::function<void()> function) { return {std::move(function), {}, {}}; }

/// The bases of E. coli K-12.
std::string genome_text();

std::vector<job> all_jobs();
void add_sampling_jobs(std::vector<job>& jobs);
void add_limit_jobs(std::vector<job>& jobs);

}  // namespace uhs::bench
