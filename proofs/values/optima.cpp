// Proves: least path, size and density, by certificate | paths at 2:8, 4:4; a size at 2:6; a scheme at 2:3
#include <uhs/certificates/certificate.hpp>

namespace uhs::proofs {

// No binary minimum decycling set of 8-mers leaves fewer than 31 words, and one leaves 31.
constexpr std::int32_t binary_path[] = {
#include "optima/path-2-8.certificate"
};
static_assert(proves_optimum(binary_path, least_path_problem({.sigma = 2, .w = 8}), 31));

// For DNA 4-mers the least is 15.
constexpr std::int32_t dna_path[] = {
#include "optima/path-4-4.certificate"
};
static_assert(proves_optimum(dna_path, least_path_problem({.sigma = 4, .w = 4}), 15));

// It takes 19 binary 6-mers to hit every string of 11 letters.
constexpr std::int32_t smallest_set[] = {
#include "optima/size-2-6-11.certificate"
};
static_assert(proves_optimum(smallest_set, least_size_problem({.sigma = 2, .w = 6}, string_length{11}), 19));

// The best forward scheme for windows of three binary 3-mers has density 29/64.
constexpr std::int32_t best_scheme[] = {
#include "optima/scheme-2-3-3.certificate"
};
static_assert(proves_optimum(best_scheme, forward_scheme_problem({.sigma = 2, .w = 3, .k = 3}), 29));

}  // namespace uhs::proofs
