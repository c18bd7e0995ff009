// Has the compiler prove that the Mykkeltveit set is minimum.
#include "minimum.hpp"
#include "pairs.hpp"

namespace uhs::proofs {

static_assert(is_proved<theorem_3_minimum>());
static_assert(is_proved<theorem_3_pairs>());

}  // namespace uhs::proofs
