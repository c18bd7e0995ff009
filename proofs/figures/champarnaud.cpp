// Proves: Champarnaud set: minimum, exact path | sigma 2: w 2..12; 3: 2..6; 4: 2..5
#include "set_measures.hpp"

namespace uhs::proofs {

// sigma, first w, remaining paths...
static_assert(takes_values<champarnaud_path, 2, 2, 1, 3, 7, 11, 21, 27, 47, 57, 94, 112, 190>);
static_assert(takes_values<champarnaud_path, 3, 2, 2, 6, 16, 24, 58>);
static_assert(takes_values<champarnaud_path, 4, 2, 3, 9, 27, 39>);

}  // namespace uhs::proofs
