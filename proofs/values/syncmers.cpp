// Proves: one of any k - s k-mers in a row is a closed syncmer | sigma 2, k <= 7; DNA, k <= 4; s < k; two
// orders
#include <uhs/graph/remaining_path.hpp>
#include <uhs/schemes/syncmers.hpp>

namespace uhs::proofs {

constexpr bool closed_syncmers_hit(shape kmer, auto order) {
  for (unsigned s = 1; s < kmer.w; ++s) {
    const auto path = remaining_path(syncmers(syncmer_rule(kmer, s, syncmer_kind::closed, order)));
    if (!path || *path >= kmer.w - s) return false;
  }
  return true;
}

constexpr bool closed_syncmers_hit_up_to(shape longest) {
  for (shape kmer{longest.sigma, 2}; kmer.w <= longest.w; ++kmer.w) {
    if (!closed_syncmers_hit(kmer, random_order{}) || !closed_syncmers_hit(kmer, lexicographic_order{}))
      return false;
  }
  return true;
}

static_assert(closed_syncmers_hit_up_to({.sigma = 2, .w = 7}));
static_assert(closed_syncmers_hit_up_to({.sigma = 4, .w = 4}));

// Open syncmers give no guarantee: none is in a run of one letter.
static_assert(!is_decycling(syncmers(syncmer_rule<>({.sigma = 2, .w = 5}, 2, syncmer_kind::open))));

}  // namespace uhs::proofs
