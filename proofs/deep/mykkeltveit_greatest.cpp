// Proves: Mykkeltveit set, greatest rotation at the origin | sigma 2: w 13..15; 3: 7..9; 4: 6..7
#include "set_measures.hpp"

namespace uhs::proofs {

// sigma, first w, remaining paths...
static_assert(takes_values<mykkeltveit_greatest_rotation_path, 2, 13, 143, 215, 225>);
static_assert(takes_values<mykkeltveit_greatest_rotation_path, 3, 7, 65, 97, 140>);
static_assert(takes_values<mykkeltveit_greatest_rotation_path, 4, 6, 89, 111>);

}  // namespace uhs::proofs
