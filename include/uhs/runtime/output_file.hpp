#include <uhs/runtime/safe_output.hpp>  // Moved.
