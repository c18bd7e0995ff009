#pragma once

#if __has_include(<version>)
#include <version>
#endif

#if __cplusplus < 202002L || !defined(__SIZEOF_INT128__) || (!defined(__clang__) && __GNUC__ < 12) || \
    (defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE < 12)
#error \
    "uhs needs -std=c++20, a 64-bit target, and GCC 12 or later, or Clang with libc++ or that GCC's library"
#define UHS_UNSUPPORTED
#endif
