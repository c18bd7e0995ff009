#include <uhs/runtime/system/blocks.hpp>  // Moved.
