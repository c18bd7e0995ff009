#pragma once

#include <uhs/exact/big_integer.hpp>  // Released code may reach big_integer through this header.
#include <uhs/exact/fixed_point.hpp>
