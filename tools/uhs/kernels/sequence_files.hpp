#pragma once

#include <optional>
#include <string>
#include <vector>

#include <uhs/runtime/selection.hpp>

namespace uhs::cli {

/// The records of one or more files, in order. Some files may be empty, but not all.
class sequence_files {
 public:
  sequence_files(std::vector<std::string> paths, reading_options options)
      : paths_(std::move(paths)), options_(std::move(options)) {
    // A mistyped name should not wait for the files before it. Opening a pipe to find out would drain it.
    for (const std::string& path : paths_) {
      if (path != "-" && ::access(path.c_str(), R_OK) != 0) static_cast<void>(sequence_stream(path));
    }
    if (paths_.size() == 1) records_.emplace(paths_[opened_++], options_);
    if (!records_ && !open_next()) throw input_error("none of the files holds a FASTA or FASTQ record");
  }

  /// Sequences are DNA unless they start with a digit.
  alphabet usual_alphabet() {
    const char first = records_ ? records_->peek() : '\0';
    return first >= '0' && first <= '9' ? alphabet::digits(2) : alphabet::dna();
  }

  /// Runs a part_pipeline's Job over them all. look_at(sequence_stream&) sees each record first.
  template <class Job, class Look>
  void run(window_shape s, const alphabet& symbols, const Job& job, Look&& look_at) {
    part_pipeline<Job> parts(s, symbols, job);
    while (records_) {
      look_at(*records_);
      parts.add(*records_);
      if (!records_->next()) open_next();
    }
    parts.finish();
  }

 private:
  /// Moves on to the next file that holds a record, if there is one.
  bool open_next() {
    records_.reset();
    while (!records_ && opened_ < paths_.size()) {
      const std::string& path = paths_[opened_++];
      records_ = sequence_stream::unless_empty(path, options_);
      if (!records_) options_.note(detail::display_name(path) + ": no FASTA or FASTQ records");
    }
    return records_.has_value();
  }

  std::vector<std::string> paths_;
  reading_options options_;
  std::size_t opened_ = 0;
  std::optional<sequence_stream> records_;
};

}  // namespace uhs::cli
