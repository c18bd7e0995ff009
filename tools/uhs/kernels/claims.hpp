#pragma once

#include <vector>

#include <uhs/claims/listing.hpp>

namespace uhs::cli {

/// The catalogue. Each entry points to its check.
std::vector<claims::listed_section> paper_sections();

}  // namespace uhs::cli
