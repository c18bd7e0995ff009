// Has the compiler prove Lemmas 8 to 11 and the upper bound of Theorem 3.
#include "upper_bound.hpp"

namespace uhs::proofs {

static_assert(is_proved<theorem_3_upper>());

}  // namespace uhs::proofs
