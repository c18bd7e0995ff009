// Proves: Mykkeltveit set, greatest rotation at the origin | sigma 2: w 2..12; 3: 2..6; 4: 2..5
#include "set_measures.hpp"

namespace uhs::proofs {

// sigma, first w, remaining paths...
static_assert(
    takes_values<mykkeltveit_greatest_rotation_path, 2, 2, 1, 3, 7, 11, 21, 27, 43, 55, 83, 89, 141>);
static_assert(takes_values<mykkeltveit_greatest_rotation_path, 3, 2, 2, 6, 14, 26, 54>);
static_assert(takes_values<mykkeltveit_greatest_rotation_path, 4, 2, 3, 9, 21, 41>);

}  // namespace uhs::proofs
