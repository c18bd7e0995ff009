// Proves: Mykkeltveit set: minimum, exact path, bounds | sigma 2: w 13..15; 3: 7..9; 4: 6..7
#include "set_measures.hpp"

namespace uhs::proofs {

// sigma, first w, remaining paths...
static_assert(mykkeltveit_leaves<2, 13, 143, 187, 219>);
static_assert(mykkeltveit_leaves<3, 7, 65, 82, 140>);
static_assert(mykkeltveit_leaves<4, 6, 65, 111>);

}  // namespace uhs::proofs
