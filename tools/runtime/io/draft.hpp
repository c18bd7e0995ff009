#pragma once

#include <filesystem>
#include <string>

#include "../system/posix_file.hpp"

namespace uhs::detail {

/// A hidden file beside an output, which takes the output's name once it is whole. Until then this object
/// removes it at its end, and so does remove_drafts().
class draft {
 public:
  /// Errors call the output `name`. The draft has the owner and the mode of any file that it is to replace.
  draft(std::filesystem::path output, std::string name);
  draft(const draft&) = delete;
  draft& operator=(const draft&) = delete;
  ~draft();

  int descriptor() const { return file_.get(); }
  void publish();

 private:
  std::filesystem::path output_;
  std::string name_;
  std::string path_;
  file_descriptor file_;
  struct listed_draft* listed_ = nullptr;
};

}  // namespace uhs::detail
