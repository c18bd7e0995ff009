// Proves: least remaining path, by certificate | sigma 2: w 9..10
#include <uhs/certificates/certificate.hpp>

namespace uhs::proofs {

// The least remaining path of a binary minimum decycling set is 43 at w = 9,
constexpr std::int32_t path_9[] = {
#include "optima/path-2-9.certificate"
};
static_assert(proves_optimum(path_9, least_path_problem({.sigma = 2, .w = 9}), 43));

// and 54 at w = 10.
constexpr std::int32_t path_10[] = {
#include "optima/path-2-10.certificate"
};
static_assert(proves_optimum(path_10, least_path_problem({.sigma = 2, .w = 10}), 54));

}  // namespace uhs::proofs
