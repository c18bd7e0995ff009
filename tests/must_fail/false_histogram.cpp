#include "measures/mds.hpp"

namespace uhs::proofs {
static_assert(has_histogram<sigma<2>, w<4>, least<5>, sets<10, 5, 15>>);
}
