#pragma once

#include <cstddef>

namespace uhs::detail {

/// The 97.5% point of Student's t. A 95% interval reaches this many standard errors each way.
double students_t(std::size_t degrees);

}  // namespace uhs::detail
