// Proves: Mykkeltveit set: minimum, exact path, bounds | sigma 2: w 2..12; 3: 2..6; 4: 2..5
#include "set_measures.hpp"

namespace uhs::proofs {

// sigma, first w, remaining paths...
static_assert(mykkeltveit_leaves<2, 2, 1, 3, 5, 11, 13, 27, 33, 55, 69, 89, 107>);
static_assert(mykkeltveit_leaves<3, 2, 2, 6, 11, 26, 36>);
static_assert(mykkeltveit_leaves<4, 2, 3, 9, 17, 41>);

}  // namespace uhs::proofs
