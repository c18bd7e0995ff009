#pragma once

/// marks a function in which a profile shows that a job spends its time. GCC optimises it fully
/// whatever the level of the rest, which can then be low. Clang cannot, and needs -O2 throughout.
#if defined(__OPTIMIZE__) && !defined(__clang__)
#define UHS_HOT gnu::optimize("O3")
#else
#define UHS_HOT
#endif
