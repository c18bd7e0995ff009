// Proves: Mykkeltveit set, greatest rotation at the origin | sigma 2: w 13..15; 3: 7..9; 4: 6..7
#include "measures/set.hpp"

namespace uhs::proofs {

static_assert(measures<mykkeltveit_greatest_rotation_path, sigma<2>, from_w<13>, values<143, 215, 225>>);
static_assert(measures<mykkeltveit_greatest_rotation_path, sigma<3>, from_w<7>, values<65, 97, 140>>);
static_assert(measures<mykkeltveit_greatest_rotation_path, sigma<4>, from_w<6>, values<89, 111>>);

}  // namespace uhs::proofs
