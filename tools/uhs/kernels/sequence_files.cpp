#include "sequence_files.hpp"

#include <unistd.h>

#include <uhs/runtime/sequence_reader.hpp>

namespace uhs::cli {

sequence_files::sequence_files(std::vector<std::string> paths, reading_options options)
    : paths_(std::move(paths)), options_(std::move(options)) {
  // A mistyped name should not wait for the files before it. Opening a pipe to find out would drain it.
  for (const std::string& path : paths_) {
    if (path != "-" && ::access(path.c_str(), R_OK) != 0) static_cast<void>(sequence_stream(path));
  }
  if (paths_.size() == 1) records_ = std::make_unique<sequence_stream>(paths_[opened_++], options_);
  if (!records_ && !open_next()) throw input_error("none of the files holds a FASTA or FASTQ record");
}

sequence_files::~sequence_files() = default;

alphabet sequence_files::usual_alphabet() {
  const char first = records_ ? records_->peek() : '\0';
  return first >= '0' && first <= '9' ? alphabet::digits(2) : alphabet::dna();
}

void sequence_files::for_each_record(const std::function<void(sequence_stream&)>& read) {
  while (records_) {
    read(*records_);
    if (!records_->next()) open_next();
  }
}

bool sequence_files::open_next() {
  records_.reset();
  while (opened_ < paths_.size()) {
    const std::string& path = paths_[opened_++];
    if (std::optional<sequence_stream> next = sequence_stream::unless_empty(path, options_)) {
      records_ = std::make_unique<sequence_stream>(std::move(*next));
      return true;
    }
    options_.note(detail::display_name(path) + ": no FASTA or FASTQ records");
  }
  return false;
}

}  // namespace uhs::cli
