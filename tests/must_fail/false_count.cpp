#include "measures/mds.hpp"

static_assert(uhs::proofs::takes_values<uhs::proofs::mds_count, 2, 4, 30, 29>);
