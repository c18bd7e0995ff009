// Proves: mod-sampling is forward | sigma 2, w 3, k 9, on all contexts; one random order
#include <uhs/schemes/contexts.hpp>
#include <uhs/schemes/mod_scheme.hpp>

namespace uhs::proofs {

// The least shape that can fail: with w = 2 every scheme is forward, and with a shorter k it is a minimizer.
constexpr window_shape least_shape{.sigma = 2, .w = 3, .k = 9};
static_assert(mod_length(least_shape) == 6);
static_assert(is_forward(tabulate(mod_scheme(least_shape, random_order{}))));

}  // namespace uhs::proofs
