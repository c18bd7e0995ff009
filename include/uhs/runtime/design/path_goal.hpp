#pragma once

#include <cstdint>

namespace uhs {

enum class path_goal : std::uint8_t { shortest, longest };

}  // namespace uhs
