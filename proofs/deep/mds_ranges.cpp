// Proves: least and greatest remaining path over all sets | sigma 2: w 6; 4: 3
#include "measures/mds.hpp"

namespace uhs::proofs {

static_assert(has_range<sigma<2>, w<6>, least<13>, greatest<26>>);
static_assert(has_range<sigma<4>, w<3>, least<9>, greatest<12>>);

}  // namespace uhs::proofs
