#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

#include <fmt/format.h>
#include <sys/resource.h>

#include <uhs/core/shape.hpp>
#include "memory.hpp"
#include "table_bytes.hpp"
#include "threads.hpp"

/// The memory that a job may use.
namespace uhs {

/// What this process can still take, under the machine, its control groups and ulimit.
inline std::uint64_t available_memory() {
  std::uint64_t available = detail::cgroup_room("/proc/self/cgroup", "/sys/fs/cgroup");
  if (const auto free = detail::number_in("/proc/meminfo", "MemAvailable:"))
    available = std::min(available, *free * 1024);
  const auto apply = [&](std::uint64_t limit, const char* used_field) {
    if (limit == RLIM_INFINITY) return;
    const std::uint64_t used = detail::number_in("/proc/self/status", used_field).value_or(0) * 1024;
    available = std::min(available, limit - std::min(limit, used));
  };
  if (rlimit limit{}; ::getrlimit(RLIMIT_AS, &limit) == 0) apply(limit.rlim_cur, "VmSize:");
  if (rlimit limit{}; ::getrlimit(RLIMIT_DATA, &limit) == 0) apply(limit.rlim_cur, "VmData:");
  return available;
}

inline std::string spell_bytes(std::uint64_t bytes) {
  const auto amount = static_cast<double>(bytes);
  if (amount < 1e6) return fmt::format("{:.0f} kB", amount / 1e3);
  return amount < 1e9 ? fmt::format("{:.0f} MB", amount / 1e6) : fmt::format("{:.1f} GB", amount / 1e9);
}

namespace detail {

/// Under ulimit, the command starts one thread for each such amount.
inline constexpr std::uint64_t memory_per_thread = 32 << 20;

/// A limit under which a job that is to hold `bytes` passes its later checks too. By then it has buffers, and
/// as many threads as that limit allows. Rounded up to what spell_bytes shows.
inline std::uint64_t sufficient_limit(std::uint64_t bytes) {
  constexpr std::uint64_t buffers = 8 << 20;
  constexpr std::uint64_t stack_and_heap = 8 << 20;
  bytes += buffers;
  if (is_under_ulimit()) {
    const std::uint64_t threads = bytes / (memory_per_thread - stack_and_heap);
    bytes += stack_and_heap * std::min<std::uint64_t>(threads, usable_cores());
  }
  const std::uint64_t step = bytes < 1'000'000'000 ? 1'000'000 : 100'000'000;
  return (bytes / step + 1) * step;
}

}  // namespace detail

/// Refuses a job before it allocates: throws limit_error with both amounts. They include what the process
/// already holds, so the first can be given as a limit.
inline void require_memory(std::uint64_t bytes, shape s) {
  if (bytes < 1 << 22) return;
  bytes += 1 << 25;  // Thread stacks and buffers.
  if (const std::uint64_t available = available_memory(); bytes > available) {
    const std::uint64_t held = detail::memory_in_use();
    throw limit_error(fmt::format("{} needs {} of memory, and {} is available", describe(s),
                                  spell_bytes(detail::sufficient_limit(held + bytes)),
                                  spell_bytes(held + available)));
  }
}

}  // namespace uhs
