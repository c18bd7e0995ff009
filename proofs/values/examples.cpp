// Proves: least densities, sizes by automaton, lengths of long paths | single cells; see the file
#include <uhs/sets/automaton.hpp>
#include <uhs/sets/long_path.hpp>

#include "measures/scheme.hpp"

namespace uhs::proofs {

// The fewest contexts that a local scheme can charge.
static_assert(measures<fewest_charged_contexts, sigma<2>, from_w<2>, values<6>>);   // 3/4
static_assert(measures<fewest_charged_contexts, sigma<3>, from_w<2>, values<19>>);  // 19/27
static_assert(density(tabulate(minimizer_scheme({2, 4, 3}, lexicographic_order{}))) == fraction(31, 64));

static_assert(forbidden_size<std::int64_t>({2, 27}) == 34068661);
// For sigma = 2 and d = 2 the root is half the golden ratio, 0.80901...
static_assert(zero_run_automaton<int128>{2, 2}.dominant_root(10).first == fraction(828, 1024));

// The words on two of the long paths.
static_assert(even_long_path(16, 2).words() == 34);
static_assert(even_long_path(40, 5).words() == 205);

}  // namespace uhs::proofs
