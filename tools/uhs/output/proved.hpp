#pragma once

#include <vector>

#include <uhs/proving/listing.hpp>

namespace uhs::cli {

/// Runs every proof of proofs/ again.
std::vector<logic::listed_result> proved_theorems();

}  // namespace uhs::cli
