#include <uhs/runtime/system/lanes.hpp>  // Moved.
