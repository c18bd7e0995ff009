#include <algorithm>
#include <ctime>

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include "control_groups.hpp"
#include "machine.hpp"

namespace uhs {

unsigned detail::usable_cores() {
  // It is read once, so that all parts of a job agree on the number of threads.
  static const unsigned quota = cgroup_cores("/proc/self/cgroup", "/sys/fs/cgroup");
  return std::min(static_cast<unsigned>(tbb::this_task_arena::max_concurrency()), quota);
}

unsigned thread_count() {
  return std::min(
      detail::usable_cores(),
      static_cast<unsigned>(tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism)));
}

void limit_threads(std::optional<unsigned> most) {
  const unsigned cores = std::clamp(most.value_or(detail::usable_cores()), 1U, detail::usable_cores());
  // It is never destroyed: that would start the threads that it held back, for which there may be no room.
  [[maybe_unused]] static const tbb::global_control* volatile limit = nullptr;
  limit = new tbb::global_control(tbb::global_control::max_allowed_parallelism,
                                  std::min<std::uint64_t>(cores, detail::threads_with_room()));
}

void run_tasks(std::size_t count, const std::function<void(std::size_t)>& task) {
  tbb::parallel_for(std::size_t{0}, count, task, tbb::simple_partitioner());
}

void detail::share_out(std::uint64_t size, std::uint64_t length,
                       const std::function<void(std::uint64_t, std::uint64_t)>& f) {
  tbb::parallel_for(std::uint64_t{0}, size, length,
                    [&](std::uint64_t first) { f(first, std::min(first + length, size)); });
}

bool detail::has_other_task_failed() { return tbb::is_current_task_group_canceling(); }

std::uint64_t detail::thread_microseconds() {
  timespec used{};
  ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
  return static_cast<std::uint64_t>(used.tv_sec * 1000000 + used.tv_nsec / 1000);
}

}  // namespace uhs
