#pragma once

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include <sys/file.h>

#include <uhs/runtime/survey/record.hpp>
#include <uhs/runtime/survey/worker.hpp>
#include <uhs/runtime/system/posix_file.hpp>

namespace uhs::detail {

/// A log of finished units. Lines are only ever appended, each with a checksum, so whatever stops a run
/// costs at most the units under way.
class checkpoint {
 public:
  /// Refuses, and leaves untouched, a file that is not a checkpoint of this job.
  checkpoint(const std::string& path, const survey_plan& plan)
      : path_(path), file_(::open(path.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
    if (file_.get() < 0) fail_on_file(path, "open");
    if (!std::filesystem::is_regular_file(path))
      throw input_error(path + ": a checkpoint must be a regular file");
    if (::flock(file_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
      throw input_error(path + ": another run is using this checkpoint");
    const std::string header = header_of(plan) + '\n';
    std::ifstream lines(path, std::ios::binary);
    std::string start(header.size(), '\0');
    lines.read(start.data(), static_cast<std::streamsize>(start.size()));
    start.resize(static_cast<std::size_t>(lines.gcount()));
    if (!header.starts_with(start)) refuse(start, header);
    append(std::string_view(header).substr(start.size()));
    for (std::string line; std::getline(lines, line);) {
      if (lines.eof()) append("\n");  // A torn line stays, and fails its checksum.
      std::optional<finished_unit> done = from_record(line, plan.graph);
      if (done && done->unit < plan.units.size()) earlier_.push_back(std::move(*done));
    }
  }

  const std::vector<finished_unit>& earlier() const { return earlier_; }
  void record(const finished_unit& done) { append(to_record(done) + '\n'); }

 private:
  static constexpr std::string_view magic = "uhs-checkpoint ";
  static constexpr std::string_view version = "1 ";

  static std::string header_of(const survey_plan& plan) {
    const survey_job& job = plan.job;
    return fmt::format("{}{}goal={} sigma={} w={} symmetry={:d} units={} plan={:016x}", magic, version,
                       name_of(job.goal), job.shape.sigma, job.shape.w, job.symmetry, plan.units.size(),
                       fingerprint(plan.units));
  }

  [[noreturn]] void refuse(std::string_view start, std::string_view header) const {
    if (start.starts_with(header.substr(0, header.find(" units=")))) {
      throw input_error(
          path_ + ":1: the checkpoint is for this job, but its first line has been altered (by an editor?)");
    }
    if (!start.starts_with(magic)) throw input_error(path_ + ":1: this is not a checkpoint");
    start.remove_prefix(magic.size());
    if (!start.starts_with(version))
      throw input_error(path_ + ":1: the checkpoint's format version is unknown; a newer uhs may read it");
    start.remove_prefix(version.size());
    throw input_error(fmt::format("{}:1: the checkpoint is for other parameters ({})", path_,
                                  start.substr(0, start.find(" units="))));
  }

  void append(std::string_view text) { write_fully(file_.get(), text, path_); }

  std::string path_;
  file_descriptor file_;
  std::vector<finished_unit> earlier_;
};

}  // namespace uhs::detail
