#pragma once

#include <uhs/exact/circle_signs.hpp>
#include <uhs/exact/enclosure.hpp>  // Released code may reach big_integer through this header.
