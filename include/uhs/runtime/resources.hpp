#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include <uhs/core/shape.hpp>

/// The memory, threads and time that a job may use.
namespace uhs {

/// Of a word_set.
inline std::uint64_t table_bytes(shape s) { return word_count(s) / 8; }

/// What this process can still take, under the machine, its control groups and ulimit.
std::uint64_t available_memory();

/// Refuses a job before it allocates: throws limit_error with both amounts. They include what the process
/// already holds, so the first can be given as a limit.
void require_memory(std::uint64_t bytes, shape s);

/// Honours a control group's CPU quota, limit_threads(), and a caller's tbb::global_control.
unsigned thread_count();

/// Keeps the process, for good, to no more threads than it has cores for, and room for under ulimit.
void limit_threads(std::optional<unsigned> most = std::nullopt);

/// Runs task(0) .. task(count - 1) on all threads.
void run_tasks(std::size_t count, const std::function<void(std::size_t)>& task);

class stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace uhs
