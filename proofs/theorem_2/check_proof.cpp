// Has the compiler prove Theorem 2.
#include "path.hpp"
#include "scheme.hpp"
#include "size.hpp"

namespace uhs::proofs {

static_assert(is_proved<theorem_2_at_most>());
static_assert(is_proved<theorem_2_attained>());
static_assert(is_proved<theorem_2_size>());
static_assert(is_proved<theorem_2_scheme>());

}  // namespace uhs::proofs
