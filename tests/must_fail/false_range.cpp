#include "measures/mds.hpp"

namespace uhs::proofs {
static_assert(has_range<sigma<2>, w<4>, least<4>, greatest<8>>);
}
