#pragma once

#include <charconv>
#include <filesystem>
#include <optional>
#include <string>

#include <fcntl.h>
#include <sys/stat.h>

#include "../system/posix_file.hpp"

namespace uhs::detail {

/// A regular file, whatever it is called. One that does not exist yet is its folder and its name there.
struct file_identity {
  dev_t device = 0;
  ino_t inode = 0;
  std::string name_to_be;
  friend bool operator==(const file_identity&, const file_identity&) = default;
};

inline std::optional<file_identity> identity_of(int descriptor) {
  struct stat found{};
  if (::fstat(descriptor, &found) != 0 || !S_ISREG(found.st_mode)) return std::nullopt;
  return file_identity{found.st_dev, found.st_ino, {}};
}

/// Where writing to a path leads: a descriptor that this process was handed, or a file.
struct destination {
  /// An empty path or "-" is standard output.
  explicit destination(const std::string& name) : path(name) {
    if (name.empty() || name == "-") {
      descriptor = STDOUT_FILENO;
      return;
    }
    follow_links(name);
    if (descriptor) return;
    // Replacing a file that the shell has open for us would lose what it holds.
    const std::optional<file_identity> file = identity();
    for (int open = STDOUT_FILENO; file && !descriptor && open < 64; ++open) {
      const int flags = ::fcntl(open, F_GETFL);
      const bool is_log = open <= STDERR_FILENO || (flags & O_APPEND) != 0;
      if (flags >= 0 && (flags & O_ACCMODE) != O_RDONLY && is_log && identity_of(open) == file)
        descriptor = open;
    }
  }

  /// Empty for pipes and devices.
  std::optional<file_identity> identity() const {
    if (descriptor) return identity_of(*descriptor);
    struct stat found{};
    if (::stat(path.c_str(), &found) == 0)
      return S_ISREG(found.st_mode) ? std::optional(file_identity{found.st_dev, found.st_ino, {}})
                                    : std::nullopt;
    if (::stat(path.parent_path().c_str(), &found) != 0) return std::nullopt;
    return file_identity{found.st_dev, found.st_ino, path.filename().string()};
  }

  std::optional<int> descriptor;
  /// Not a link, even where a link dangles.
  std::filesystem::path path;

 private:
  void follow_links(const std::string& name) {
    namespace fs = std::filesystem;
    std::error_code failure;
    for (int links = 0; links < 40; ++links) {
      if (!path.has_parent_path()) path = "." / path;
      if (fs::equivalent(path.parent_path(), "/dev/fd", failure)) {
        const std::string number = path.filename().string();
        const char* const end = number.data() + number.size();
        if (int open = 0; !number.empty() && std::from_chars(number.data(), end, open).ptr == end)
          descriptor = open;
        return;
      }
      const fs::path next = fs::read_symlink(path, failure);
      if (failure) return;
      path = path.parent_path() / next;
    }
    errno = ELOOP;
    fail_on_file(name, "write");
  }
};

/// The regular file that reading a path would read; "-" is standard input.
inline std::optional<file_identity> identity_of_input(const std::string& name) {
  struct stat found{};
  if (name == "-") return identity_of(STDIN_FILENO);
  if (::stat(name.c_str(), &found) != 0)
    return errno == ENOENT && !name.empty() ? destination(name).identity() : std::nullopt;
  if (!S_ISREG(found.st_mode)) return std::nullopt;
  return file_identity{found.st_dev, found.st_ino, {}};
}

}  // namespace uhs::detail
