#pragma once

#include <span>

#include <tools/runtime/design/started_set.hpp>
#include <tools/runtime/design/terms.hpp>
#include <tools/runtime/solve/solution.hpp>

/// The searches for small sets and exact optima.
namespace uhs::cli {

/// The memory to make or read a starting set, and to extend it.
std::uint64_t bytes_to_extend(shape s, string_length length);
started_set extend_set(const word_set& start, string_length length, bool on_both_strands,
                       const search_budget& budget);
/// The same, with a start of its own choice.
started_set design_set(shape s, string_length length, bool on_both_strands, const search_budget& budget);

/// The Mykkeltveit set, as a witness.
std::vector<std::int32_t> plain_start(const problem& asked);
/// solve(), showing the bounds as they close. Without the solver, throws limit_error.
solution solve_with_progress(const problem& asked, const solve_options& options);

certificate_verdict verdict_on(std::span<const std::int32_t> certificate);

}  // namespace uhs::cli
