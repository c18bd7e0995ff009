// Has the compiler prove the lower bound of Theorem 3.
#include "lower_bound.hpp"

namespace uhs::proofs {

static_assert(is_proved<theorem_3_lower>());

}  // namespace uhs::proofs
