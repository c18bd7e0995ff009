#include <uhs/runtime/system/cpu.hpp>  // Moved.
