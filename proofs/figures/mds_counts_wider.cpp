// Proves: numbers of minimum decycling sets and of components | sigma 3, 4: w 2..3
#include "mds_measures.hpp"

namespace uhs::proofs {

// <sigma, w, sets, components>
static_assert(has_census<3, 2, 6, 2>);
static_assert(has_census<3, 3, 84, 6>);
static_assert(has_census<4, 2, 24, 6>);
static_assert(has_census<4, 3, 9984, 228>);

}  // namespace uhs::proofs
