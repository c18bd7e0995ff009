#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace uhs::bench {

/// A job of milliseconds. A machine's speed drifts by more than the tools differ, so they take turns, and the
/// best pass of each counts.
struct race {
  /// Samples the text once, and gives the number of positions.
  using pass = std::function<std::size_t()>;
  struct field {
    std::size_t bases;
    pass own;
    /// The other tool's ways to do it, if it is there.
    std::vector<pass> other;
  };

  std::string name;
  /// Not timed.
  std::function<field()> prepare;
};

/// Registers races as benchmarks, and keeps what they measure.
class race_results {
 public:
  void enter(const race& entered, bool& all_ran);
  void print() const;

 private:
  std::vector<std::string> rows_;
};

std::vector<race> light_races();

}  // namespace uhs::bench
