#include <sstream>

#include <tools/runtime/solve/solver_checkpoint.hpp>
#include <tools/runtime/solve/trimmer.hpp>

#include "../support/scratch.hpp"
#include "targets.hpp"

/// What a checkpoint held is never changed, and its witness is a solution. Mostly the lines get sound
/// checksums, so that their fields are tried. The bytes are also tried as the log of a refutation.
void uhs::fuzz::solve_checkpoint_reader(std::uint8_t settings, std::string_view bytes) {
  static const test::scratch folder;
  const problem asked = least_path_problem({2, 3});
  std::string stored(bytes);
  if (settings < 192) {
    stored = "uhs-solve-checkpoint 1 problem=path sigma=2 w=3 length=0\n";
    std::istringstream lines{std::string(bytes)};
    for (std::string line; std::getline(lines, line);) stored += detail::with_checksum(line) + '\n';
  }
  const std::string path = folder.put("log", stored);
  is_read(
      [&] {
        const detail::solver_checkpoint saved(path, asked);
        require(saved.witness().empty() || value_of(asked, saved.witness()).has_value());
      },
      path);
  require(folder.get("log").starts_with(stored));
  if (settings % 8 != 1) return;
  try {
    static_cast<void>(detail::proof_trimmer::steps_for(least_path_problem({2, 4}), 5, bytes));
  } catch (const std::logic_error&) {
    return;
  }
  require(false);  // Those clauses have a solution.
}
