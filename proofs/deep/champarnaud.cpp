// Proves: Champarnaud set: minimum, exact path | sigma 2: w 13..15; 3: 7..9; 4: 6..7
#include "set_measures.hpp"

namespace uhs::proofs {

// sigma, first w, remaining paths...
static_assert(takes_values<champarnaud_path, 2, 13, 209, 367, 415>);
static_assert(takes_values<champarnaud_path, 3, 7, 71, 168, 205>);
static_assert(takes_values<champarnaud_path, 4, 6, 119, 141>);

}  // namespace uhs::proofs
