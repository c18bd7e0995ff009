#pragma once

#include <uhs/exact/unit_circle.hpp>  // Released code may reach big_integer through this header.
#include <uhs/sets/complex_plane.hpp>
