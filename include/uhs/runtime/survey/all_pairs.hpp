#include <uhs/runtime/design/all_pairs.hpp>  // Moved.
