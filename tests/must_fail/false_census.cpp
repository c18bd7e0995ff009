#include "measures/mds.hpp"

namespace uhs::proofs {
static_assert(has_census<sigma<2>, w<4>, sets<31>, components<4>>);
}
