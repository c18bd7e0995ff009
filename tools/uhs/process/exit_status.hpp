#pragma once

#include <cstdint>

namespace uhs::cli {

enum class exit_status : std::uint8_t { holds = 0, does_not_hold = 1, bad_input = 2, past_limit = 3 };

}  // namespace uhs::cli
