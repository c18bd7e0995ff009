// Has the compiler prove that an odd length has no minimum set that is the same on both strands.
#include "proof.hpp"

namespace uhs::proofs {

static_assert(is_proved<odd_lengths_miss_a_cycle>());

}  // namespace uhs::proofs
