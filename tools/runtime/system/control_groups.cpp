#include "control_groups.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>

namespace uhs::detail {
namespace {

/// Calls visit(folder, is it version 2) for the groups in `membership` that `controller` may limit, and for
/// their ancestors. Not every folder need exist: a container sees its own group at the root.
template <class Visit>
void for_each_control_group(const std::filesystem::path& membership, const std::filesystem::path& mount,
                            const std::string& controller, Visit&& visit) {
  std::ifstream groups(membership);
  for (std::string id, controllers, path; std::getline(groups, id, ':') &&
                                          std::getline(groups, controllers, ':') &&
                                          std::getline(groups, path);) {
    const bool unified = controllers.empty();
    if (!unified && ("," + controllers + ",").find("," + controller + ",") == std::string::npos) continue;
    for (auto group = std::filesystem::path(path).relative_path();; group = group.parent_path()) {
      visit(mount / controllers / group, unified);
      if (!unified) visit(mount / controller / group, unified);
      if (group.empty()) break;
    }
  }
}

/// The cores that one group's quota keeps busy, rounded up. A group without one says "max", or -1.
unsigned cores_in_group(const std::filesystem::path& folder, bool unified) {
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

/// What one control group has left. Its page cache gives way, so that does not count as used.
std::uint64_t room_in_group(const std::filesystem::path& folder, bool unified) {
  const auto limit = number_in(folder / (unified ? "memory.max" : "memory.limit_in_bytes"));
  if (!limit) return no_memory_limit;
  std::uint64_t used = number_in(folder / (unified ? "memory.current" : "memory.usage_in_bytes")).value_or(0);
  for (const std::string cache : {"inactive_file ", "active_file "})
    used -= std::min(used, number_in(folder / "memory.stat", unified ? cache : "total_" + cache).value_or(0));
  return *limit - std::min(*limit, used);
}

}  // namespace

std::optional<std::uint64_t> number_in(const std::filesystem::path& path, const std::string& name) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (std::uint64_t value = 0;
        line.starts_with(name) && std::istringstream(line.substr(name.size())) >> value)
      return value;
  }
  return std::nullopt;
}

unsigned cgroup_cores(const std::filesystem::path& membership, const std::filesystem::path& mount) {
  unsigned least = no_cpu_quota;
  for_each_control_group(membership, mount, "cpu", [&](const std::filesystem::path& folder, bool unified) {
    least = std::min(least, cores_in_group(folder, unified));
  });
  return least;
}

std::uint64_t cgroup_room(const std::filesystem::path& membership, const std::filesystem::path& mount) {
  std::uint64_t least = no_memory_limit;
  for_each_control_group(membership, mount, "memory", [&](const std::filesystem::path& folder, bool unified) {
    least = std::min(least, room_in_group(folder, unified));
  });
  return least;
}

}  // namespace uhs::detail
