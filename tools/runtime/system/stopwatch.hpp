#pragma once

#include <chrono>
#include <cstdint>
#include <ctime>

namespace uhs::detail {

class stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// The processor time of this thread, which other work on the machine does not stretch.
inline std::uint64_t thread_microseconds() {
  timespec used{};
  ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
  return static_cast<std::uint64_t>(used.tv_sec * 1000000 + used.tv_nsec / 1000);
}

}  // namespace uhs::detail
