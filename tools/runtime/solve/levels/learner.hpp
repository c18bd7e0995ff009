#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "activity.hpp"
#include "constraints.hpp"

namespace uhs::detail::levels {

/// Traces a conflict back to a nogood with one atom of the deepest decision. It asks of each rise only as
/// much as the conflict needs, so the nogood is one that a solver of clauses could have learned.
class learner {
 public:
  learner(constraints& problem, activity& order)
      : problem_(problem), bounds_(problem.bounds()), order_(order), in_nogood_(bounds_.sides()) {}

  /// False if the conflict rests on no decision.
  [[gnu::flatten]] bool trace() {
    std::uint32_t deepest = 0;
    for (const atom a : problem_.conflict()) deepest = std::max(deepest, depth_of(a));
    if (deepest == 0) return false;
    if (notes_.size() < bounds_.size()) notes_.resize(2 * std::size_t{bounds_.size()});
    if (depth_stamps_.size() <= deepest) depth_stamps_.resize(2 * std::size_t{deepest});
    nogood_.assign(1, resolve(deepest));
    add_those_not_implied();
    measure();
    return true;
  }

  /// The atom of the deepest decision is first, and the next deepest second.
  std::span<const atom> nogood() const { return nogood_; }
  std::uint32_t glue() const { return glue_; }
  /// At this depth all but its first atom hold.
  std::uint32_t depth_to_go_back_to() const { return nogood_.size() == 1 ? 0 : depth_of(nogood_[1]); }

 private:
  /// On one entry of the trail; each is an atom of it, or 0.
  struct note {
    atom needed = 0;
    atom implied = 0;
    atom not_implied = 0;
  };
  struct member {
    atom strongest = 0;
    trail::place at = 0;
  };

  std::uint32_t depth_of(atom a) const { return bounds_[bounds_.place_of(a)].depth; }

  /// Gives the one atom that is left of this depth. Those of lesser depths go to `earlier_`.
  atom resolve(std::uint32_t depth) {
    earlier_.clear();
    std::size_t unresolved = 0;
    const auto need = [&](atom a) {
      const trail::place at = bounds_.place_of(a);
      if (bounds_[at].depth == 0) return true;
      if (notes_[at].needed == 0 && bounds_[at].depth == depth) ++unresolved;
      if (notes_[at].needed == 0 && bounds_[at].depth != depth) earlier_.push_back(at);
      notes_[at].needed = std::max(notes_[at].needed, a);
      return true;
    };
    for (const atom a : problem_.conflict()) need(a);
    for (trail::place at = bounds_.size() - 1;; --at) {
      if (notes_[at].needed == 0) continue;
      const atom a = std::exchange(notes_[at].needed, 0);
      order_.bump(a);
      if (--unresolved == 0) return a;
      if (bounds_[at].why.what == cause::nogood) problem_.store().note_use(bounds_[at].why.first);
      problem_.for_each_reason(at, a, need);
    }
  }

  void add_those_not_implied() {
    ++stamp_;
    for (const trail::place at : earlier_) {
      member& known = in_nogood_[side_of(notes_[at].needed)];
      if (notes_[at].needed > known.strongest) known = {notes_[at].needed, at};
      depth_stamps_[bounds_[at].depth] = stamp_;
    }
    noted_ = earlier_;
    for (const trail::place at : earlier_) {
      const atom a = notes_[at].needed;
      if (in_nogood_[side_of(a)].at != at || side_of(a) == side_of(nogood_[0]) || is_implied(at, a, 0))
        continue;
      nogood_.push_back(a);
      order_.bump(a);
    }
    for (const trail::place at : earlier_) in_nogood_[side_of(notes_[at].needed)] = {};
    for (const trail::place at : noted_) notes_[at] = {};
  }

  /// By atoms of the nogood that came to hold before it.
  [[gnu::noinline, gnu::flatten]] bool is_implied(trail::place at, atom a, unsigned steps) {
    constexpr unsigned most_steps = 200;
    if (bounds_[at].why.what == cause::decision || steps > most_steps) return false;
    return problem_.for_each_reason(at, a, [&](atom reason) {
      const member known = in_nogood_[side_of(reason)];
      if (known.strongest >= reason && known.at < at) return true;
      const trail::place its = bounds_.place_of(reason);
      note& found = notes_[its];
      if (bounds_[its].depth == 0 || found.implied >= reason) return true;
      if (depth_stamps_[bounds_[its].depth] != stamp_ ||
          (found.not_implied != 0 && found.not_implied <= reason))
        return false;
      noted_.push_back(its);
      const bool follows = is_implied(its, reason, steps + 1);
      (follows ? found.implied : found.not_implied) = reason;
      return follows;
    });
  }

  void measure() {
    ++stamp_;
    glue_ = 1;
    std::uint32_t deepest = 0;
    for (std::size_t i = 1; i < nogood_.size(); ++i) {
      const std::uint32_t depth = depth_of(nogood_[i]);
      glue_ += std::exchange(depth_stamps_[depth], stamp_) != stamp_ ? 1U : 0U;
      if (depth > deepest) std::swap(nogood_[1], nogood_[i]);
      deepest = std::max(deepest, depth);
    }
  }

  constraints& problem_;
  const trail& bounds_;
  activity& order_;
  std::vector<atom> nogood_;
  std::uint32_t glue_ = 0;
  std::vector<note> notes_;
  std::vector<trail::place> noted_;
  std::vector<trail::place> earlier_;
  /// By side.
  std::vector<member> in_nogood_;
  std::vector<std::uint64_t> depth_stamps_;
  std::uint64_t stamp_ = 0;
};

}  // namespace uhs::detail::levels
