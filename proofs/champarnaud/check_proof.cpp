// Has the compiler prove that the path of Champarnaud's set is exponential.
#include "length.hpp"

namespace uhs::proofs {

static_assert(is_proved<champarnaud_lower>());

}  // namespace uhs::proofs
