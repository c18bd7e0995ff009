// Section 4. Other hitting sets, and other minimum decycling sets.
#include <uhs/claims/discussion/section.hpp>
#include <uhs/claims/prove_claim.hpp>

namespace uhs::proofs {
using namespace claims;

// Some hitting set is no scheme's set of charged contexts.
static_assert(holds<discussion, uhs_without_scheme>("sigma = 2, w = 2"));
// There are 2, 4, 30 and 28 binary minimum decycling sets for w = 2..5. ../values/ goes on to w = 7.
static_assert(holds<discussion, mds_counts>("sigma = 2, w = 2..5"));
// Remark: with Mykkeltveit's own weights the remaining path grows about as w^3.
static_assert(holds<discussion, original_growth>("sigma = 2, w = 8"));
// Champarnaud's set is a minimum decycling set.
static_assert(holds<discussion, champarnaud_minimum>("sigma = 2, w = 1..7; sigma = 3, w = 1..4"));
// Remark: for two letters it leaves a path at least as long as Mykkeltveit's.
static_assert(holds<discussion, champarnaud_longer>("sigma = 2, w = 2..7"));
// For three and four letters it can leave a shorter one.
static_assert(holds<discussion, champarnaud_longer_erratum>("sigma = 3..4, w = 5"));

}  // namespace uhs::proofs
