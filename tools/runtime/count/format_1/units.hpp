#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <uhs/core/random.hpp>
#include "tree_cursor.hpp"

namespace uhs::detail {

template <class Tree>
void list_units(Tree& tree, tree_address& address, unsigned most_freedom, std::vector<tree_address>& units) {
  const auto depth = static_cast<unsigned>(address.size());
  if (tree.freedom_at(depth) <= most_freedom) return units.push_back(address);
  const auto next = tree.branch_at(depth);
  for_each_bit(next.choices, [&](unsigned choice) {
    if (!tree.descend(depth, next.necklace, choice)) return;
    address.push_back(static_cast<char>(choice));
    list_units(tree, address, most_freedom, units);
    address.pop_back();
  });
}

/// Cuts the search for roots into subtrees of like freedom, enough of them for a thousand cores.
/// Format 1 checkpoints store their numbers, so neither this nor the order of that search may change.
inline std::vector<tree_address> split_into_units(const cut_graph& graph) {
  const std::size_t enough = necklace_count(graph.shape) < 60 ? 4096 : 32768;  // Small jobs take seconds.
  return with_search_tree(graph, search_for::roots, [&](auto& tree) {
    std::vector<tree_address> units(1);
    tree_address root;
    for (unsigned freedom = tree.freedom_at(0); freedom > 0 && units.size() < enough;) {
      freedom -= std::min(freedom, 30U);
      units.clear();
      list_units(tree, root, freedom, units);
    }
    return units;
  });
}

/// Tells one list of units from another.
inline std::uint64_t fingerprint(const std::vector<tree_address>& units) {
  std::uint64_t hash = 0;
  for (const tree_address& unit : units) {
    hash = scramble(hash + unit.size() + 256);
    for (const char choice : unit) hash = scramble(hash + static_cast<unsigned>(choice));
  }
  return hash;
}

}  // namespace uhs::detail
