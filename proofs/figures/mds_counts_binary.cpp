// Proves: numbers of minimum decycling sets and of components | sigma 2: w 2..7
#include "mds_measures.hpp"

namespace uhs::proofs {

// <sigma, w, sets, components>
static_assert(has_census<2, 2, 2, 1>);
static_assert(has_census<2, 3, 4, 1>);
static_assert(has_census<2, 4, 30, 3>);
static_assert(has_census<2, 5, 28, 1>);
static_assert(has_census<2, 6, 68288, 273>);
static_assert(has_census<2, 7, 18432, 4>);

}  // namespace uhs::proofs
