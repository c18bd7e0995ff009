// Has the compiler prove that the set of Oleksiy Babanskyy is minimum, and the same on both strands.
#include "minimum.hpp"

namespace uhs::proofs {

static_assert(is_proved<symmetric_minimum>());

}  // namespace uhs::proofs
