#include <uhs/runtime/system/large_table.hpp>  // Moved.
