// Has the compiler prove the path and the size of a lift.
#include "minimum.hpp"
#include "path.hpp"

namespace uhs::proofs {

static_assert(is_proved<lift_upper>());
static_assert(is_proved<lift_is_minimum>());

}  // namespace uhs::proofs
