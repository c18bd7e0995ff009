#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include <uhs/runtime/density.hpp>

/// A gap is the distance from one selected position to the next.
namespace uhs {

/// How often each gap occurs.
using gap_counts = std::map<std::uint64_t, std::uint64_t>;

/// Counts the gaps of stretches whose selections come in parts, in order.
class gap_counter {
 public:
  /// The offsets ascend, and count from `start`.
  void add(std::uint64_t start, std::span<const std::uint32_t> offsets);
  /// No gap runs from one stretch to the next.
  void end_stretch() { last_.reset(); }

  gap_counts counts() const;

 private:
  void count(std::uint64_t gap) { ++(gap < short_.size() ? short_[gap] : long_[gap]); }

  /// A set without a window can leave gaps of any length, so only the usual ones have a table.
  std::vector<std::uint64_t> short_ = std::vector<std::uint64_t>(1024);
  gap_counts long_;
  std::optional<std::uint64_t> last_;
};

/// The gaps that start at so many positions of a random string.
struct gap_census {
  gap_counts counts;
  std::uint64_t positions = 0;
};

/// With one position for each context that decides a gap: w + k letters for a forward scheme, and otherwise
/// 3w + k - 2. Empty if those are too many, or if no context is long enough.
std::optional<gap_census> exact_gaps(const sampler& scheme, std::uint64_t most_contexts = max_exact_contexts);

/// In the strings of estimate_density(). Without a window, a gap that runs off its string is left out.
gap_census estimate_gaps(const sampler& scheme, std::uint64_t seed = 0,
                         std::size_t positions_in_each = usual_estimate_length);

}  // namespace uhs
