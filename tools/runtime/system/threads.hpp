#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "cpu_quota.hpp"

/// The threads that a job may use.
namespace uhs {
namespace detail {

/// The cores that this process may run on, and has the quota to keep busy.
inline unsigned usable_cores() {
  return std::min(static_cast<unsigned>(tbb::this_task_arena::max_concurrency()), cpu_quota());
}

/// Runs f(first, last) on all threads, over [0, size) in runs of the given length. It is no template, because
/// oneTBB is costly to compile for each caller.
inline void share_out(std::uint64_t size, std::uint64_t length,
                      const std::function<void(std::uint64_t, std::uint64_t)>& f) {
  tbb::parallel_for(std::uint64_t{0}, size, length,
                    [&](std::uint64_t first) { f(first, std::min(first + length, size)); });
}

}  // namespace detail

/// Honours a control group's CPU quota, and a caller's tbb::global_control.
inline unsigned thread_count() {
  return std::min(
      detail::usable_cores(),
      static_cast<unsigned>(tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism)));
}

/// Runs f(0) .. f(count - 1), each as a task of its own.
template <class F>
void run_tasks(std::size_t count, F&& f) {
  tbb::parallel_for(std::size_t{0}, count, std::function<void(std::size_t)>(std::ref(f)),
                    tbb::simple_partitioner());
}

}  // namespace uhs
