// Proves: Champarnaud set: minimum, exact path | sigma 2: w 2..12; 3: 2..6; 4: 2..5
#include "measures/set.hpp"

namespace uhs::proofs {

// Champarnaud's set is a minimum decycling set, and leaves these paths.
static_assert(
    measures<champarnaud_path, sigma<2>, from_w<2>, values<1, 3, 7, 11, 21, 27, 47, 57, 94, 112, 190>>);
static_assert(measures<champarnaud_path, sigma<3>, from_w<2>, values<2, 6, 16, 24, 58>>);
static_assert(measures<champarnaud_path, sigma<4>, from_w<2>, values<3, 9, 27, 39>>);

}  // namespace uhs::proofs
