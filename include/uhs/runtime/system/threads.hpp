#pragma once

#include <algorithm>
#include <cstddef>

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <uhs/runtime/system/cpu_quota.hpp>

/// The threads that a job may use.
namespace uhs {
namespace detail {

/// The cores that this process may run on, and has the quota to keep busy.
inline unsigned usable_cores() {
  return std::min(static_cast<unsigned>(tbb::this_task_arena::max_concurrency()), cpu_quota());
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
  tbb::parallel_for(std::size_t{0}, count, f, tbb::simple_partitioner());
}

}  // namespace uhs
