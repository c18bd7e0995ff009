#include <tools/runtime/system/progress.hpp>  // progress_line and progress_pause.
