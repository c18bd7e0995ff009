#pragma once

#include <type_traits>

namespace uhs::proofs {

/// Whether calling a lambda without captures is no constant expression, as when it throws.
template <class F>
constexpr bool refuses(F) {
  return !requires { typename std::bool_constant<(static_cast<void>(F{}()), true)>; };
}

}  // namespace uhs::proofs
