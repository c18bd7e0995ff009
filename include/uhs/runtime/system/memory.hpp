#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <limits>
#include <optional>
#include <span>
#include <sstream>
#include <string>

#include <sys/mman.h>

namespace uhs::detail {

inline constexpr std::uint64_t no_memory_limit = std::numeric_limits<std::uint64_t>::max();

/// The number after `name` at the start of a line, as in "MemAvailable: 12 kB".
inline std::optional<std::uint64_t> number_in(const std::filesystem::path& path,
                                              const std::string& name = {}) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (std::uint64_t value = 0;
        line.starts_with(name) && std::istringstream(line.substr(name.size())) >> value)
      return value;
  }
  return std::nullopt;
}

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
  std::ifstream groups(membership);
  for (std::string id, controllers, path; std::getline(groups, id, ':') &&
                                          std::getline(groups, controllers, ':') &&
                                          std::getline(groups, path);) {
    const bool unified = controllers.empty();
    if (!unified && ("," + controllers + ",").find(",memory,") == std::string::npos) continue;
    for (auto group = std::filesystem::path(path).relative_path();; group = group.parent_path()) {
      least = std::min(least, room_in_group(mount / controllers / group, unified));
      if (!unified) least = std::min(least, room_in_group(mount / "memory" / group, unified));
      if (group.empty()) break;
    }
  }
  return least;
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
