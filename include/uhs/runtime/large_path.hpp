#include <tools/runtime/large/paths.hpp>  // large_analyse: the remaining path of a large set.
