#pragma once

#include <filesystem>
#include <fstream>
#include <functional>
#include <limits>
#include <string>

#include <sys/file.h>

#include "../io/text_limits.hpp"
#include "../system/posix_file.hpp"
#include "record.hpp"

namespace uhs::detail {

struct checkpoint_format {
  /// How its first line starts.
  std::string_view magic;
  /// One digit for each that can be read.
  std::string_view versions;
  std::string_view commands;
};
inline constexpr checkpoint_format survey_format{"uhs-checkpoint ", "12", "count or range"};
inline constexpr checkpoint_format solve_format{"uhs-solve-checkpoint ", "1", "solve"};

/// A log of finished work. Lines are only ever appended, each with a checksum, so whatever stops a run costs
/// at most the work under way.
class checkpoint {
 public:
  using line_visitor = std::function<void(const std::string&)>;
  static constexpr unsigned newest_version = 2;

  explicit checkpoint(const std::string& path)
      : path_(path), file_(::open(path.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
    if (file_.get() < 0) fail_on_file(path, "open");
    if (!std::filesystem::is_regular_file(path))
      throw input_error(path + ": a checkpoint must be a regular file");
    if (::flock(file_.get(), LOCK_EX | LOCK_NB) != 0) {
      if (errno == EWOULDBLOCK) throw input_error(path + ": another run is using this checkpoint");
      fail_on_file(path, "lock it against other runs");
    }
    std::ifstream lines = reopened();
    start_.resize(200);
    lines.read(start_.data(), static_cast<std::streamsize>(start_.size()));
    start_.resize(static_cast<std::size_t>(lines.gcount()));
  }

  /// The format of a survey's checkpoint. A new file takes the newest.
  unsigned version() const {
    return start_.starts_with(fmt::format("{}1", survey_format.magic)) ? 1 : newest_version;
  }

  /// Calls visit(line) for what earlier runs wrote. Refuses, and leaves untouched, a file that is not a
  /// checkpoint of this job. `more` is what else its first line says.
  void resume(const survey_job& job, const std::string& more, const line_visitor& visit) {
    resume(survey_format,
           fmt::format("{} goal={} sigma={} w={} symmetry={:d}", version(), name_of(job.goal),
                       job.shape.sigma, job.shape.w, job.symmetry),
           more, visit);
  }

  /// The same for any format. `job` is a version and the parameters.
  void resume(const checkpoint_format& format, const std::string& job, const std::string& more,
              const line_visitor& visit) {
    const std::string parameters = std::string(format.magic) + job;
    const std::string header = parameters + more + '\n';
    if (!header.starts_with(start_.substr(0, header.size()))) refuse(format, parameters);
    if (start_.size() < header.size()) {
      append(header.substr(start_.size()));
      reach_disk();
      sync_folder(std::filesystem::canonical(path_).parent_path().string(), path_);
    }
    std::ifstream lines = reopened();
    lines.ignore(static_cast<std::streamsize>(header.size()));
    for (std::string line(longest_line, '\0'); lines.peek() != std::ifstream::traits_type::eof();) {
      lines.getline(line.data(), static_cast<std::streamsize>(line.size()));
      if (lines.fail()) {  // Far longer than any record, as a crash may leave a run of zeros.
        lines.clear();
        lines.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
        visit({});
      } else {
        visit(line.substr(0, static_cast<std::size_t>(lines.gcount()) - (lines.eof() ? 0 : 1)));
      }
      if (lines.eof()) append("\n");  // A torn line stays, and fails its checksum.
    }
  }

  void record(const std::string& line) { append(line + '\n'); }
  /// For lines that are few and dear enough to guard against a loss of power too.
  void reach_disk() {
    if (::fdatasync(file_.get()) != 0 && errno != EINVAL) fail_on_file(path_, "write");
  }

 private:
  /// Running out of descriptors or memory must not pass for the end of the file.
  std::ifstream reopened() const {
    std::ifstream lines(path_, std::ios::binary);
    if (!lines) fail_on_file(path_, "read");
    lines.exceptions(std::ios::badbit);
    return lines;
  }

  [[noreturn]] void refuse(const checkpoint_format& format, std::string_view parameters) const {
    std::string_view line = std::string_view(start_).substr(0, start_.find_first_of("\r\n"));
    const auto is_of_this_job = [&](std::string_view text) {  // length=1 is not length=12.
      return text.starts_with(parameters) &&
             text.find_first_of("0123456789", parameters.size()) != parameters.size();
    };
    if (is_of_this_job(line) || (line.starts_with("\xef\xbb\xbf") && is_of_this_job(line.substr(3))))
      throw input_error(
          path_ + ":1: the checkpoint is for this job, but its first line has been altered (by an editor?)");
    for (const checkpoint_format& other : {survey_format, solve_format}) {
      if (other.magic != format.magic && line.starts_with(other.magic))
        throw input_error(fmt::format("{}:1: the checkpoint is for {}", path_, other.commands));
    }
    if (!line.starts_with(format.magic)) throw input_error(path_ + ":1: this is not a checkpoint");
    line.remove_prefix(format.magic.size());
    if (line.find(' ') != 1 || format.versions.find(line[0]) == line.npos)
      throw input_error(path_ + ":1: the checkpoint's format version is unknown; a newer uhs may read it");
    throw input_error(fmt::format("{}:1: the checkpoint is for other parameters ({})", path_,
                                  line.substr(2, line.find(" units=") - 2)));
  }

  void append(std::string_view text) { write_fully(file_.get(), text, path_); }

  std::string path_;
  file_descriptor file_;
  std::string start_;
};

}  // namespace uhs::detail
