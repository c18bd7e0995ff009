#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include <uhs/core/integers.hpp>
#include <uhs/core/random.hpp>
#include <uhs/mds/cut_graph.hpp>
#include <uhs/sampling/cpu.hpp>
#include "../system/machine.hpp"
#include "other_strand.hpp"

namespace uhs::detail {

/// A label below `levels` on every node. The words along which the label fails to rise form a set that leaves
/// fewer than `levels` words on any path, and every such set contains one of these. So any labelling is a
/// valid answer, and annealing the labels needs no search for paths and no counts of strings.
class labelling {
 public:
  using label = std::int16_t;
  static constexpr unsigned most_levels = 16000;

  labelling(shape s, unsigned levels)
      : shape_(s), nodes_(node_count(s)), levels_(levels), vectorised_(is_vectorised(s)), labels_(nodes_) {
    colour_chunks();
  }

  /// From here on a node's reverse complement keeps the mirror image of its label, so that the words that are
  /// cut come in pairs too. A node that is its own stays in the middle. If the middle is two levels it takes
  /// both: words come in at the lower and go out from the upper.
  void mirror_strands(watchdog watch = {}) {
    colours_.clear();  // A node's mirror image can be in any chunk.
    mirror_.resize(nodes_);
    exits_.resize(nodes_);
    const other_strand other({shape_.sigma, shape_.w - 1});
    for_each_run([&](std::uint64_t first, std::uint64_t last) {
      watch();
      for (std::uint64_t v = first; v < last; ++v) {
        mirror_[v] = other(v);
        if (mirror_[v] == v) labels_[v] = static_cast<label>((levels_ - 1) / 2);
        if (mirror_[v] < v) labels_[v] = mirrored(labels_[mirror_[v]]);
        exits_[v] = mirror_[v] == v ? mirrored(labels_[v]) : labels_[v];
      }
    });
  }

  unsigned levels() const { return levels_; }
  std::vector<label>& labels() { return labels_; }
  /// Whether sweeps run in vector lanes, and on several threads.
  static bool is_vectorised(shape s) { return (s.sigma == 2 || s.sigma == 4) && node_count(s) >= 256; }
  static bool is_threaded(shape s) { return node_count(s) >= (is_vectorised(s) ? 1 << 20 : 1 << 16); }

  /// Offers each node a label up to `reach` away, around the circle so that a source can become a sink, by
  /// Metropolis's rule. The result depends on the salt alone, not on threads or instructions.
  /// It may be left half done, once `should_stop` says so.
  void sweep(
      double temperature, unsigned reach, std::uint64_t salt,
      const std::function<bool()>& should_stop = [] { return false; }) {
    if (nodes_ == 1) return;  // Every word is a loop, and stays cut.
    const double odds = temperature > 0 ? std::exp(-1 / temperature) : 0;
    const offer terms{
        static_cast<std::uint32_t>(scramble(salt)), static_cast<std::uint16_t>(std::min(reach, levels_ - 1)),
        static_cast<std::uint16_t>(odds * 65535), static_cast<std::uint16_t>(odds * odds * 65535)};
    const auto sweep_runs = [&](std::uint64_t first, std::uint64_t last) {
      for (; first < last && (nodes_ <= run_size || !should_stop()); first += run_size)
        sweep_nodes(first, std::min(first + run_size, last), terms);
    };
    if (colours_.empty()) return sweep_runs(0, nodes_);
    for (const std::vector<std::uint64_t>& chunks : colours_) {
      run_tasks(chunks.size(),
                [&](std::size_t i) { sweep_runs(chunks[i] * chunk_size(), (chunks[i] + 1) * chunk_size()); });
    }
  }

  word_set cut_words() const {
    word_set set(shape_);
    const label* const exits = exit_labels();
    const label* const entries = labels_.data();
    const std::uint64_t nodes = nodes_;
    const unsigned sigma = shape_.sigma;
    for_each_run([&, limbs = set.limbs().data()](std::uint64_t first, std::uint64_t last) {
      std::uint64_t e = first * sigma;
      std::uint64_t limb = 0;
      for (std::uint64_t u = first, v = e % nodes; u < last; ++u) {
        for (unsigned a = 0; a < sigma; ++a, v = v + 1 == nodes ? 0 : v + 1) {
          limb |= std::uint64_t{exits[u] >= entries[v]} << (e % 64);
          if (++e % 64 == 0) limbs[e / 64 - 1] = std::exchange(limb, 0);
        }
      }
      if (e % 64 != 0) limbs[e / 64] = limb;
    });
    return set;
  }

 private:
  struct offer {
    std::uint32_t salt;
    std::uint16_t reach;
    /// Out of 2^16: the odds of taking one more cut, and two.
    std::uint16_t one_more, two_more;
  };

  /// Nodes whose edges fill whole limbs of a set, and that take about a millisecond.
  static constexpr std::uint64_t run_size = 1 << 16;

  template <class F>
  void for_each_run(const F& f) const {
    if (nodes_ <= run_size) return f(std::uint64_t{0}, nodes_);
    share_out(nodes_, run_size, f);
  }

  std::uint64_t chunk_count() const {
    return shape_.sigma == 2 || shape_.sigma == 4
               ? 64
               : power<std::uint64_t>(shape_.sigma, shape_.sigma < 8 ? 3 : 2);
  }
  std::uint64_t chunk_size() const { return nodes_ / chunk_count(); }

