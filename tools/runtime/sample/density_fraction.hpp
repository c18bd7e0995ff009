#pragma once

#include <cstdint>

#include <uhs/exact/big_integer.hpp>
#include <uhs/exact/fraction.hpp>

namespace uhs {

using big_fraction = basic_fraction<big_integer>;

/// Exact densities try every context, up to this many.
inline constexpr std::uint64_t max_exact_contexts = std::uint64_t{1} << 28;

}  // namespace uhs
