// Proves: least and greatest remaining path over all sets | sigma 2: w 6; 4: 3
#include "mds_measures.hpp"

namespace uhs::proofs {

static_assert(has_range<2, 6, 13, 26>);
static_assert(has_range<4, 3, 9, 12>);

}  // namespace uhs::proofs
