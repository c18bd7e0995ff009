#include <uhs/runtime/safe_output.hpp>

#include <optional>
#include <span>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <uhs/runtime/progress_line.hpp>

#include "compressors.hpp"
#include "draft.hpp"
#include "file_identity.hpp"

namespace uhs {

class output_file::sink {
 public:
  explicit sink(const std::string& path) : place(path), pack(detail::packer_for(path)), name_(path) {
    struct stat existing{};
    const bool exists = ::stat(place.path.c_str(), &existing) == 0;
    if (place.descriptor) {
      if (place.descriptor == STDOUT_FILENO) name_ = "standard output";
      write_in_place(::fcntl(*place.descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
    } else if (exists && !S_ISREG(existing.st_mode)) {
      write_in_place(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    } else {
      if (exists && ::access(path.c_str(), W_OK) != 0) detail::fail_on_file(name_, "write");
      // A bad folder is refused now. The real draft waits for its bytes, so a job that is killed first leaves
      // none.
      const detail::draft trial(place.path, name_);
    }
  }

  bool is_in_place() const { return in_place_.get() >= 0; }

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
    if (pack) send_packed({}, true);
    if (is_in_place()) return;
    descriptor();
    draft_->publish();
  }

  const detail::destination place;
  const detail::packer pack;

 private:
  static constexpr std::size_t flush_size = std::size_t{1} << 16;

  void write_in_place(int opened) {
    in_place_.reset(opened);
    if (opened < 0) detail::fail_on_file(name_, "write");
    if (!detail::identity_of(opened))
      pause_ = ::isatty(opened) != 0 ? progress_pause::for_terminal : progress_pause::if_held_up;
#ifdef F_SETPIPE_SZ
    ::fcntl(opened, F_SETPIPE_SZ, 1 << 20);  // A pipe then needs fewer context switches.
#endif
  }

  int descriptor() {
    if (is_in_place()) return in_place_.get();
    if (!draft_) draft_.emplace(place.path, name_);
    return draft_->descriptor();
  }

  void send(std::string_view bytes) {
    if (!pack) return send_as_is(bytes);
    // The libraries count bytes in 32 bits.
    for (std::size_t at = 0; at < bytes.size(); at += flush_size)
      send_packed(bytes.substr(at, flush_size), false);
  }

  void send_packed(std::string_view bytes, bool is_last) {
    std::span in(const_cast<char*>(bytes.data()), bytes.size());  // They do not write to it.
    packed_.resize(flush_size);
    for (bool has_ended = false; is_last ? !has_ended : !in.empty();) {
      std::span<char> out(packed_);
      has_ended = pack(in, out, is_last);
      send_as_is({packed_.data(), out.data()});
    }
  }

  void send_as_is(std::string_view bytes) {
    const progress_pause pause(bytes.empty() ? progress_pause::never : pause_);
    detail::write_fully(descriptor(), bytes, name_);
  }

  void flush() {
    send(pending_);
    pending_.clear();
  }

  std::string name_;
  std::vector<char> packed_;
  progress_pause::reason pause_ = progress_pause::never;
  detail::file_descriptor in_place_;
  std::optional<detail::draft> draft_;
  std::string pending_;
};

output_file::output_file(const std::string& path) : sink_(std::make_unique<sink>(path)) {}
output_file::~output_file() = default;

bool output_file::is_standard_output() const { return sink_->place.descriptor == STDOUT_FILENO; }
bool output_file::is_compressed() const { return sink_->pack != nullptr; }
bool output_file::appears_on_commit() const { return !sink_->is_in_place(); }
void output_file::write(std::string_view bytes) { sink_->write(bytes); }
void output_file::commit() { sink_->commit(); }

bool overwrites(const std::string& output, const std::string& input) {
  const std::optional<detail::file_identity> written = detail::destination(output).identity();
  return written && written == detail::identity_of_input(input);
}

void require_separate_files(const std::vector<std::string>& inputs, const std::vector<std::string>& outputs) {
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
