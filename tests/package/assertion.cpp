#include <uhs/uhs.hpp>

// Past the compilers' default limits, so it shows that the target carries its own.
static_assert(uhs::remaining_path(uhs::mykkeltveit({.sigma = 2, .w = 14})) == 187U);
