#pragma once

#include <cerrno>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <tools/runtime/io/compressors.hpp>
#include <tools/runtime/system/file_identity.hpp>
#include <uhs/runtime/progress_line.hpp>

namespace uhs {
namespace detail {

/// The first name in the folder that create(name) makes; empty, with errno set, if it cannot make any.
/// Process ids repeat between containers and machines, so a file in the way may be a live run's, and is left
/// alone.
template <class Create>
std::filesystem::path claim_draft_name(const std::filesystem::path& folder, Create&& create) {
  for (unsigned number = 0;; ++number) {
    std::filesystem::path name = folder / fmt::format(".uhs-{}-{}.part", ::getpid(), number);
    if (create(name.c_str())) return name;
    if (errno != EEXIST) return {};
  }
}

}  // namespace detail

/// Buffered output to a file that appears whole on commit() or not at all. An empty path or "-" is standard
/// output. Devices, pipes and files that the shell has opened for this process are written in place. A name
/// that ends in .gz, .bz2, .xz or .zst is compressed so.
class output_file {
 public:
  explicit output_file(const std::string& path) : name_(path), place_(path), pack_(detail::packer_for(path)) {
    struct stat existing{};
    const bool exists = ::stat(place_.path.c_str(), &existing) == 0;
    if (place_.descriptor) {
      if (is_standard_output()) name_ = "standard output";
      file_.reset(::fcntl(*place_.descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
    } else if (exists && !S_ISREG(existing.st_mode)) {
      file_.reset(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    } else if (!exists || ::access(path.c_str(), W_OK) == 0) {
      open_draft();
      if (exists && file_.get() >= 0) take_over_from(existing);
    }
    if (file_.get() < 0) detail::fail_on_file(name_, "write");
    if (!detail::identity_of(file_.get()))
      pause_ = ::isatty(file_.get()) != 0 ? progress_pause::for_terminal : progress_pause::if_held_up;
#ifdef F_SETPIPE_SZ
    ::fcntl(file_.get(), F_SETPIPE_SZ, 1 << 20);  // Fewer context switches; harmless if not a pipe.
#endif
  }
  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;
  ~output_file() {
    if (!draft_.empty()) ::unlink(draft_.c_str());
  }

  bool is_standard_output() const { return place_.descriptor == STDOUT_FILENO; }
  bool is_compressed() const { return pack_ != nullptr; }
  /// Otherwise it is written in place.
  bool appears_on_commit() const { return is_draft_; }

  void write(std::string_view bytes) {
    if (pending_.size() + bytes.size() < flush_size) {
      pending_.append(bytes.substr(0, flush_size));  // The bound quiets GCC 12.
    } else {
      flush();
      send(bytes);
    }
  }

  void commit() {
    flush();
    if (pack_) send_packed({}, true);
    if (!is_draft_) return;
    if (::fsync(file_.get()) != 0) detail::fail_on_file(name_, "write");
    if (draft_.empty()) {
      const std::string self = "/proc/self/fd/" + std::to_string(file_.get());
      draft_ = detail::claim_draft_name(place_.path.parent_path(), [&](const char* name) {
        return ::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
      });
      if (draft_.empty()) detail::fail_on_file(name_, "write");
    }
    if (::rename(draft_.c_str(), place_.path.c_str()) != 0) detail::fail_on_file(name_, "write");
    draft_.clear();
    detail::sync_folder(place_.path.parent_path().string(), name_);
  }

 private:
  static constexpr std::size_t flush_size = std::size_t{1} << 16;

  /// A draft without a name leaves nothing behind, even after SIGKILL.
  void open_draft() {
    is_draft_ = true;
    const std::filesystem::path folder = place_.path.parent_path();
#ifdef O_TMPFILE
    if (::access("/proc/self/fd", X_OK) == 0) {
      file_.reset(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
    }
#endif
    if (file_.get() >= 0) return;
    draft_ = detail::claim_draft_name(folder, [&](const char* name) {
      file_.reset(::open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666));
      return file_.get() >= 0;
    });
  }

  /// Only root may give a file away, but a member of its group may keep that.
  void take_over_from(const struct stat& old) {
    [[maybe_unused]] const bool kept = ::fchown(file_.get(), old.st_uid, old.st_gid) == 0 ||
                                       ::fchown(file_.get(), static_cast<uid_t>(-1), old.st_gid) == 0;
    ::fchmod(file_.get(), old.st_mode & 0777);
  }

  void send(std::string_view bytes) {
    if (!pack_) return send_as_is(bytes);
    // The libraries count bytes in 32 bits.
    for (std::size_t at = 0; at < bytes.size(); at += flush_size)
      send_packed(bytes.substr(at, flush_size), false);
  }

  void send_packed(std::string_view bytes, bool is_last) {
    std::span in(const_cast<char*>(bytes.data()), bytes.size());  // They do not write to it.
    packed_.resize(flush_size);
    for (bool has_ended = false; is_last ? !has_ended : !in.empty();) {
      std::span<char> out(packed_);
      has_ended = pack_(in, out, is_last);
      send_as_is({packed_.data(), out.data()});
    }
  }

  void send_as_is(std::string_view bytes) {
    const progress_pause pause(bytes.empty() ? progress_pause::never : pause_);
    detail::write_fully(file_.get(), bytes, name_);
  }

  void flush() {
    send(pending_);
    pending_.clear();
  }

  std::string name_;
  detail::destination place_;
  detail::packer pack_;
  std::vector<char> packed_;
  progress_pause::reason pause_ = progress_pause::never;
  bool is_draft_ = false;
  /// Empty unless this object has made a file of that name.
  std::filesystem::path draft_;
  detail::file_descriptor file_;
  std::string pending_;
};

/// Whether writing to `output` would change the regular file that `input` names, under whatever name.
/// "-" is standard input for the one, and standard output for the other.
inline bool overwrites(const std::string& output, const std::string& input) {
  const std::optional<detail::file_identity> written = detail::destination(output).identity();
  return written && written == detail::identity_of_input(input);
}

/// Throws input_error if an output would change an input, or replace another output.
inline void require_separate_files(const std::vector<std::string>& inputs,
                                   const std::vector<std::string>& outputs) {
  const auto shown = [](const std::string& path, const char* stream) {
    return path.empty() || path == "-" ? stream : path;
  };
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    const std::string name = shown(outputs[i], "standard output");
    for (const std::string& input : inputs) {
      if (overwrites(outputs[i], input))
        throw input_error(name + " would overwrite the input: it is the same file as " +
                          shown(input, "standard input"));
    }
    const detail::destination place(outputs[i]);
    for (std::size_t j = 0; j < i && !place.descriptor; ++j) {
      if (place.identity() && place.identity() == detail::destination(outputs[j]).identity())
        throw input_error(name + " would be written twice: it is the same file as " + outputs[j]);
    }
  }
}

}  // namespace uhs
