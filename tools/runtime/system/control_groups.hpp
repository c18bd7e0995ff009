#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <optional>
#include <sstream>
#include <string>

namespace uhs::detail {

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

}  // namespace uhs::detail
