#include <uhs/runtime/system/posix_file.hpp>  // Moved.
