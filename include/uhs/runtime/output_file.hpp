#pragma once

#include <cerrno>
#include <filesystem>
#include <string>
#include <string_view>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <uhs/runtime/posix_file.hpp>

namespace uhs::detail {

/// Buffered output to a file that appears whole on commit() or not at all. An empty path or "-" is standard
/// output; devices and pipes are written in place.
class output_file {
 public:
  explicit output_file(const std::string& path) : name_(path) {
    struct stat existing{};
    const bool exists = ::stat(path.c_str(), &existing) == 0;
    if (path.empty() || path == "-" || path == "/dev/stdout") {
      name_ = "standard output";
      file_.reset(::dup(STDOUT_FILENO));
    } else if (exists && !S_ISREG(existing.st_mode)) {
      file_.reset(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    } else if (!exists || ::access(path.c_str(), W_OK) == 0) {
      open_draft();
      if (exists && file_.get() >= 0) ::fchmod(file_.get(), existing.st_mode & 0777);
    }
    if (file_.get() < 0) fail_on_file(name_, "write");
#ifdef F_SETPIPE_SZ
    ::fcntl(file_.get(), F_SETPIPE_SZ, 1 << 20);  // Fewer context switches; harmless if not a pipe.
#endif
  }
  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;
  ~output_file() {
    if (draft_has_name_) ::unlink(draft_.c_str());
  }

  void write(std::string_view bytes) {
    if (pending_.size() + bytes.size() < flush_size) {
      pending_ += bytes;
    } else {
      flush();
      write_fully(file_.get(), bytes, name_);
    }
  }

  void commit() {
    flush();
    if (target_.empty()) return;
    if (::fsync(file_.get()) != 0) fail_on_file(name_, "write");
    if (!draft_has_name_) {
      const std::string self = "/proc/self/fd/" + std::to_string(file_.get());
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
      file_.reset(::open(target_.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
    }
#endif
    if (file_.get() >= 0) return;
    file_.reset(::open(draft_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666));
    draft_has_name_ = file_.get() >= 0;
  }

  void flush() {
    write_fully(file_.get(), pending_, name_);
    pending_.clear();
  }

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
  bool draft_has_name_ = false;
  file_descriptor file_;
  std::string pending_;
};

}  // namespace uhs::detail
