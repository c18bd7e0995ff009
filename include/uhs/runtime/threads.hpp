#include <uhs/runtime/system/threads.hpp>  // Moved.
