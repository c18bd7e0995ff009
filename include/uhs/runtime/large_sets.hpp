#pragma once

// The named sets for large w: large_mykkeltveit, large_lifted, large_symmetric and the others.
#include <tools/runtime/large/lift.hpp>
#include <tools/runtime/large/named_sets.hpp>
#include <tools/runtime/large/symmetric.hpp>
