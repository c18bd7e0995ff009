#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "atom.hpp"

namespace uhs::detail::levels {

/// Why a side rose.
struct cause {
  enum kind : std::uint8_t {
    decision,
    /// Two atoms. A weaker rise needs a `second` that is as much weaker.
    difference,
    /// Two atoms.
    pair,
    /// `first` is its place in the store.
    nogood
  };
  kind what = decision;
  atom first = 0;
  atom second = 0;
};

/// The bounds that hold, and how each came to. A rise is one entry however far it goes, where clauses would
/// set a literal for every level on the way.
class trail {
 public:
  /// An entry's number. Entry 0 stands for the bounds that the variables start with.
  using place = std::uint32_t;
  struct entry {
    atom now;
    atom before;
    place previous;
    /// The decisions made up to it.
    std::uint32_t depth;
    cause why;
  };

  /// Variable x runs from 0 to tops[x].
  explicit trail(std::span<const int> tops) : entries_(1), last_(2 * tops.size()) {
    for (variable x = 0; x < tops.size(); ++x)
      strongest_.insert(strongest_.end(), {at_least(x, 0), at_most(x, tops[x])});
  }

  std::size_t sides() const { return strongest_.size(); }
  atom strongest(side s) const { return strongest_[s]; }
  bool holds(atom a) const { return strongest_[side_of(a)] >= a; }
  bool fails(atom a) const { return holds(negated(a)); }
  bool is_open(atom a) const { return !holds(a) && !fails(a); }

  place size() const { return static_cast<place>(entries_.size()); }
  const entry& operator[](place at) const { return entries_[at]; }
  std::uint32_t depth() const { return static_cast<std::uint32_t>(decisions_.size()); }

  /// The atom must be open.
  void raise(atom a, cause why) {
    if (why.what == cause::decision) decisions_.push_back(size());
    const side s = side_of(a);
    entries_.push_back({a, strongest_[s], last_[s], depth(), why});
    last_[s] = size() - 1;
    strongest_[s] = a;
  }

  /// Where an atom that holds came to.
  place place_of(atom a) const {
    place at = last_[side_of(a)];
    while (at != 0 && entries_[at].before >= a) at = entries_[at].previous;
    return at;
  }

  /// Keeps this many decisions, and calls undone(entry) for all that goes.
  template <class Undone>
  void go_back(std::uint32_t kept, Undone&& undone) {
    if (kept >= depth()) return;
    for (const place end = decisions_[kept]; size() > end; entries_.pop_back()) {
      const entry& last = entries_.back();
      strongest_[side_of(last.now)] = last.before;
      last_[side_of(last.now)] = last.previous;
      undone(last);
    }
    decisions_.resize(kept);
  }

 private:
  std::vector<entry> entries_;
  std::vector<atom> strongest_;
  std::vector<place> last_;
  std::vector<place> decisions_;
};

}  // namespace uhs::detail::levels
