#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <limits>

#include "control_groups.hpp"

namespace uhs::detail {

inline constexpr unsigned no_cpu_quota = std::numeric_limits<unsigned>::max();

/// The cores that one group's quota keeps busy, rounded up. A group without one says "max", or -1.
inline unsigned cores_in_group(const std::filesystem::path& folder, bool unified) {
  std::int64_t quota = 0;
  std::int64_t period = 0;
  if (unified) {
    std::ifstream(folder / "cpu.max") >> quota >> period;
  } else {
    std::ifstream(folder / "cpu.cfs_quota_us") >> quota;
    std::ifstream(folder / "cpu.cfs_period_us") >> period;
  }
  if (quota <= 0 || period <= 0) return no_cpu_quota;
  return static_cast<unsigned>(std::min<std::int64_t>((quota - 1) / period + 1, no_cpu_quota));
}

/// The least quota of the control groups that `membership` lists, version 1 or 2, and their ancestors.
inline unsigned cgroup_cores(const std::filesystem::path& membership, const std::filesystem::path& mount) {
  unsigned least = no_cpu_quota;
  for_each_control_group(membership, mount, "cpu", [&](const std::filesystem::path& folder, bool unified) {
    least = std::min(least, cores_in_group(folder, unified));
  });
  return least;
}

/// This process's. It is read once, so that all parts of a job agree on the number of threads.
inline unsigned cpu_quota() {
  static const unsigned cores = cgroup_cores("/proc/self/cgroup", "/sys/fs/cgroup");
  return cores;
}

}  // namespace uhs::detail
