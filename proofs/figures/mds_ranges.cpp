// Proves: least and greatest remaining path over all sets | sigma 2: w 2..5, 7; 3: 2..3; 4: 2
#include "mds_measures.hpp"

namespace uhs::proofs {

// <sigma, w, least, greatest>
static_assert(has_range<2, 2, 1, 1>);
static_assert(has_range<2, 3, 3, 3>);
static_assert(has_range<2, 4, 5, 7>);
static_assert(has_range<2, 5, 11, 12>);
static_assert(has_range<2, 7, 25, 32>);
static_assert(has_range<3, 2, 2, 2>);
static_assert(has_range<3, 3, 6, 7>);
static_assert(has_range<4, 2, 3, 3>);

}  // namespace uhs::proofs
