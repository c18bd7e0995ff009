#pragma once

#include <vector>

#include <uhs/proving/listing.hpp>

/// Apart from the command that prints them, which then rebuilds quickly.
namespace uhs::cli {

/// Runs the proofs again, which takes milliseconds.
std::vector<logic::listed_result> paper_theorems();
/// Those that any of the theorems uses.
std::vector<logic::listed_statements> axioms_of(const std::vector<logic::listed_result>& chosen);

}  // namespace uhs::cli
