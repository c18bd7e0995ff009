// Proves: Mykkeltveit set, greatest rotation at the origin | sigma 2: w 2..12; 3: 2..6; 4: 2..5
#include "measures/set.hpp"

namespace uhs::proofs {

// The other pick at the origin leaves other paths.
static_assert(measures<mykkeltveit_greatest_rotation_path, sigma<2>, from_w<2>,
                       values<1, 3, 7, 11, 21, 27, 43, 55, 83, 89, 141>>);
static_assert(measures<mykkeltveit_greatest_rotation_path, sigma<3>, from_w<2>, values<2, 6, 14, 26, 54>>);
static_assert(measures<mykkeltveit_greatest_rotation_path, sigma<4>, from_w<2>, values<3, 9, 21, 41>>);

}  // namespace uhs::proofs
