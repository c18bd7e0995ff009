// Has the compiler hold the definitions to the charged contexts of the library.
#include "tie.hpp"

namespace uhs::proofs {

static_assert(describes<"charged_contexts", local_contexts_tie<>, "2:2..3 3:2">);

static_assert(describes<"charged_forward_contexts", forward_contexts_tie<>, "2:2..3">);

}  // namespace uhs::proofs
