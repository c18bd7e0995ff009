#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <limits>
#include <span>
#include <string>

#include <sys/mman.h>
#include <sys/resource.h>

#include "control_groups.hpp"

namespace uhs::detail {

inline constexpr std::uint64_t no_memory_limit = std::numeric_limits<std::uint64_t>::max();

/// What one control group has left. Its page cache gives way, so that does not count as used.
inline std::uint64_t room_in_group(const std::filesystem::path& folder, bool unified) {
  const auto limit = number_in(folder / (unified ? "memory.max" : "memory.limit_in_bytes"));
  if (!limit) return no_memory_limit;
  std::uint64_t used = number_in(folder / (unified ? "memory.current" : "memory.usage_in_bytes")).value_or(0);
  for (const std::string cache : {"inactive_file ", "active_file "})
    used -= std::min(used, number_in(folder / "memory.stat", unified ? cache : "total_" + cache).value_or(0));
  return *limit - std::min(*limit, used);
}

/// The least room in the control groups that `membership` lists, version 1 or 2, and their ancestors.
inline std::uint64_t cgroup_room(const std::filesystem::path& membership,
                                 const std::filesystem::path& mount) {
  std::uint64_t least = no_memory_limit;
  for_each_control_group(membership, mount, "memory", [&](const std::filesystem::path& folder, bool unified) {
    least = std::min(least, room_in_group(folder, unified));
  });
  return least;
}

inline bool is_limited(int resource) {
  rlimit limit{};
  return ::getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

/// Whether memory counts as soon as it is reserved, as the stacks of threads are, and not only once touched.
inline bool is_under_ulimit() { return is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA); }

/// What this process has taken, as its limit counts that.
inline std::uint64_t memory_in_use() {
  const char* const field = is_limited(RLIMIT_AS)     ? "VmSize:"
                            : is_limited(RLIMIT_DATA) ? "VmData:"
                                                      : "VmRSS:";
  return number_in("/proc/self/status", field).value_or(0) * 1024;
}

/// Scattered access to a large table is bound by address translation. Call before the table is touched.
template <class T>
void prefer_huge_pages([[maybe_unused]] std::span<T> table) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t page = 4096;
  if (table.size_bytes() < std::size_t{1} << 22) return;
  const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(table.data()) % page;
  ::madvise(reinterpret_cast<char*>(table.data()) + skipped, table.size_bytes() - skipped, MADV_HUGEPAGE);
#endif
}

}  // namespace uhs::detail