  /// Chunks of nodes with a common prefix; those of one colour share no edge, so threads can take them at
  /// once.
  void colour_chunks() {
    if (!is_threaded(shape_)) return;
    const std::uint64_t count = chunk_count();
    const auto leads_to = [&](std::uint64_t a, std::uint64_t b) {
      return a % (count / shape_.sigma) == b / shape_.sigma;
    };
    for (std::uint64_t chunk = 0; chunk < count; ++chunk) {
      const auto free = std::ranges::find_if(colours_, [&](const auto& others) {
        return std::ranges::none_of(
            others, [&](std::uint64_t other) { return leads_to(chunk, other) || leads_to(other, chunk); });
      });
      (free != colours_.end() ? *free : colours_.emplace_back()).push_back(chunk);
    }
  }

  void sweep_nodes(std::uint64_t first, std::uint64_t last, const offer& terms) {
    if (!vectorised_) return offer_to<0, 1>(first, last, terms);
    with_best_vectors([&] {
      shape_.sigma == 2 ? offer_to<2, 64>(first, last, terms) : offer_to<4, 64>(first, last, terms);
    });
  }

  const label* exit_labels() const { return exits_.empty() ? labels_.data() : exits_.data(); }
  label mirrored(label level) const { return static_cast<label>(static_cast<int>(levels_) - 1 - level); }

  template <unsigned Lanes>
  void move_in_pairs(std::uint64_t first, const label* trial, const label* excess) {
    std::uint64_t moving = 0;
    for (unsigned i = 0; i < Lanes; ++i) moving |= std::uint64_t{excess[i] <= 0} << i;
    for (; moving != 0; moving &= moving - 1) {
      const auto i = static_cast<unsigned>(__builtin_ctzll(moving));
      const std::uint32_t image = mirror_[first + i];
      if (image == first + i) continue;
      labels_[image] = exits_[image] = mirrored(trial[i]);
      labels_[first + i] = exits_[first + i] = trial[i];
    }
  }

  /// Lanes nodes move at once, no two of them neighbours.
  /// Sigma is 0 where it is known only at run time.
  template <unsigned Sigma, unsigned Lanes>
  void offer_to(std::uint64_t first, std::uint64_t last, const offer terms) {
    const unsigned sigma = Sigma != 0 ? Sigma : shape_.sigma;
    const auto levels = static_cast<label>(levels_);
    const std::uint64_t nodes = nodes_;
    const std::uint64_t stride = nodes / sigma;
    label* const labels = labels_.data();
    const label* const exits = exit_labels();
    for (std::uint64_t v = first, ahead = first * sigma % nodes; v < last;
         v += Lanes, ahead = ahead + Lanes * sigma == nodes ? 0 : ahead + Lanes * sigma) {
      label own[Lanes];
      label trial[Lanes];
      label excess[Lanes];
      for (unsigned i = 0; i < Lanes; ++i) {
        std::uint32_t random = (static_cast<std::uint32_t>(v) + i + terms.salt) * 0x9e3779b1U;
        random = (random ^ random >> 15) * 0x85ebca6bU;
        random ^= random >> 16;
        const auto draw = static_cast<std::uint16_t>(random >> 16);
        const auto luck = static_cast<std::uint16_t>(random);
        const auto step = static_cast<label>((std::uint32_t{draw} * terms.reach >> 16) + 1);
        own[i] = labels[v + i];
        const auto moved =
            static_cast<label>(own[i] + ((draw & 1) != 0 ? step : static_cast<label>(levels - step)));
        trial[i] = moved >= levels ? static_cast<label>(moved - levels) : moved;
        excess[i] = static_cast<label>(-(luck < terms.one_more) - (luck < terms.two_more));
      }
      for (unsigned i = 0; i < Lanes; ++i) {
        for (unsigned a = 0; a < sigma; ++a) {
          const label after = labels[ahead + i * sigma + a];
          excess[i] = static_cast<label>(excess[i] + (trial[i] >= after) - (own[i] >= after));
        }
      }
      for (unsigned a = 0; a < sigma; ++a) {
        constexpr unsigned siblings = Lanes > 1 ? Sigma : 1;
        const label* const tails = exits + a * stride + v / sigma;
        label before[Lanes];
        for (unsigned i = 0; i < Lanes / siblings; ++i) {
          for (unsigned b = 0; b < siblings; ++b) before[i * siblings + b] = tails[i];
        }
        for (unsigned i = 0; i < Lanes; ++i)
          excess[i] = static_cast<label>(excess[i] + (before[i] >= trial[i]) - (before[i] >= own[i]));
      }
      // Where a block leads into itself, the tails of those edges wait and then move one by one.
      const bool leads_into_itself = v - ahead < Lanes * sigma;
      const std::uint64_t inner = (v - ahead) / sigma;
      if (leads_into_itself && Lanes == 1) ++excess[0];  // A loop stays cut, but was counted as mended.
      if (leads_into_itself && Lanes > 1) std::fill_n(excess + inner, Lanes / sigma, label{1});
      if (mirror_.empty()) {
        for (unsigned i = 0; i < Lanes; ++i) labels[v + i] = excess[i] <= 0 ? trial[i] : own[i];
      } else {
        move_in_pairs<Lanes>(v, trial, excess);
      }
      if constexpr (Lanes > 1) {
        if (leads_into_itself) offer_to<Sigma, 1>(v + inner, v + inner + Lanes / sigma, terms);
      }
    }
  }

  shape shape_;
  std::uint64_t nodes_;
  unsigned levels_;
  bool vectorised_;
  std::vector<label> labels_;
  std::vector<std::uint32_t> mirror_;
  std::vector<label> exits_;
  std::vector<std::vector<std::uint64_t>> colours_;
};

}  // namespace uhs::detail
