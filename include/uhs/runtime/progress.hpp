#include <uhs/runtime/system/progress.hpp>  // Moved.
