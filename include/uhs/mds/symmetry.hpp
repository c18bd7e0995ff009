#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include <uhs/mds/cut_graph.hpp>

namespace uhs::detail {

/// Reversal and permutations of the alphabet map components to components of the same size and range.
/// F-moves keep the number of cuts on every closed walk, and those numbers on the walks 0..0 e 0..0, one for
/// each edge e, tell components apart. The least such signature in an orbit speaks for it.
class symmetry_group {
 public:
  /// More letters than this are left in place, to bound the tables. A subgroup gives the same totals.
  static constexpr unsigned most_permuted = 7;

  constexpr explicit symmetry_group(shape s)
      : edges_(static_cast<unsigned>(word_count(s))), walk_length_(2 * s.w - 1) {
    letters image(s.sigma, 0);
    std::iota(image.begin(), image.end(), letter{0});
    do {
      for (const bool reversed : {false, true}) {
        for (word_code e = 0; e < edges_; ++e) {
          letters word = decode(e, s);
          for (letter& x : word) x = image[x];
          if (reversed) std::ranges::reverse(word);
          images_.push_back(static_cast<std::uint16_t>(encode(word, s.sigma)));
        }
      }
    } while (std::next_permutation(image.begin(),
                                   image.begin() + (s.w == 1 ? 1 : std::min(s.sigma, most_permuted))));
    for (word_code e = 0; e < edges_; ++e) {
      for (unsigned shift = 0; shift < walk_length_; ++shift) {
        walks_.push_back(
            static_cast<std::uint16_t>(e * power<word_code>(s.sigma, shift) / (edges_ / s.sigma) % edges_));
      }
    }
  }

  constexpr unsigned order() const { return static_cast<unsigned>(images_.size() / edges_); }

  /// The size of the component's orbit if the component speaks for it, otherwise 0.
  constexpr unsigned weight_of(const cut_flags& cut) const {
    unsigned stabiliser = 1;
    for (std::size_t image = edges_; image < images_.size(); image += edges_) {
      const int lead = signature_lead(cut.data(), images_.data() + image);
      if (lead > 0) return 0;
      stabiliser += lead == 0 ? 1 : 0;
    }
    return order() / stabiliser;
  }

 private:
  /// The first difference between the set's signature and its image's.
  constexpr int signature_lead(const std::uint8_t* cut, const std::uint16_t* image) const {
    int lead = 0;
    for (std::size_t at = 0; at < walks_.size() && lead == 0;) {
      for (const std::size_t end = at + walk_length_; at < end; ++at)
        lead += cut[walks_[at]] - cut[image[walks_[at]]];
    }
    return lead;
  }

  unsigned edges_;
  unsigned walk_length_;
  constexpr_vector<std::uint16_t> images_;  // For each symmetry, the identity first, the image of each edge.
  constexpr_vector<std::uint16_t> walks_;
};

}  // namespace uhs::detail
