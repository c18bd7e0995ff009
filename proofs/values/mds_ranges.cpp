// Proves: least and greatest remaining path over all sets | sigma 2: w 2..5, 7; 3: 2..3; 4: 2
#include "measures/mds.hpp"

namespace uhs::proofs {

// The least and the greatest remaining path of a minimum decycling set.
static_assert(has_range<sigma<2>, w<2>, least<1>, greatest<1>>);
static_assert(has_range<sigma<2>, w<3>, least<3>, greatest<3>>);
static_assert(has_range<sigma<2>, w<4>, least<5>, greatest<7>>);
static_assert(has_range<sigma<2>, w<5>, least<11>, greatest<12>>);
static_assert(has_range<sigma<2>, w<7>, least<25>, greatest<32>>);
static_assert(has_range<sigma<3>, w<2>, least<2>, greatest<2>>);
static_assert(has_range<sigma<3>, w<3>, least<6>, greatest<7>>);
static_assert(has_range<sigma<4>, w<2>, least<3>, greatest<3>>);

}  // namespace uhs::proofs
