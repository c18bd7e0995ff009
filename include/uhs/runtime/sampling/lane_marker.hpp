#include <uhs/runtime/sampling/kernels.hpp>  // Moved.
