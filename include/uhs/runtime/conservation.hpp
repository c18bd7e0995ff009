#pragma once

#include <cstdint>
#include <limits>
#include <span>

#include <uhs/runtime/density.hpp>
#include <uhs/runtime/selection.hpp>

/// A letter is conserved if it lies in a k-mer that substitutions leave as it was, and whose position is
/// selected both before and after them.
namespace uhs {

/// Turns each letter into another, with the chance `rate`. What happens to a letter follows from the seed and
/// its place alone, so overlapping parts of a text agree.
class substitutions {
 public:
  substitutions(unsigned sigma, double rate, std::uint64_t seed);

  /// For the letters from position `start` on, in the text with this number.
  letters applied_to(letter_view part, std::uint64_t text_number, std::uint64_t start) const;

 private:
  unsigned sigma_;
  std::uint64_t threshold_ = 0;
  std::uint64_t salt_;
};

/// Counts the conserved letters of stretches that come in parts, in order.
class conservation_counter {
 public:
  /// Only letters at the positions [first, last) count.
  explicit conservation_counter(unsigned k, std::uint64_t first = 0,
                                std::uint64_t last = std::numeric_limits<std::uint64_t>::max())
      : k_(k), first_(first), last_(last), counted_to_(first) {}

  /// `changed` is the part's text after substitutions. `before` and `after` are the offsets selected in each.
  void add(const text_part& part, letter_view changed, std::span<const std::uint32_t> before,
           std::span<const std::uint32_t> after);

  std::uint64_t conserved() const { return conserved_; }

 private:
  void cover(std::uint64_t from, std::uint64_t to);

  std::size_t k_;
  std::uint64_t first_;
  std::uint64_t last_;
  std::uint64_t counted_to_;
  std::uint64_t conserved_ = 0;
};

/// The share of conserved letters in the strings of estimate_density().
density_estimate estimate_conservation(const sampler& scheme, double rate, std::uint64_t seed = 0,
                                       std::size_t letters_in_each = usual_estimate_length);

}  // namespace uhs
