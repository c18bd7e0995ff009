// Has the compiler prove Theorem 1.
#include "proof.hpp"

namespace uhs::proofs {

static_assert(is_proved<theorem_1_local>());
static_assert(is_proved<theorem_1_forward>());

}  // namespace uhs::proofs
