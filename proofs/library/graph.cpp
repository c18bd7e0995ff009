// What the proofs rely on in graph/, and what it refuses.
#include <uhs/graph/remaining_path.hpp>

#include "refuses.hpp"

namespace uhs::proofs {

// A witness avoids the set, and is as long as the path says or can be repeated for ever. The other answers
// agree.
constexpr bool is_witnessed(const word_set& set) {
  const shape s = set.shape();
  const analysis found = analyse(set);
  if (found.path != remaining_path(set) || found.path.has_value() != is_decycling(set)) return false;
  if (found.path) {
    return !set.hits(found.witness) && longest_string(set) == found.witness.size() &&
           hits_every_string(set, {found.witness.size() + 1}) &&
           !hits_every_string(set, {found.witness.size()});
  }
  letters endless;
  for (unsigned i = 0; i <= s.w; ++i)
    endless.insert(endless.end(), found.witness.begin(), found.witness.end());
  return !endless.empty() && !set.hits(endless) && !longest_string(set) && !hits_every_string(set, {1000});
}

constexpr unsigned minimum_among_witnessed_subsets(shape s) {
  unsigned minimum = 0;
  word_set set(s);
  for (std::uint64_t subset = 0; subset >> set.universe() == 0; ++subset) {
    set.limbs()[0] = subset;
    if (!is_witnessed(set)) return 0;
    minimum += is_minimum_decycling(set) ? 1U : 0U;
  }
  return minimum;
}
static_assert(minimum_among_witnessed_subsets({2, 3}) == 4 && minimum_among_witnessed_subsets({3, 1}) == 1);
static_assert(is_witnessed(word_set({3, 2}, {0, 4, 8, 1, 2, 5})) &&
              is_witnessed(word_set({3, 2}, {0, 4, 8, 3, 2, 7})));
static_assert(remaining_path(word_set({2, 3}, {0, 2, 3, 7})) == 3 &&
              analyse(word_set({2, 3}, {0, 7, 2})).witness.size() == 4);
static_assert(analyse(word_set({2, 3})).witness == letters{0});

}  // namespace uhs::proofs
