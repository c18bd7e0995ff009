#pragma once

#include <vector>

#include "../output/verdicts.hpp"

namespace uhs::cli {

/// The catalogue. Each entry points to its check.
std::vector<claims::listed_section> paper_sections();

/// Fills in each cell's verdict, on all threads.
void check_each(std::vector<claim_cell>& cells);

}  // namespace uhs::cli
