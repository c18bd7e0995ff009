#pragma once

#include <array>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace uhs::test {

/// The project's C++ files, by their paths from its root, and which of them each includes.
class include_graph {
 public:
  include_graph() {
    const std::filesystem::path root = UHS_SOURCE_DIR;
    for (const char* top : {"include", "proofs", "tools/uhs"}) {
      for (const auto& entry : std::filesystem::recursive_directory_iterator(root / top)) {
        if (entry.path().extension() == ".hpp" || entry.path().extension() == ".cpp")
          read(root, entry.path().lexically_relative(root));
      }
    }
  }

  /// Through any number of includes. A file reaches itself only on a cycle.
  std::set<std::string> reached_from(const std::string& file) const {
    std::set<std::string> reached;
    for (std::vector<std::string> waiting = includes.at(file); !waiting.empty();) {
      const std::string next = waiting.back();
      waiting.pop_back();
      if (reached.insert(next).second)
        waiting.insert(waiting.end(), includes.at(next).begin(), includes.at(next).end());
    }
    return reached;
  }

  std::map<std::string, std::vector<std::string>> includes;
  /// Headers of one line, which stand for another.
  std::set<std::string> aliases;

 private:
  void read(const std::filesystem::path& root, const std::filesystem::path& file) {
    std::vector<std::string>& included = includes[file];
    std::ifstream text(root / file);
    unsigned lines = 0;
    for (std::string line; std::getline(text, line); ++lines) {
      if (!line.starts_with("#include ") || line.find(".hpp") == std::string::npos) continue;
      const std::string name = line.substr(10, line.find_first_of(">\"", 10) - 10);
      for (const std::filesystem::path& folder :
           std::array<std::filesystem::path, 4>{file.parent_path(), "include", "proofs", ""}) {
        if (!std::filesystem::exists(root / folder / name)) continue;
        included.push_back((folder / name).lexically_normal());
        break;
      }
    }
    if (lines == 1) aliases.insert(file);
  }
};

}  // namespace uhs::test
