#pragma once

// Gives rolling_mykkeltveit. Released code may reach big_integer through this header.
#include <uhs/sets/embedding.hpp>
#include <uhs/sets/rolling_rule.hpp>
