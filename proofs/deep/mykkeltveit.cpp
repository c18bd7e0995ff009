// Proves: Mykkeltveit set: minimum, exact path, bounds | sigma 2: w 13..15; 3: 7..9; 4: 6..7
#include "measures/set.hpp"

namespace uhs::proofs {

static_assert(mykkeltveit_leaves<sigma<2>, from_w<13>, values<143, 187, 219>>);
static_assert(mykkeltveit_leaves<sigma<3>, from_w<7>, values<65, 82, 140>>);
static_assert(mykkeltveit_leaves<sigma<4>, from_w<6>, values<65, 111>>);

}  // namespace uhs::proofs
