#pragma once

#include <optional>
#include <utility>

#include <uhs/mds/retiming.hpp>
#include <uhs/mds/search.hpp>

namespace uhs {

struct measured_set {
  path_length path;
  word_set words;
};

/// The two ends of a range of remaining paths, each with a minimum decycling set that attains it.
struct path_range {
  measured_set least;
  measured_set greatest;
};

namespace detail {

constexpr measured_set measured(const cut_graph& graph, const cut_flags& cut) {
  word_set words = graph.set_of(cut);
  const path_length path = remaining_path(words).value();
  return {path, std::move(words)};
}

constexpr measured_set shortest_member(const cut_graph& graph, const cut_flags& cut) {
  const buffer<unsigned> order = graph.sinks_first(cut);
  retiming solver(graph, cut, order);
  solver.least_path();
  return measured(graph, solver.member());
}

/// F-moves at the other sources never shorten a path from one, so some member with a single source is
/// longest.
constexpr measured_set longest_member(const cut_graph& graph, const cut_flags& cut) {
  const buffer<unsigned> order = graph.sinks_first(cut);
  measured_set best = measured(graph, cut);
  for (unsigned source = 0; source < graph.nodes; ++source) {
    measured_set member = measured(graph, graph.after_moves(cut, graph.cuts_from(source, cut, order)));
    if (member.path > best.path) best = std::move(member);
  }
  return best;
}

}  // namespace detail

/// The range over a minimum decycling set's F-move component, in polynomial time.
constexpr path_range component_range(const word_set& member) {
  const detail::cut_graph graph(member.shape());
  const detail::cut_flags root = detail::checked_root(graph, member);
  return {detail::shortest_member(graph, root), detail::longest_member(graph, root)};
}

/// The range over all minimum decycling sets.
constexpr path_range mds_range(shape s) {
  const detail::cut_graph graph(detail::searchable(s));
  path_range range{{{max_words}, word_set(s)}, {{0}, word_set(s)}};
  detail::search(graph, detail::search_for::roots, [&](const detail::cut_flags& root) {
    if (measured_set low = detail::shortest_member(graph, root); low.path < range.least.path)
      range.least = std::move(low);
    if (measured_set high = detail::longest_member(graph, root); high.path >= range.greatest.path)
      range.greatest = std::move(high);
    return true;
  });
  return range;
}

}  // namespace uhs
