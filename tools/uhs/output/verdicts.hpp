#pragma once

#include <optional>
#include <string>
#include <vector>

#include <uhs/runtime/checks.hpp>

namespace uhs::cli {

std::string skip_reason(const verdict& found);

/// A claim's cells lie together. Counterexamples are spelled in `symbols`, or else in digits.
std::string verdicts_table(const std::vector<claim_cell>& cells, const std::optional<std::string>& symbols);
std::string verdicts_json(const std::vector<claim_cell>& cells, const std::optional<std::string>& symbols);

}  // namespace uhs::cli
