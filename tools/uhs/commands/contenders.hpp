#pragma once

#include <algorithm>
#include <vector>

#include <uhs/schemes/mod_scheme.hpp>

#include "../kernels/densities.hpp"

/// Which flags of a scheme are worth measuring in full. Short rounds on random text decide.
namespace uhs::cli {

/// Flags are named only if they save this share of the selections.
inline constexpr double least_gain = 0.005;

/// The values of s to try for k-mers of this length: all, or else short ones, those near miniception's
/// default, and pairs of an odd and an even one across the rest.
inline std::vector<unsigned> smers_to_try(unsigned length, unsigned w) {
  std::vector<unsigned> values;
  const auto add = [&](unsigned first, unsigned last) {
    for (unsigned s = first; s <= std::min(last, length); ++s) {
      if (std::ranges::find(values, s) == values.end()) values.push_back(s);
    }
  };
  add(1, length <= 32 ? length : 12);
  if (length > w + 2) add(length - w - 2, length - w + 1);
  for (unsigned eighth = 1; eighth <= 8; ++eighth)
    add(std::max(length * eighth / 8, 2U) - 1, length * eighth / 8);
  return values;
}

struct contender_search {
  window_shape s;
  alphabet usual;
  std::uint64_t seed;
  /// Ties are rare in random text and common in genomes, so for a sequence no round rules out a tie rule.
  bool is_for_sequence;

  /// The scheme as it is, and then with the flags that may beat it.
  std::vector<scheme_options> contenders_of(const scheme_options& plain) const {
    std::vector<scheme_options> all{plain};
    if (const std::optional<scheme_options> better = with_better_smer(plain)) all.push_back(*better);
    const bool may_thin_ties = plain.has_order() && plain.tie_pick() == tie_rule::both;
    for (std::size_t i = 0, count = may_thin_ties ? all.size() : 0; i < count; ++i) {
      scheme_options other = all[i];
      // On one strand majority changes nothing, and on both robust would break the mirror.
      other.ties = plain.canonical ? "majority" : "robust";
      if (is_for_sequence || is_promising(trial(other, short_round), trial(all[i], short_round)))
        all.push_back(other);
    }
    return all;
  }

 private:
  /// The positions in each of a round's 64 strings.
  static constexpr std::size_t short_round = 1 << 12;
  static constexpr std::size_t long_round = 1 << 15;
  static constexpr std::size_t finalists = 3;

  static bool is_promising(double density, double to_beat) {
    return density < to_beat * (1 - least_gain / 2);
  }

  double trial(const scheme_options& one, std::size_t length) const {
    return quick_density(make_scheme(one, usual, seed), seed, length).mean;
  }

  std::optional<scheme_options> with_better_smer(const scheme_options& plain) const {
    if (!plain.takes_smer()) return std::nullopt;
    const window_shape anchors = plain.mod ? mod_anchors(s) : s;
    std::vector<unsigned> values = smers_to_try(anchors.k, anchors.w);
    // A string holds at least 16 windows and its margins, so very long windows leave time for fewer values.
    values.resize(std::min<std::size_t>(values.size(), (1U << 20) / (19 * s.w + 2 * s.k)));
    if (values.empty()) return std::nullopt;

    scheme_options other = plain;
    const auto keep_best = [&](std::size_t length, std::size_t count) {
      std::vector<std::pair<double, unsigned>> scores;
      for (const unsigned smer : values) {
        other.set.smer = smer;
        scores.emplace_back(trial(other, length), smer);
      }
      std::ranges::sort(scores);
      values.resize(std::min(count, values.size()));
      for (std::size_t i = 0; i < values.size(); ++i) values[i] = scores[i].second;
      return scores[0].first;
    };
    keep_best(short_round, finalists);
    const double best = keep_best(long_round, 1);
    other.set.smer = values[0];
    return is_promising(best, trial(plain, long_round)) ? std::optional(other) : std::nullopt;
  }
};

}  // namespace uhs::cli
