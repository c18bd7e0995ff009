#pragma once

#include <algorithm>
#include <string>

#include <uhs/mds/search.hpp>

namespace uhs::detail {

/// A node of the search tree, as the choices that lead to it.
using tree_address = std::string;

/// Moves about a search tree by address, redoing only the choices that differ from the last.
template <class Tree>
class tree_cursor {
 public:
  explicit tree_cursor(Tree& tree) : tree_(tree) {}

  /// Gives the depth. The address must be viable.
  unsigned go_to(const tree_address& address) {
    auto depth = static_cast<unsigned>(std::ranges::mismatch(address, at_).in1 - address.begin());
    for (; depth < address.size(); ++depth)
      tree_.descend(depth, tree_.branch_at(depth).necklace, static_cast<unsigned>(address[depth]));
    at_ = address;
    return depth;
  }

  /// Visits the addresses of the viable children, each while the tree holds its state. False at a leaf.
  template <class Visit>
  bool for_each_child(Visit&& visit) {
    const auto depth = static_cast<unsigned>(at_.size());
    const auto next = tree_.branch_at(depth);
    for_each_bit(next.choices, [&](unsigned choice) {
      if (!tree_.descend(depth, next.necklace, choice)) return;
      tree_address child = at_;
      child.push_back(static_cast<char>(choice));
      visit(std::move(child));
    });
    return next.choices != 0;
  }

 private:
  Tree& tree_;
  tree_address at_;
};

}  // namespace uhs::detail
