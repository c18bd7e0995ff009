#pragma once

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <string>
#include <string_view>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <uhs/core/error.hpp>

namespace uhs::detail {

/// Throws for the failed system call: a bad path is the user's error, anything else the system's.
[[noreturn]] inline void fail_on_file(const std::string& name, std::string_view action) {
  const int cause = errno;
  const std::string message = name + ": cannot " + std::string(action) + ": " + std::strerror(cause);
  for (const int users : {ENOENT, ENOTDIR, EISDIR, EACCES, EPERM, ELOOP, ENAMETOOLONG, EROFS}) {
    if (cause == users) throw input_error(message);
  }
  throw limit_error(message);
}

inline void write_fully(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_on_file(name, "write");
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

/// Buffered output to a file that appears whole on commit() or not at all. An empty path or "-" is standard
/// output; devices and pipes are written in place.
class output_file {
 public:
  explicit output_file(const std::string& path) : name_(path) {
    struct stat existing{};
    const bool exists = ::stat(path.c_str(), &existing) == 0;
    if (path.empty() || path == "-" || path == "/dev/stdout") {
      name_ = "standard output";
      descriptor_ = ::dup(STDOUT_FILENO);
    } else if (exists && !S_ISREG(existing.st_mode)) {
      descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
    } else if (!exists || ::access(path.c_str(), W_OK) == 0) {
      open_draft();
      if (exists && descriptor_ >= 0) ::fchmod(descriptor_, existing.st_mode & 0777);
    }
    if (descriptor_ < 0) fail_on_file(name_, "write");
#ifdef F_SETPIPE_SZ
    ::fcntl(descriptor_, F_SETPIPE_SZ, 1 << 20);  // Fewer context switches; harmless if not a pipe.
#endif
  }
  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;
  ~output_file() {
    ::close(descriptor_);
    if (draft_has_name_) ::unlink(draft_.c_str());
  }

  void write(std::string_view bytes) {
    if (pending_.size() + bytes.size() < flush_size) {
      pending_ += bytes;
    } else {
      flush();
      write_fully(descriptor_, bytes, name_);
    }
  }

  void commit() {
    flush();
    if (target_.empty()) return;
    if (::fsync(descriptor_) != 0) fail_on_file(name_, "write");
    if (!draft_has_name_) {
      const std::string self = "/proc/self/fd/" + std::to_string(descriptor_);
      if (::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, draft_.c_str(), AT_SYMLINK_FOLLOW) != 0)
        fail_on_file(name_, "write");
      draft_has_name_ = true;
    }
    if (::rename(draft_.c_str(), target_.c_str()) != 0) fail_on_file(name_, "write");
    draft_has_name_ = false;
  }

 private:
  static constexpr std::size_t flush_size = std::size_t{1} << 16;

  /// A draft without a name leaves nothing behind, even after SIGKILL.
  void open_draft() {
    std::error_code failure;
    target_ = std::filesystem::weakly_canonical(std::filesystem::absolute(name_), failure);
    if (failure) {
      errno = failure.value();
      return;
    }
    draft_ = target_.parent_path() / (".uhs-" + std::to_string(::getpid()) + ".part");
#ifdef O_TMPFILE
    if (::access("/proc/self/fd", X_OK) == 0) {
      descriptor_ = ::open(target_.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    }
#endif
    if (descriptor_ >= 0) return;
    descriptor_ = ::open(draft_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
    draft_has_name_ = descriptor_ >= 0;
  }

  void flush() {
    write_fully(descriptor_, pending_, name_);
    pending_.clear();
  }

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
  bool draft_has_name_ = false;
  int descriptor_ = -1;
  std::string pending_;
};

}  // namespace uhs::detail
