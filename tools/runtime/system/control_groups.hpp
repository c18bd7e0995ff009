#pragma once

#include <cstdint>
#include <filesystem>
#include <limits>
#include <optional>
#include <string>

namespace uhs::detail {

inline constexpr unsigned no_cpu_quota = std::numeric_limits<unsigned>::max();
inline constexpr std::uint64_t no_memory_limit = std::numeric_limits<std::uint64_t>::max();

/// The number after `name` at the start of a line, as in "MemAvailable: 12 kB".
std::optional<std::uint64_t> number_in(const std::filesystem::path& path, const std::string& name = {});

/// The least quota of the control groups that `membership` lists, version 1 or 2, and their ancestors.
unsigned cgroup_cores(const std::filesystem::path& membership, const std::filesystem::path& mount);
/// The least room in the same groups.
std::uint64_t cgroup_room(const std::filesystem::path& membership, const std::filesystem::path& mount);

}  // namespace uhs::detail
