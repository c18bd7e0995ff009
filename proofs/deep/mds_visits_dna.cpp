// Proves: every set visited; histogram of paths | sigma 4: w 3
#include "measures/mds.hpp"

namespace uhs::proofs {

static_assert(has_histogram<sigma<4>, w<3>, least<9>, sets<2976, 4896, 2016, 96>>);

}  // namespace uhs::proofs
