#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>

#include <uhs/certificates/formula.hpp>
#include "../system/machine.hpp"

namespace uhs::detail {

/// Refuses a question that will not fit in memory, before it is put to a solver.
class solver_memory {
 public:
  solver_memory(const problem& asked, bool logs_proofs, bool trims_proofs)
      : asked_(asked), logs_proofs_(logs_proofs), trims_proofs_(trims_proofs) {}

  /// For a question beside the one that is open. A refusal names what any two need that may still be asked,
  /// from `lowest` to `highest`, so that it is the last.
  void require_room(std::int64_t at_most, std::optional<std::int64_t> beside, std::int64_t lowest,
                    std::int64_t highest, const std::function<bool(std::int64_t)>& may_be_asked) const {
    const std::uint64_t own = bytes_for(at_most);
    const std::uint64_t other = beside ? bytes_for(*beside) : 0;
    if (own + other <= room_) return;
    // A formula grows with its value, but shrinks where a scheme's counter turns to shorter necklaces.
    const auto is_before_turn = [&](std::int64_t value) {
      return may_be_asked(value) && cycle_length_for(asked_, value) == cycle_length_for(asked_, lowest);
    };
    require_memory(2 * std::max({own, other, bytes_for(last_to_ask(lowest, highest, is_before_turn)),
                                 bytes_for(last_to_ask(lowest, highest, may_be_asked))}),
                   asked_.counted());
  }

 private:
  /// With room for tables that double, and for the lemmas of some minutes. Those and the proof have no bound.
  std::uint64_t bytes_for(std::int64_t at_most) const {
    const formula clauses(asked_, at_most);
    // A path's solver holds no clauses, but the trimmer of its proof does.
    const auto solving = static_cast<std::uint64_t>(
        asked_.kind == problem_kind::path && !trims_proofs_
            ? 40 * clauses.variables() + 2000 * static_cast<std::int64_t>(word_count(asked_.counted()))
            : 150 * clauses.clauses() + 300 * clauses.variables());
    const std::uint64_t lemmas = std::min<std::uint64_t>(40 * solving, 24 << 20);
    return solving + (logs_proofs_ ? 4 : 1) * lemmas;
  }

  static std::int64_t last_to_ask(std::int64_t within, std::int64_t highest,
                                  const std::function<bool(std::int64_t)>& may_be_asked) {
    while (within < highest) {
      const std::int64_t middle = (within + highest + 1) / 2;
      if (may_be_asked(middle)) {
        within = middle;
      } else {
        highest = middle - 1;
      }
    }
    return within;
  }

  problem asked_;
  bool logs_proofs_;
  bool trims_proofs_;
  std::uint64_t room_ = available_memory();
};

}  // namespace uhs::detail
