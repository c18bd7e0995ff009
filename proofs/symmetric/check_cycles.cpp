// Has the compiler prove that the set of Oleksiy Babanskyy is decycling.
#include "cycles.hpp"

namespace uhs::proofs {

static_assert(is_proved<symmetric_cycles>());

}  // namespace uhs::proofs
