#pragma once

/// The library for proofs that count. Derive from `counting`, or from `words` to have an alphabet too.
#include <uhs/proving/counting/necklaces.hpp>
#include <uhs/proving/counting/searches.hpp>
#include <uhs/proving/counting/words.hpp>
