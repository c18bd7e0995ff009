// Proves: Champarnaud set: minimum, exact path | sigma 2: w 13..15; 3: 7..9; 4: 6..7
#include "measures/set.hpp"

namespace uhs::proofs {

static_assert(measures<champarnaud_path, sigma<2>, from_w<13>, values<209, 367, 415>>);
static_assert(measures<champarnaud_path, sigma<3>, from_w<7>, values<71, 168, 205>>);
static_assert(measures<champarnaud_path, sigma<4>, from_w<6>, values<119, 141>>);

}  // namespace uhs::proofs
