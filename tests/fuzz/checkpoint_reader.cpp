#include <uhs/runtime/survey.hpp>

#include <tools/runtime/count/checkpoint.hpp>

#include "../support/scratch.hpp"
#include "targets.hpp"

/// What a checkpoint held is never changed. Mostly the lines get sound checksums, so that their fields are
/// tried.
void uhs::fuzz::checkpoint_reader(std::uint8_t settings, std::string_view bytes) {
  static const test::scratch folder;
  const survey_job job{{2, 3}, static_cast<survey_goal>(settings % 3)};
  const std::string path = folder.put("log", "");
  std::string stored(bytes);
  if (settings < 192) {
    static_cast<void>(survey_leader(job, {path}));
    stored = folder.get("log");
    std::istringstream lines{std::string(bytes)};
    for (std::string line; std::getline(lines, line);) stored += detail::with_checksum(line) + '\n';
  }
  folder.put("log", stored);
  is_read([&] { static_cast<void>(survey_leader(job, {path})); }, path);
  require(folder.get("log").starts_with(stored));
}
