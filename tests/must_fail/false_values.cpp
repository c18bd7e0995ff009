#include "measures/mds.hpp"

namespace uhs::proofs {
static_assert(measures<mds_count, sigma<2>, from_w<2>, values<2, 5, 31, 29>>);
}
