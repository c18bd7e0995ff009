#pragma once

#include <array>
#include <vector>

#include "job.hpp"

namespace uhs::detail {

/// The parts of the search that a checkpoint has finished, as a tree of the decisions that it names. What is
/// left follows from those alone, whatever order a search would take them in.
class coverage {
 public:
  /// False, and nothing changes, if any of its work is there already, or it splits a subtree in another way.
  bool add(const finished_unit& done) {
    bool fits = true;
    done.for_each_part(
        [&](const unit_address& part, bool is_done) { fits = fits && (!is_done || is_open(part)); });
    if (!fits) return false;
    done.for_each_part([&](const unit_address& part, bool is_done) {
      if (is_done) nodes_[reach(part)].is_done = true;
    });
    return true;
  }

  std::vector<unit_address> left() const {
    std::vector<unit_address> open;
    std::vector<std::pair<std::uint32_t, unit_address>> waiting(1);
    while (!waiting.empty()) {
      const auto [index, address] = std::move(waiting.back());
      waiting.pop_back();
      const node& at = nodes_[index];
      if (at.children == 0 && !at.is_done) open.push_back(address);
      for (unsigned side = 0; at.children != 0 && side < 2; ++side) {
        waiting.emplace_back(at.children + side, address);
        waiting.back().second.push_back({at.word, at.cuts, side == 1});
      }
    }
    return open;
  }

 private:
  struct node {
    /// The first of two; 0 if it is not split.
    std::uint32_t children = 0;
    std::uint16_t word = 0;
    std::int8_t cuts = 0;
    bool is_done = false;
  };

  bool is_open(const unit_address& part) const {
    const node* at = nodes_.data();
    for (const decision made : part) {
      if (at->children == 0) return !at->is_done;
      if (at->word != made.word || at->cuts != made.cuts) return false;
      at = &nodes_[at->children + (made.more ? 1 : 0)];
    }
    return at->children == 0 && !at->is_done;
  }

  std::size_t reach(const unit_address& part) {
    std::size_t at = 0;
    for (const decision made : part) {
      if (nodes_[at].children == 0) {
        nodes_[at] = {static_cast<std::uint32_t>(nodes_.size()), made.word, made.cuts, false};
        nodes_.resize(nodes_.size() + 2);
      }
      at = nodes_[at].children + (made.more ? 1 : 0);
    }
    return at;
  }

  std::vector<node> nodes_ = std::vector<node>(1);
};

}  // namespace uhs::detail
