#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <uhs/core/error.hpp>

namespace uhs {

/// Buffered output to a file that appears whole on commit() or not at all. An empty path or "-" is standard
/// output. Devices, pipes and files that the shell has opened for this process are written in place. A name
/// that ends in .gz, .bz2, .xz or .zst is compressed so.
class output_file {
 public:
  explicit output_file(const std::string& path);
  ~output_file();

  bool is_standard_output() const;
  bool is_compressed() const;
  /// Otherwise it is written in place.
  bool appears_on_commit() const;

  void write(std::string_view bytes);
  void commit();

 private:
  class sink;
  std::unique_ptr<sink> sink_;
};

/// Until commit(), the bytes of an output_file lie in a hidden draft beside it. This removes all drafts, and
/// is safe in the handler of a signal that ends the program.
void remove_drafts() noexcept;

/// Whether writing to `output` would change the regular file that `input` names, under whatever name.
/// "-" is standard input for the one, and standard output for the other.
bool overwrites(const std::string& output, const std::string& input);

/// Throws input_error if an output would change an input, or replace another output.
void require_separate_files(const std::vector<std::string>& inputs, const std::vector<std::string>& outputs);

}  // namespace uhs
