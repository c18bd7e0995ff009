#pragma once

#include <span>

#include <uhs/certificates/formula.hpp>

namespace uhs::detail {

/// Checks a list of steps, each `n, n literals, m, m hints`, that ends with the empty clause. With a step's
/// literals false, each hint but the last must leave one literal open, which then becomes true, and the last
/// none. Hint h > 0 is clause h - 1 of the formula, and -h is the h-th step. A step of one literal stays true
/// for good.
class refutation_checker {
 public:
  constexpr refutation_checker(const formula& clauses, std::span<const std::int32_t> steps)
      : formula_(clauses),
        first_(steps.data()),
        end_(first_ + steps.size()),
        variables_(clauses.variables()),
        truths_(2 * static_cast<std::size_t>(variables_) + 1),
        starts_(steps.size() / 3 + 1) {}

  constexpr bool refutes() {
    for (const std::int32_t* at = first_; at != end_;) {
      const std::int32_t* const hints = after_list(at);
      const std::int32_t* const next = after_list(hints);
      if (next == nullptr || !follows(at, hints, next)) return false;
      if (*at == 0) return next == end_;
      if (*at == 1) true_until_[at[1]] = always;
      starts_[static_cast<std::size_t>(steps_++)] = at - first_;
      at = next;
    }
    return false;
  }

 private:
  /// Null if the list does not fit.
  constexpr const std::int32_t* after_list(const std::int32_t* list) const {
    return list == nullptr || list == end_ || *list < 0 || *list >= end_ - list ? nullptr : list + *list + 1;
  }

  constexpr bool follows(const std::int32_t* step, const std::int32_t* hints, const std::int32_t* end) {
    const std::int32_t now = steps_ + 1;
    std::int32_t* const true_until = true_until_;
    for (const std::int32_t* at = step + 1; at != hints; ++at) {
      if (*at == 0 || *at > variables_ || *at < -variables_) return false;
      if (true_until[-*at] < now) true_until[-*at] = now;
    }
    literal made[longest_clause] = {};
    for (const std::int32_t* hint = hints + 1; hint != end; ++hint) {
      if (*hint == 0 || *hint > formula_.clauses() || *hint < -steps_) return false;
      const literal* at = *hint > 0 ? made : first_ + starts_[static_cast<std::size_t>(-*hint - 1)] + 1;
      const literal* const past = *hint > 0 ? made + formula_.clause(*hint - 1, made) : at + at[-1];
      literal open = 0;
      for (; at != past; ++at) {
        if (*at == always) return false;
        if (*at == never || *at == open || true_until[-*at] >= now) continue;
        if (open != 0) return false;
        open = *at;
      }
      if (open == 0) return hint + 1 == end;
      if (true_until[open] < now) true_until[open] = now;
    }
    return false;
  }

  const formula& formula_;
  const std::int32_t* first_;
  const std::int32_t* end_;
  std::int64_t variables_;
  /// For each literal, the last step in which it is known to be true. Nothing need be undone between steps.
  buffer<std::int32_t> truths_;
  std::int32_t* true_until_ = truths_.data() + variables_;
  buffer<std::ptrdiff_t> starts_;
  std::int32_t steps_ = 0;
};

}  // namespace uhs::detail
