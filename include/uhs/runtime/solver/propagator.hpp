#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <uhs/certificates/clause.hpp>

namespace uhs::detail {

/// Unit propagation by two watched literals, over clauses that come and go. Those marked as core are tried
/// first, which keeps a proof to the clauses that it has used already.
class propagator {
 public:
  using clause_id = std::uint32_t;
  static constexpr clause_id assumed = ~clause_id{0};

  explicit propagator(std::size_t variables)
      : values_(2 * variables + 2),
        reasons_(variables + 1),
        places_(variables + 1),
        watches_(4 * variables + 4) {}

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
    std::ranges::partial_sort(literals, literals.begin() + 2, std::greater{}, [&](literal l) {
      return is_false(l) ? places_[variable_of(l)] : ~std::size_t{0};
    });
    watch(id);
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

  bool is_true(literal l) const { return values_[index_of(l)] != 0; }
  bool is_false(literal l) const { return is_true(-l); }
  static std::size_t variable_of(literal l) { return static_cast<std::size_t>(std::abs(l)); }
  clause_id reason_for(literal l) const { return reasons_[variable_of(l)]; }
  std::size_t place_of(literal l) const { return places_[variable_of(l)]; }
  const std::vector<literal>& trail() const { return trail_; }

  void assign(literal l, clause_id reason) {
    values_[index_of(l)] = 1;
    reasons_[variable_of(l)] = reason;
    places_[variable_of(l)] = trail_.size();
    trail_.push_back(l);
  }
  void undo_to(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) values_[index_of(trail_.back())] = 0;
  }

  /// From this place of the trail on. Gives a clause that has become false, if any has.
  std::optional<clause_id> propagate(std::size_t from) {
    std::optional<clause_id> conflict;
    for (std::size_t core = from, rest = from; !conflict && rest < trail_.size();)
      conflict = core < trail_.size() ? visit(-trail_[core++], true) : visit(-trail_[rest++], false);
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

  static std::size_t index_of(literal l) { return 2 * variable_of(l) + (l < 0 ? 1 : 0); }
  std::vector<watcher>& watchers_of(literal l, bool core) {
    return watches_[2 * index_of(l) + (core ? 1 : 0)];
  }

  void watch(clause_id id) {
    const std::span<literal> literals = literals_of(id);
    watchers_of(literals[0], is_core(id)).push_back({id, literals[1]});
    watchers_of(literals[1], is_core(id)).push_back({id, literals[0]});
    clauses_[id].attached = true;
  }

  std::optional<clause_id> visit(literal falsified, bool core) {
    std::vector<watcher>& list = watchers_of(falsified, core);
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
        watchers_of(literals[1], core).push_back(list[i]);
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
  std::vector<std::uint8_t> values_;
  std::vector<clause_id> reasons_;
  std::vector<std::size_t> places_;
  std::vector<std::vector<watcher>> watches_;
  std::vector<literal> trail_;
};

}  // namespace uhs::detail
