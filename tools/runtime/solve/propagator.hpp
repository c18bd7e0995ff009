#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "level_clauses.hpp"

namespace uhs::detail {

/// Unit propagation by two watched literals, over clauses that come and go. Those marked as core are tried
/// first, which keeps a proof to the clauses that it has used already. The clauses on a path's levels are
/// not watched, but left to level_clauses.
class propagator {
 public:
  propagator(const problem& asked, const formula& clauses)
      : trail_(static_cast<std::size_t>(clauses.variables())),
        levels_(asked, clauses),
        watches_(4 * static_cast<std::size_t>(clauses.variables()) + 4),
        was_watched_(watches_.size()) {}

  clause_id store(std::span<const literal> literals) {
    clauses_.push_back({arena_.size(), static_cast<std::uint32_t>(literals.size()), false, false});
    arena_.insert(arena_.end(), literals.begin(), literals.end());
    return static_cast<clause_id>(clauses_.size() - 1);
  }
  std::span<literal> literals_of(clause_id id) {
    return {arena_.data() + clauses_[id].start, clauses_[id].size};
  }
  std::size_t stored() const { return clauses_.size(); }

  /// Puts first the literals that are not false, and then those that became so last.
  void attach(clause_id id) {
    const std::span<literal> literals = literals_of(id);
    if (literals.size() < 2) return;
    std::ranges::partial_sort(literals, literals.begin() + 2, std::greater{},
                              [&](literal l) { return is_false(l) ? trail_.place_of(l) : ~std::size_t{0}; });
    if (!levels_.has(id)) watch(id);
  }
  void detach(clause_id id) {
    if (!std::exchange(clauses_[id].attached, false)) return;
    for (const literal l : literals_of(id).first(2)) {
      std::vector<watcher>& list = watchers_of(l, clauses_[id].core);
      *std::ranges::find(list, id, &watcher::id) = list.back();
      list.pop_back();
    }
  }
  bool is_core(clause_id id) const { return clauses_[id].core; }
  void make_core(clause_id id) {
    if (is_core(id)) return;
    const bool attached = clauses_[id].attached;
    detach(id);
    clauses_[id].core = true;
    if (attached) watch(id);
  }

  const literal_trail& trail() const { return trail_; }
  void assign(literal l, clause_id reason) { levels_.assign(trail_, l, reason); }
  void undo_to(std::size_t size) { trail_.undo_to(size); }

  /// From this place of the trail on. Gives a clause that has become false, if any has.
  [[gnu::flatten]] std::optional<clause_id> propagate(std::size_t from) {
    std::optional<clause_id> conflict;
    for (std::size_t level = from, core = from, rest = from; !conflict && rest < trail_.size();) {
      conflict = level < trail_.size()  ? levels_.follow(trail_, trail_[level++])
                 : core < trail_.size() ? visit(-trail_[core++], true)
                                        : visit(-trail_[rest++], false);
    }
    return conflict;
  }

 private:
  struct clause {
    std::size_t start;
    std::uint32_t size;
    bool core;
    bool attached;
  };
  struct watcher {
    clause_id id;
    /// Another of its literals. If that is true, the clause need not be read.
    literal blocker;
  };

  bool is_true(literal l) const { return trail_.is_true(l); }
  bool is_false(literal l) const { return trail_.is_false(l); }
  static std::size_t list_of(literal l, bool core) { return 2 * literal_trail::index_of(l) + (core ? 1 : 0); }
  std::vector<watcher>& watchers_of(literal l, bool core) { return watches_[list_of(l, core)]; }

  void watch(literal l, bool core, watcher one) {
    watchers_of(l, core).push_back(one);
    was_watched_[list_of(l, core)] = 1;
  }

  void watch(clause_id id) {
    const std::span<literal> literals = literals_of(id);
    watch(literals[0], is_core(id), {id, literals[1]});
    watch(literals[1], is_core(id), {id, literals[0]});
    clauses_[id].attached = true;
  }

  std::optional<clause_id> visit(literal falsified, bool core) {
    if (was_watched_[list_of(falsified, core)] == 0) return std::nullopt;
    std::vector<watcher>& list = watchers_of(falsified, core);
    was_watched_[list_of(falsified, core)] = list.empty() ? 0 : 1;
    for (std::size_t i = list.size(); i-- > 0;) {
      if (is_true(list[i].blocker)) continue;
      const clause_id id = list[i].id;
      const std::span<literal> literals = literals_of(id);
      if (literals[0] == falsified) std::swap(literals[0], literals[1]);
      list[i].blocker = literals[0];
      if (is_true(literals[0])) continue;
      const auto other =
          std::find_if(literals.begin() + 2, literals.end(), [&](literal l) { return !is_false(l); });
      if (other != literals.end()) {
        std::swap(literals[1], *other);
        watch(literals[1], core, list[i]);
        list[i] = list.back();
        list.pop_back();
      } else if (is_false(literals[0])) {
        return id;
      } else {
        assign(literals[0], id);
      }
    }
    return std::nullopt;
  }

  std::vector<literal> arena_;
  std::vector<clause> clauses_;
  literal_trail trail_;
  level_clauses levels_;
  std::vector<std::vector<watcher>> watches_;
  /// 0 if that list is empty. Most are, and this is far less to read.
  std::vector<std::uint8_t> was_watched_;
};

}  // namespace uhs::detail
