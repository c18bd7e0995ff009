#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "trail.hpp"

namespace uhs::detail::levels {

/// Sets of atoms that cannot all hold. The first two of each are watched.
class nogoods {
 public:
  using id = std::uint32_t;

  /// Of a trail that is at its start.
  explicit nogoods(const trail& bounds) : first_list_(bounds.sides()) {
    std::uint32_t lists = 0;
    for (side s = 0; s < bounds.sides(); ++s) {
      const atom lowest = bounds.strongest(s) + 1;
      const atom highest = negated(bounds.strongest(s ^ 1));
      first_list_[s] = lists - (lowest >> list_bits);
      lists += (highest >> list_bits) - (lowest >> list_bits) + 1;
    }
    lists_.resize(lists);
  }

  /// `glue` is the number of depths among its atoms, or 0 for one of the problem's own, which stays for good.
  id add(std::span<const atom> atoms, std::uint32_t glue) {
    const auto added = static_cast<id>(store_.size());
    store_.insert(store_.end(), {static_cast<std::uint32_t>(atoms.size()), glue, fresh});
    store_.insert(store_.end(), atoms.begin(), atoms.end());
    watch(atoms[0], atoms[1], added);
    watch(atoms[1], atoms[0], added);
    return added;
  }

  std::span<atom> atoms_of(id which) { return {&store_[which + head], store_[which]}; }
  void note_use(id which) { store_[which + 2] = fresh; }

  /// For a side that has risen from `before` to `now`. Gives a nogood of which all holds, if there is one.
  std::optional<id> propagate(atom before, atom now, trail& bounds, std::uint64_t& ticks) {
    for (atom group = (before + 1) >> list_bits; group <= now >> list_bits; ++group) {
      std::vector<watcher>& list = lists_[first_list_[side_of(now)] + group];
      ticks += list.size();
      for (std::size_t i = 0; i < list.size();) {
        const watcher one = list[i];
        if (one.on - before - 1 >= now - before || bounds.fails(one.blocker)) {
          ++i;
          continue;
        }
        ticks += ticks_to_fetch;
        const std::span<atom> atoms = atoms_of(one.of);
        if (atoms[0] == one.on) std::swap(atoms[0], atoms[1]);
        std::size_t other = bounds.fails(atoms[0]) ? 0 : 2;
        while (other != 0 && other < atoms.size() && bounds.holds(atoms[other])) ++other;
        if (other == atoms.size()) {
          if (bounds.holds(atoms[0])) return one.of;
          bounds.raise(negated(atoms[0]), {cause::nogood, one.of});
          list[i++].blocker = atoms[0];
        } else if (bounds.fails(atoms[other])) {
          list[i++].blocker = atoms[other];
        } else {
          std::swap(atoms[1], atoms[other]);
          list[i] = list.back();
          list.pop_back();
          watch(atoms[1], atoms[0], one.of);
        }
      }
    }
    return std::nullopt;
  }

  /// With no decision made, and nothing left to propagate. Drops those that can no longer hold, and the worse
  /// half of those that have lain idle, and tells `dropped` of each that was learned. The ids change.
  void thin_out(const trail& bounds, const std::function<void(std::span<const atom>)>& dropped) {
    std::vector<id> idle;
    for (id at = 0; at < store_.size(); at += head + store_[at]) {
      const std::uint32_t glue = store_[at + 1];
      std::uint32_t& freshness = store_[at + 2];
      if (glue > 2 && freshness < (glue > 6 ? fresh : 1)) idle.push_back(at);
      freshness -= freshness > 0 ? 1 : 0;
    }
    std::ranges::sort(idle, {}, [&](id at) { return std::tuple(store_[at + 1], store_[at], ~at); });
    for (std::size_t i = idle.size() / 2; i < idle.size(); ++i) store_[idle[i] + 2] = condemned;

    std::vector<std::uint32_t> old = std::exchange(store_, {});
    for (std::vector<watcher>& list : lists_) list.clear();
    for (id at = 0; at < old.size(); at += head + old[at]) {
      const std::span<atom> atoms(&old[at + head], old[at]);
      if (old[at + 2] != condemned && std::ranges::none_of(atoms, [&](atom a) { return bounds.fails(a); })) {
        const id kept = add(atoms, old[at + 1]);
        store_[kept + 2] = old[at + 2];
      } else if (old[at + 1] != 0) {
        dropped(atoms);
      }
    }
  }

 private:
  /// In the store, a nogood's size, glue and freshness come before its atoms.
  static constexpr std::uint32_t head = 3;
  static constexpr std::uint32_t fresh = 2;
  static constexpr std::uint32_t condemned = 3;
  /// Sixteen heights share a list. One each would miss the cache, and one for all would be long to read.
  static constexpr unsigned list_bits = 4;
  static constexpr std::uint64_t ticks_to_fetch = 12;

  struct watcher {
    atom on;
    /// Another of its atoms. If that fails, the nogood need not be read.
    atom blocker;
    id of;
  };

  void watch(atom on, atom blocker, id which) {
    lists_[first_list_[side_of(on)] + (on >> list_bits)].push_back({on, blocker, which});
  }

  std::vector<std::uint32_t> store_;
  std::vector<std::uint32_t> first_list_;
  std::vector<std::vector<watcher>> lists_;
};

}  // namespace uhs::detail::levels
