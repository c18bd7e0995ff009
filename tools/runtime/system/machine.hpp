#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include <uhs/runtime/resources.hpp>

namespace uhs::detail {

/// The cores that this process may run on, and has the quota to keep busy.
unsigned usable_cores();

/// How many threads ulimit leaves room for, beside a job.
std::uint64_t threads_with_room();

/// Runs f(first, last) on all threads, over [0, size) in runs of the given length.
void share_out(std::uint64_t size, std::uint64_t length,
               const std::function<void(std::uint64_t, std::uint64_t)>& f);

/// Whether another task of the same run_tasks() has thrown.
bool has_other_task_failed();

/// The processor time of this thread, which other work on the machine does not stretch.
std::uint64_t thread_microseconds();

/// Scattered access to a large table is bound by address translation. Call before the table is touched.
void prefer_huge_pages(std::span<std::byte> table);

}  // namespace uhs::detail
