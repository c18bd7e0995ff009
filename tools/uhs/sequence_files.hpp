#pragma once

#include <string>
#include <vector>

#include <uhs/runtime/selection.hpp>

namespace uhs::cli {

/// The records of one or more files, in order.
class sequence_files {
 public:
  explicit sequence_files(std::vector<std::string> paths) : paths_(std::move(paths)), records_(paths_.at(0)) {
    // A mistyped name should not wait for the files before it. Opening a pipe to find out would drain it.
    for (const std::string& path : paths_) {
      if (path != "-" && ::access(path.c_str(), R_OK) != 0) static_cast<void>(sequence_stream(path));
    }
  }

  /// Sequences are DNA unless they start with a digit.
  alphabet usual_alphabet() {
    const char first = records_.peek();
    return first >= '0' && first <= '9' ? alphabet::digits(2) : alphabet::dna();
  }

  /// Runs a part_pipeline's Job over them all. look_at(sequence_stream&) sees each record first.
  template <class Job, class Look>
  void run(window_shape s, const alphabet& symbols, const Job& job, Look&& look_at) {
    part_pipeline<Job> parts(s, symbols, job);
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      if (i > 0) records_ = sequence_stream(paths_[i]);
      do {
        look_at(records_);
        parts.add(records_);
      } while (records_.next());
    }
    parts.finish();
  }

 private:
  std::vector<std::string> paths_;
  sequence_stream records_;
};

}  // namespace uhs::cli
