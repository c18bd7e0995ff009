#include <uhs/runtime/survey/all_pairs.hpp>  // Moved.
