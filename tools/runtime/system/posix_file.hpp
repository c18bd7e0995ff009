#pragma once

#include <cerrno>
#include <cstring>
#include <string>
#include <string_view>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <uhs/core/error.hpp>

namespace uhs::detail {

class file_descriptor {
 public:
  explicit file_descriptor(int descriptor = -1) : descriptor_(descriptor) {}
  file_descriptor(const file_descriptor&) = delete;
  file_descriptor& operator=(const file_descriptor&) = delete;
  ~file_descriptor() { reset(-1); }

  int get() const { return descriptor_; }
  void reset(int descriptor) {
    if (descriptor_ >= 0) ::close(descriptor_);
    descriptor_ = descriptor;
  }

 private:
  int descriptor_;
};

/// Throws for the failed system call: a bad path is the user's error, anything else the system's.
[[noreturn]] inline void fail_on_file(const std::string& name, std::string_view action) {
  const int cause = errno;
  const std::string message = name + ": cannot " + std::string(action) + ": " + std::strerror(cause);
  for (const int users : {ENOENT, ENOTDIR, EISDIR, EACCES, EPERM, ELOOP, ENAMETOOLONG, EROFS}) {
    if (cause == users) throw input_error(message);
  }
  throw limit_error(message);
}

/// After a failed read or write: whether to try again. Another process may have made a shared pipe
/// non-blocking, so this waits for it.
inline bool is_worth_retrying(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, event, 0};
  return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

/// Gives 0 at the end.
inline std::size_t read_some(int descriptor, char* to, std::size_t room, const std::string& name) {
  for (;;) {
    if (const ssize_t got = ::read(descriptor, to, room); got >= 0) return static_cast<std::size_t>(got);
    if (!is_worth_retrying(descriptor, POLLIN)) fail_on_file(name, "read");
  }
}

inline void write_fully(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !is_worth_retrying(descriptor, POLLOUT)) fail_on_file(name, "write");
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

/// A new name outlasts a loss of power only once its folder has reached the disk. A folder that may not be
/// read cannot be synced, and some file systems sync none.
inline void sync_folder(const std::string& folder, const std::string& name) {
  const file_descriptor opened(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (opened.get() < 0 ? errno != EACCES : ::fsync(opened.get()) != 0 && errno != EINVAL)
    fail_on_file(name, "write");
}

}  // namespace uhs::detail
