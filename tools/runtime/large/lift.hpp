#pragma once

#include <uhs/core/word_set.hpp>

namespace uhs::detail {

/// large_lift(), of a set that is known to be decycling.
word_set large_lift_unchecked(word_set binary, unsigned sigma);

}  // namespace uhs::detail
