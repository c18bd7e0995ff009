#pragma once

#include <vector>

namespace uhs::detail {

/// std::vector, for constexpr functions. Before GCC 14, that of -D_GLIBCXX_DEBUG is not constexpr, so this is
/// then the unchecked class that it derives from, and converts to and from.
#if defined(_GLIBCXX_DEBUG) && _GLIBCXX_RELEASE < 14
template <class T>
using constexpr_vector = std::_GLIBCXX_STD_C::vector<T>;
#else
template <class T>
using constexpr_vector = std::vector<T>;
#endif

}  // namespace uhs::detail
