#include <uhs/runtime/survey/format_1/units.hpp>  // Moved.
