#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <limits>
#include <span>
#include <string>

#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <uhs/core/word_set.hpp>

namespace uhs::detail {

inline constexpr std::uint64_t no_memory_limit = std::numeric_limits<std::uint64_t>::max();

/// The bytes on a line such as "MemAvailable: 12 kB".
inline std::uint64_t kilobytes_field(const char* path, const std::string& name, std::uint64_t otherwise) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with(name)) return std::stoull(line.substr(name.size())) * 1024;
  }
  return otherwise;
}

/// The least memory limit on the control groups that `membership` lists, version 1 or 2, and their ancestors.
inline std::uint64_t cgroup_limit(const std::filesystem::path& membership,
                                  const std::filesystem::path& mount) {
  std::uint64_t least = no_memory_limit;
  std::ifstream groups(membership);
  for (std::string line; std::getline(groups, line);) {
    const bool unified = line.starts_with("0::");
    const std::size_t slash = line.find('/');
    if (slash == std::string::npos || (!unified && line.find(":memory:") == std::string::npos)) continue;
    for (std::filesystem::path group = line.substr(slash + 1);; group = group.parent_path()) {
      std::ifstream file(unified ? mount / group / "memory.max"
                                 : mount / "memory" / group / "memory.limit_in_bytes");
      if (std::uint64_t limit = 0; file >> limit) least = std::min(least, limit);
      if (!group.has_relative_path()) break;
    }
  }
  return least;
}

/// What this process can still take, under the machine, its control groups and ulimit.
inline std::uint64_t available_memory() {
  std::uint64_t available = kilobytes_field("/proc/meminfo", "MemAvailable:", no_memory_limit);
  const auto apply = [&](std::uint64_t limit, const char* used_field) {
    const std::uint64_t used = kilobytes_field("/proc/self/status", used_field, 0);
    available = std::min(available, limit - std::min(limit, used));
  };
  apply(cgroup_limit("/proc/self/cgroup", "/sys/fs/cgroup"), "VmRSS:");
  if (rlimit limit{}; ::getrlimit(RLIMIT_AS, &limit) == 0) apply(limit.rlim_cur, "VmSize:");
  if (rlimit limit{}; ::getrlimit(RLIMIT_DATA, &limit) == 0) apply(limit.rlim_cur, "VmData:");
  return available;
}

inline std::string spell_bytes(std::uint64_t bytes) {
  const auto amount = static_cast<double>(bytes);
  return amount < 1e9 ? fmt::format("{:.0f} MB", amount / 1e6) : fmt::format("{:.1f} GB", amount / 1e9);
}

/// Refuses a job before it allocates.
inline void require_memory(std::uint64_t bytes, shape s) {
  if (bytes < 1 << 22) return;
  bytes += 1 << 25;  // Thread stacks and buffers.
  if (const std::uint64_t available = available_memory(); bytes > available) {
    throw limit_error(fmt::format("{} needs {} of memory, and {} is available", describe(s),
                                  spell_bytes(bytes), spell_bytes(available)));
  }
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

inline std::uint64_t table_bytes(shape s) { return word_count(s) / 8; }

inline word_set large_word_set(shape s) {
  require_memory(table_bytes(s), s);
  word_set set(s);
  prefer_huge_pages(set.limbs());
  return set;
}

}  // namespace uhs::detail
