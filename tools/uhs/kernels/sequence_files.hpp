#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <tools/runtime/io/byte_source.hpp>
#include <uhs/core/alphabet.hpp>
#include <uhs/runtime/reading_options.hpp>

namespace uhs {
class sequence_stream;
}

namespace uhs::cli {

/// The records of one or more files, in order. Some files may be empty, but not all.
class sequence_files {
 public:
  sequence_files(std::vector<std::string> paths, reading_options options);
  ~sequence_files();

  /// Sequences are DNA unless they start with a digit.
  alphabet usual_alphabet();

  void for_each_record(const std::function<void(sequence_stream&)>& read);

 private:
  /// Moves on to the next file that holds a record, if there is one.
  bool open_next();
  /// Its reads move the line of progress.
  detail::byte_source counted_source(const std::string& path);

  std::vector<std::string> paths_;
  reading_options options_;
  std::size_t opened_ = 0;
  /// Of all the files; 0 if one is a pipe.
  std::uint64_t total_bytes_;
  std::uint64_t bytes_read_ = 0;
  progress_line progress_;
  std::unique_ptr<sequence_stream> records_;
};

}  // namespace uhs::cli
