#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "nogoods.hpp"

namespace uhs::detail::levels {

/// Integers under differences, each of which holds on a condition, and under nogoods. It draws their
/// consequences, and can say what each rests on.
class constraints {
 public:
  explicit constraints(std::span<const int> tops)
      : bounds_(tops), nogoods_(bounds_), from_side_(bounds_.sides()), on_condition_(bounds_.sides()) {
    for (side s = 0; s < bounds_.sides(); ++s) propagated_.push_back(bounds_.strongest(s));
  }

  const trail& bounds() const { return bounds_; }
  nogoods& store() { return nogoods_; }
  /// A measure of the work so far that does not depend on the machine.
  std::uint64_t ticks() const { return ticks_; }

  /// If the condition holds, y >= x + by. The condition is of a variable from 0 to 1, and is still open.
  void add_difference(atom condition, variable x, variable y, int by) {
    const auto link = [&](atom from, atom to) {
      from_side_[side_of(from)].push_back({condition, to - from});
      on_condition_[side_of(condition)].push_back({side_of(from), to - from});
    };
    link(at_least(x, 0), at_least(y, by));
    link(at_most(y, by), at_most(x, 0));
  }

  /// One of the problem's own, before anything is propagated. False if it holds already.
  bool forbid(std::vector<atom> atoms) {
    if (std::ranges::any_of(atoms, [&](atom a) { return bounds_.fails(a); })) return true;
    std::erase_if(atoms, [&](atom a) { return bounds_.holds(a); });
    if (!atoms.empty()) learn(atoms, 0, false);
    return !atoms.empty();
  }

  /// A nogood of which all but the first atom hold. The second came to hold last.
  void learn(std::span<const atom> atoms, std::uint32_t glue) { learn(atoms, glue, true); }

  void decide(atom a) { bounds_.raise(a, {}); }

  void go_back(std::uint32_t depth) {
    bounds_.go_back(depth, [&](const trail::entry& undone) {
      atom& done = propagated_[side_of(undone.now)];
      done = std::min(done, undone.before);
    });
    next_ = std::min(next_, bounds_.size());
  }

  /// False at a conflict.
  [[gnu::flatten]] bool propagate() {
    while (next_ < bounds_.size()) {
      const side s = side_of(bounds_[next_++].now);
      const atom now = bounds_.strongest(s);
      const atom before = std::exchange(propagated_[s], now);
      if (before == now) continue;
      ticks_ += ticks_to_visit;
      for (const auto [condition, step] : from_side_[s]) {
        if (!follow(condition, now, now + step)) return false;
      }
      for (const auto [from, step] : on_condition_[s]) {
        if (!follow(now, bounds_.strongest(from), bounds_.strongest(from) + step)) return false;
      }
      if (const std::optional<nogoods::id> broken = nogoods_.propagate(before, now, bounds_, ticks_)) {
        nogoods_.note_use(*broken);
        conflict_.assign(nogoods_.atoms_of(*broken).begin(), nogoods_.atoms_of(*broken).end());
        return false;
      }
    }
    return true;
  }

  /// Atoms that hold, and cannot.
  std::span<const atom> conflict() const { return conflict_; }

  /// Calls visit(atom) for what `needed` rests on, for as long as that returns true. It came to hold at this
  /// place, which is no decision.
  template <class Visit>
  bool for_each_reason(trail::place at, atom needed, Visit&& visit) {
    const trail::entry& made = bounds_[at];
    if (made.why.what != cause::nogood)
      return visit(made.why.first) &&
             visit(made.why.second - (made.why.what == cause::difference ? made.now - needed : 0));
    for (const atom a : nogoods_.atoms_of(made.why.first)) {
      if (a != negated(made.now) && !visit(a)) return false;
    }
    return true;
  }

 private:
  static constexpr std::uint64_t ticks_to_visit = 24;

  /// A step is the distance from an atom to the one that it implies, modulo 2^32.
  struct conditional_step {
    atom condition;
    atom step;
  };
  struct step_from {
    side from;
    atom step;
  };

  void learn(std::span<const atom> atoms, std::uint32_t glue, bool is_unit) {
    if (atoms.size() == 1) return bounds_.raise(negated(atoms[0]), {cause::pair});
    const nogoods::id added = nogoods_.add(atoms, glue);
    if (is_unit) bounds_.raise(negated(atoms[0]), {cause::nogood, added});
  }

  /// `from` holds, and on this condition it implies `to`.
  bool follow(atom condition, atom from, atom to) {
    if (bounds_.holds(to)) return true;
    if (!bounds_.fails(to)) {
      if (bounds_.holds(condition)) bounds_.raise(to, {cause::difference, condition, from});
      return true;
    }
    if (bounds_.fails(condition)) return true;
    // The weakest atom of that side which still clashes.
    const atom against = bounds_.strongest(side_of(negated(to)));
    const atom enough = from - (against - negated(to));
    if (bounds_.holds(condition)) {
      conflict_ = {condition, enough, against};
      return false;
    }
    bounds_.raise(negated(condition), {cause::pair, enough, against});
    return true;
  }

  trail bounds_;
  nogoods nogoods_;
  std::vector<std::vector<conditional_step>> from_side_;
  std::vector<std::vector<step_from>> on_condition_;
  /// For each side, the strongest atom whose consequences have been drawn.
  std::vector<atom> propagated_;
  trail::place next_ = 1;
  std::vector<atom> conflict_;
  std::uint64_t ticks_ = 0;
};

}  // namespace uhs::detail::levels
