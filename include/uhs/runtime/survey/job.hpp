#pragma once

#include <cstdint>
#include <string_view>

#include <uhs/mds/count.hpp>

namespace uhs {

enum class survey_goal : std::uint8_t { count, lengths, range };

/// A pass over every F-move component of one shape.
struct survey_job {
  uhs::shape shape;
  survey_goal goal = survey_goal::count;
  /// Work on one component per orbit of reversal and letter permutations. The totals are the same.
  bool symmetry = true;
};

namespace detail {

constexpr std::string_view name_of(survey_goal goal) {
  return goal == survey_goal::count ? "count" : goal == survey_goal::lengths ? "lengths" : "range";
}

inline constexpr unsigned no_least_path = 1U << 20;

/// The best component so far for one end of the range. Ties go to the lowest unit, so that the witness does
/// not depend on the order in which units finish.
struct range_end {
  unsigned path = 0;
  unsigned unit = 0;
  /// Empty if there is none yet.
  cut_flags root;

  /// `way` is -1 for the least and 1 for the greatest.
  void offer(const range_end& other, int way) {
    if (other.root.size() == 0) return;
    const bool better = path == other.path ? other.unit < unit : (other.path > path) == (way > 0);
    if (root.size() == 0 || better) *this = other;
  }
};

/// What one unit of work found, or several together.
struct survey_tally {
  mds_census census;
  length_histogram lengths;
  range_end least{no_least_path, 0, {}};
  range_end greatest;
  std::uint64_t microseconds = 0;

  void add(const survey_tally& other) {
    census.sets = checked_add(census.sets, other.census.sets);
    census.components = checked_add(census.components, other.census.components);
    if (lengths.size() < other.lengths.size()) lengths.resize(other.lengths.size());
    for (std::size_t n = 0; n < other.lengths.size(); ++n)
      lengths[n] = checked_add(lengths[n], other.lengths[n]);
    least.offer(other.least, -1);
    greatest.offer(other.greatest, 1);
    microseconds += other.microseconds;
  }
};

/// A unit to work on, with the range known so far: components that fall short of it need not be solved.
struct assignment {
  unsigned unit = 0;
  unsigned least = no_least_path;
  unsigned greatest = 0;
};

struct finished_unit {
  unsigned unit = 0;
  survey_tally tally;
};

}  // namespace detail
}  // namespace uhs
