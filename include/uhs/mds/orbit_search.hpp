#pragma once

#include <span>
#include <vector>

#include <uhs/mds/distance_tree.hpp>
#include <uhs/mds/signature.hpp>

namespace uhs::detail {

/// Visits one component of each orbit. It carries down the tree the symmetries whose image is still tied with
/// the component, and drops a subtree as soon as one is ahead.
template <unsigned Width>
class orbit_search {
 public:
  constexpr orbit_search(const cut_graph& graph, const orbit_signature& signature)
      : signature_(signature),
        tree_(graph),
        own_(signature.entries().size()),
        waiting_(signature.order()),
        kept_(signature.order()) {
    constexpr_vector<std::uint64_t> ranked;
    for (unsigned e = 0; e < graph.edges; ++e) {
      if (graph.tail[e] != graph.head[e]) ranked.push_back(signature.rank_of(e) << 16 | e);
    }
    std::ranges::sort(ranked);
    for (const std::uint64_t key : ranked) words_.push_back(static_cast<std::uint16_t>(key));
    add_frame();
    const auto half = static_cast<std::uint16_t>(signature.permutations());
    for (unsigned first = 0; first < signature.order(); first += half)
      frames_[0].tied[frames_[0].ties++] = {static_cast<std::uint16_t>(first), half, 0, no_word};
    compare(frames_[0], frames_[0]);
  }

  /// Calls visit(size of the orbit) at each leaf below these decisions, while tree() holds its state.
  /// Before each second branch it asks stops(steps that the first took). If so it gives false, and what is
  /// left is path() and the second branches that hang off it.
  template <class Visit, class Stops>
  constexpr bool run(std::span<const decision> unit, Visit&& visit, Stops&& stops) {
    path_.assign(unit.begin(), unit.end());
    unsigned depth = 0;
    unsigned parent = depth;
    descend(depth);
    // One call of each step, since a survey inlines them all for each instruction set.
    for (std::size_t taken = 0;; taken = path_.size() - 1, ++steps_) {
      bool alive = true;
      while (alive && taken < path_.size()) alive = tree_.take(path_[taken++]);
      alive = alive && tree_.propagate() && compare(frames_[parent], frames_[depth]);
      if (const std::optional<decision> next = alive ? first_branch(frames_[depth]) : std::nullopt) {
        path_.push_back(*next);
        parent = depth;
        descend(depth);
        continue;
      }
      if (alive) visit(signature_.order() / frames_[depth].stabiliser);
      parent = --depth;
      if (depth == 0) return true;
      while (path_.back().more) path_.pop_back();
      path_.back().more = true;
      tree_.move_to(depth);
      if (stops(steps_ - frames_[depth].branched_at)) return false;
    }
  }

  constexpr const distance_tree<Width>& tree() const { return tree_; }
  constexpr const constexpr_vector<decision>& path() const { return path_; }
  constexpr std::uint64_t steps() const { return steps_; }

 private:
  static constexpr std::uint16_t no_word = 0xffff;

  /// Symmetries in a row whose images agree with the component on the entries before `entry`.
  struct rivals {
    std::uint16_t first;
    std::uint16_t count;
    std::uint16_t entry;
    /// An open word that the comparison needs, if one is known.
    std::uint16_t waits_for;
  };
  struct frame {
    buffer<rivals> tied;
    unsigned ties = 0;
    unsigned stabiliser = 1;
    /// How many of words_, and of the component's own entries, are known to be settled.
    unsigned settled_words = 0;
    unsigned settled_entries = 0;
    std::uint64_t branched_at = 0;
  };

  [[gnu::noinline]] constexpr void add_frame() { frames_.push_back({buffer<rivals>(signature_.order())}); }

  constexpr void descend(unsigned& depth) {
    frames_[depth].branched_at = steps_;
    tree_.copy_down(depth);
    if (++depth == frames_.size()) add_frame();
    frames_[depth].settled_words = frames_[depth - 1].settled_words;
  }

  constexpr std::optional<decision> first_branch(frame& at) const {
    if (tree_.is_leaf()) return std::nullopt;
    const std::uint16_t* word = words_.data() + at.settled_words;
    for (; tree_.other_choices(*word) == 0; ++word) ++at.settled_words;
    return decision{*word, static_cast<std::int8_t>(tree_.cuts_on(*word) - 1), false};
  }

  /// Adds up the cuts on the image of an entry's walk. Gives a word of it that is still open, or no_word.
  constexpr std::uint16_t count_cuts(const orbit_signature::entry& entry, unsigned symmetry,
                                     int& cuts) const {
    const std::uint16_t* const walks = signature_.walks();
    const std::uint16_t* const image = signature_.images(symmetry);
    cuts = 0;
    for (unsigned at = entry.first; at < entry.past; ++at) {
      const std::uint16_t word = image[walks[at]];
      if (tree_.other_choices(word) > 0) return word;
      cuts += tree_.cuts_on(word);
    }
    return no_word;
  }

  /// Takes each comparison as far as it can go. False if an image is ahead. The two frames may be one.
  constexpr bool compare(const frame& from, frame& to) {
    const unsigned ties = from.ties;
    to.stabiliser = from.stabiliser;
    to.settled_entries = from.settled_entries;
    unsigned kept = 0;
    for (unsigned i = 0; i < ties; ++i) {
      const rivals some = from.tied[i];
      if (some.waits_for != no_word && tree_.other_choices(some.waits_for) > 0) {
        kept_[kept++] = some;
      } else if (!advance(some, to, kept)) {
        return false;
      }
    }
    std::swap(to.tied, kept_);
    to.ties = kept;
    return true;
  }

  constexpr bool advance(rivals start, frame& at, unsigned& kept) {
    const constexpr_vector<orbit_signature::entry>& entries = signature_.entries();
    rivals* const waiting = waiting_.data();
    waiting[0] = start;
    for (unsigned left = 1; left > 0;) {
      rivals some = waiting[--left];
      for (int cuts = 0; some.first + some.count > 1;
           ++some.entry) {  // The identity on its own needs no comparing.
        if (some.entry == entries.size()) {
          at.stabiliser += some.count - (some.first == 0 ? 1U : 0U);
          break;
        }
        const orbit_signature::entry& next = entries[some.entry];
        for (const auto alike = static_cast<std::uint16_t>(next.alike); some.count > alike;
             some.count -= alike)
          waiting[left++] = {static_cast<std::uint16_t>(some.first + some.count - alike), alike, some.entry,
                             no_word};
        some.waits_for = some.entry < at.settled_entries ? no_word : count_cuts(next, 0, own_[some.entry]);
        if (some.waits_for == no_word) {
          at.settled_entries = std::max<unsigned>(at.settled_entries, some.entry + 1U);
          some.waits_for = count_cuts(next, some.first, cuts);
        }
        if (some.waits_for != no_word) kept_[kept++] = some;
        if (some.waits_for == no_word && cuts > own_[some.entry]) return false;
        if (some.waits_for != no_word || cuts != own_[some.entry]) break;
      }
    }
    return true;
  }

  const orbit_signature& signature_;
  distance_tree<Width> tree_;
  constexpr_vector<std::uint16_t> words_;
  buffer<int> own_;
  buffer<rivals> waiting_;
  buffer<rivals> kept_;
  constexpr_vector<frame> frames_;
  constexpr_vector<decision> path_;
  std::uint64_t steps_ = 0;
};

}  // namespace uhs::detail
