#pragma once

#include <stdexcept>

#include <uhs/core/requirements.hpp>
#ifdef UHS_UNSUPPORTED
// A compiler goes on after #error, for pages. A missing file stops it.
#include "see the error above"
#endif

namespace uhs {

/// The request makes no sense, or a file is malformed. In a constant expression, a compile error.
struct input_error : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

/// The request makes sense, but is past a stated limit or this machine's means.
struct limit_error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace uhs
