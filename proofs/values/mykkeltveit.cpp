// Proves: Mykkeltveit set: minimum, exact path, bounds | sigma 2: w 2..12; 3: 2..6; 4: 2..5
#include "measures/set.hpp"

namespace uhs::proofs {

// The Mykkeltveit set is a minimum decycling set, and leaves these paths.
static_assert(mykkeltveit_leaves<sigma<2>, from_w<2>, values<1, 3, 5, 11, 13, 27, 33, 55, 69, 89, 107>>);
static_assert(mykkeltveit_leaves<sigma<3>, from_w<2>, values<2, 6, 11, 26, 36>>);
static_assert(mykkeltveit_leaves<sigma<4>, from_w<2>, values<3, 9, 17, 41>>);

}  // namespace uhs::proofs
