#pragma once

#include <cstdint>

#include <uhs/core/shape.hpp>

namespace uhs {

/// Of a word_set.
inline std::uint64_t table_bytes(shape s) { return word_count(s) / 8; }

}  // namespace uhs
