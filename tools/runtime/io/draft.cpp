#include "draft.hpp"

#include <array>
#include <atomic>
#include <climits>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <uhs/runtime/safe_output.hpp>

namespace uhs {
namespace detail {

/// A signal handler may neither lock nor follow a pointer that another thread frees, so the paths are copies.
struct listed_draft {
  std::atomic<bool> is_taken;
  std::atomic<bool> is_ready;
  std::array<char, PATH_MAX> path;
};

namespace {

std::array<listed_draft, 16> listed_drafts;

/// Null if the list is full.
listed_draft* list_draft(const std::string& path) {
  for (listed_draft& entry : listed_drafts) {
    if (entry.is_taken.exchange(true)) continue;
    entry.path[path.copy(entry.path.data(), entry.path.size() - 1)] = '\0';
    entry.is_ready = true;
    return &entry;
  }
  return nullptr;
}

}  // namespace

draft::draft(std::filesystem::path output, std::string name)
    : output_(std::move(output)), name_(std::move(name)) {
  struct stat old{};
  const bool replaces = ::stat(output_.c_str(), &old) == 0;
  // Process ids repeat between containers and machines, so a file in the way may be a live run's.
  for (unsigned number = 0; file_.get() < 0; ++number) {
    path_ = output_.parent_path() / fmt::format(".uhs-{}-{}.part", ::getpid(), number);
    file_.reset(::open(path_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, replaces ? 0600 : 0666));
    if (file_.get() < 0 && errno != EEXIST) fail_on_file(name_, "write");
  }
  listed_ = list_draft(path_);
  if (replaces) {
    // Only root may give a file away, but a member of its group may keep that.
    [[maybe_unused]] const bool kept = ::fchown(file_.get(), old.st_uid, old.st_gid) == 0 ||
                                       ::fchown(file_.get(), static_cast<uid_t>(-1), old.st_gid) == 0;
    ::fchmod(file_.get(), old.st_mode & 0777);
  }
}

draft::~draft() {
  if (!path_.empty()) ::unlink(path_.c_str());
  if (listed_ == nullptr) return;
  listed_->is_ready = false;
  listed_->is_taken = false;
}

void draft::publish() {
  if (::fsync(file_.get()) != 0 || ::rename(path_.c_str(), output_.c_str()) != 0)
    fail_on_file(name_, "write");
  path_.clear();
  sync_folder(output_.parent_path().string(), name_);
}

}  // namespace detail

void remove_drafts() noexcept {
  for (const detail::listed_draft& entry : detail::listed_drafts) {
    if (entry.is_ready) ::unlink(entry.path.data());
  }
}

}  // namespace uhs
