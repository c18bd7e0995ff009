#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

#include <uhs/graph/remaining_path.hpp>
#include <uhs/mds/mask.hpp>
#include <uhs/runtime/progress_line.hpp>
#include "../system/lanes.hpp"
#include "../system/machine.hpp"
#include "blocks.hpp"

namespace uhs::detail {

/// The nodes of one height, as masks of blocks in ascending order. Blocks are grouped into buckets with room
/// for all their blocks, of which only the part in use is ever touched.
struct frontier {
  static constexpr std::uint64_t bytes_per_block = sizeof(std::uint64_t) + sizeof(std::uint16_t);
  /// How many blocks ahead their edges are fetched.
  static constexpr std::uint64_t lookahead = 56;

  frontier(std::uint64_t blocks, std::uint64_t buckets)
      : masks(blocks), offsets(blocks + lookahead), sizes(buckets) {}

  buffer<std::uint64_t> masks;
  buffer<std::uint16_t> offsets;
  std::vector<std::uint32_t> sizes;
};

/// Peels sinks off the graph a height at a time, a block of edges per step, with one bit of state per word.
/// The edges into a sorted frontier are sorted too, so memory is read in order and buckets are independent.
/// An edge's bit is cleared when its head is peeled, unless it is its tail's last: those stay, and spell the
/// longest paths.
class block_peeling {
 public:
  static std::uint64_t working_bytes(shape s) {
    const block_layout layout(s.sigma);
    const std::uint64_t blocks = word_count(s) / layout.size;
    // Each thread copies a group to arrange its edges.
    const std::uint64_t group_blocks = bucket_size_for(blocks / s.sigma, s.sigma) * s.sigma * s.sigma;
    return (layout.size == 64 ? 0 : 8 * blocks) + 2 * frontier::bytes_per_block * (blocks / s.sigma) +
           8 * std::min(blocks, group_blocks * usable_cores());
  }

  explicit block_peeling(word_set set)
      : shape_(set.shape()), layout_(shape_.sigma), nodes_(node_count(shape_)), set_(std::move(set)) {
    const std::uint64_t node_blocks = nodes_ / layout_.size;
    bucket_size_ = bucket_size_for(node_blocks, shape_.sigma);
    groups_ = node_blocks / bucket_size_ / shape_.sigma;
    for (unsigned top = shape_.sigma - 1; top < layout_.size; top += shape_.sigma) set_bit(tops_, top);
    if (layout_.size != 64) {
      unpacked_ = buffer<std::uint64_t>(node_blocks * shape_.sigma);
      prefer_huge_pages(std::as_writable_bytes(std::span(unpacked_.data(), unpacked_.size())));
    }
    kept_ = layout_.size == 64 ? set_.limbs().data() : unpacked_.data();
  }

  analysis run(bool show_progress) {
    std::uint64_t peeled = 0;
    std::uint64_t heights = 0;
    std::uint64_t highest = 0;
    {
      frontier from(nodes_ / layout_.size, groups_ * shape_.sigma);
      frontier to(nodes_ / layout_.size, groups_ * shape_.sigma);
      progress_line progress("measuring paths", show_progress);
      for (std::uint64_t found = nodes_; (found = peel(heights == 0 ? nullptr : &from, to, found)) != 0;
           ++heights) {
        peeled += found;
        highest = first_node(to);
        std::swap(from, to);
        progress.update_evenly(static_cast<double>(peeled) / static_cast<double>(nodes_));
      }
    }
    const auto edge_from = [&](std::uint64_t u) { return u * shape_.sigma + lowest_bit(edges_from(u)); };
    if (peeled == nodes_)
      return {path_length{heights - 1}, spell_path(shape_, highest, heights - 1, edge_from)};
    return {std::nullopt, spell_cycle(shape_, unpeeled_node(heights, edge_from), edge_from)};
  }

 private:
  static std::uint64_t bucket_size_for(std::uint64_t node_blocks, unsigned sigma) {
    std::uint64_t size = 1;
    while (size * sigma <= std::min<std::uint64_t>(65536, node_blocks / sigma / 16)) size *= sigma;
    return size;
  }

  /// Fills `to` with the next height, or with the sinks if there is no `from`. Gives its number of nodes.
  std::uint64_t peel(const frontier* from, frontier& to, std::uint64_t last_size) {
    const auto peel_groups = [&](std::uint64_t first, std::uint64_t last) {
      std::uint64_t found = 0;
      for (std::uint64_t group = first; group < last; ++group) {
        if (from == nullptr) arrange_edges(group);
        if (shape_.sigma == 2) {
          found += with_best_vectors([&] { return peel_group<2>(from, to, group, 0); });
        } else if (shape_.sigma == 4) {
          found += with_best_vectors([&] { return peel_group<4>(from, to, group, 0); });
        } else {
          for (unsigned a = 0; a < shape_.sigma; ++a) found += peel_group<0>(from, to, group, a);
        }
      }
      return found;
    };
    if (last_size < 2048) return peel_groups(0, groups_);  // Not worth waking a thread.
    std::atomic<std::uint64_t> found = 0;
    share_out(groups_, 1,
              [&](std::uint64_t first, std::uint64_t last) { found += peel_groups(first, last); });
    return found;
  }

  /// A line of edges is not needed again soon, so it should not push the frontier out of the cache.
  static void prefetch_once(const std::uint64_t* edges) { __builtin_prefetch(edges, 0, 0); }

  /// The edges into the nodes of one bucket: for each block of them, sigma masks, one per first letter.
  /// Side by side they share a cache line, and a group's edges still fill the places that they had in the
  /// set.
  std::uint64_t* edges_into(std::uint64_t group, std::uint64_t part) const {
    return kept_ + (part * groups_ + group) * shape_.sigma * bucket_size_;
  }

  void arrange_edges(std::uint64_t group) {
    const unsigned sigma = shape_.sigma;
    const std::uint64_t blocks = sigma * bucket_size_;
    std::vector<std::uint64_t> arranged(sigma * blocks);
    for (std::uint64_t a = 0; a < sigma; ++a) {
      for (std::uint64_t block = 0; block < blocks; ++block) {
        arranged[block * sigma + a] =
            layout_.full & ~layout_.read(set_.limbs(), (a * groups_ + group) * blocks + block);
      }
    }
    for (std::uint64_t part = 0; part < sigma; ++part)
      std::copy_n(&arranged[part * blocks], blocks, edges_into(group, part));
  }

  /// A group is sigma neighbouring buckets of heads, whose tails fill one bucket for each first letter.
  /// For Sigma = 2 or 4 each first letter has a vector lane. Sigma = 0 is any alphabet, one letter at a time.
  template <unsigned Sigma>
  std::uint64_t peel_group(const frontier* from, frontier& to, std::uint64_t group, unsigned first_letter) {
    constexpr unsigned width = Sigma != 0 ? Sigma : 1;
    using lanes = typename lane_vector<width>::type;
    const unsigned sigma = Sigma != 0 ? Sigma : shape_.sigma;
    const unsigned tails = (Sigma != 0 ? 64 : layout_.size) / sigma;
    // Each tail of an edge block has sigma bits. Adding `lows` carries into the top one if any other is set.
    const std::uint64_t tops = tops_;
    const std::uint64_t lows = layout_.full & ~tops;
    const bit_gatherer gather(tops);
    const auto start_of = [&](unsigned lane) {
      return ((first_letter + lane) * groups_ + group) * bucket_size_;
    };

    std::uint64_t* const masks = to.masks.data();
    std::uint16_t* const offsets = to.offsets.data();
    lanes end{};
    lanes open_mask{};
    for (unsigned lane = 0; lane < width; ++lane) end[lane] = start_of(lane);
    std::uint64_t open_block = 0;
    // Without branches: the open block is written over until a later block follows a mask that is not empty.
    const auto emit = [&](std::uint64_t heads, lanes& finished) {
      gather.pack<Sigma>(finished);
      const std::uint64_t moved_on = -static_cast<std::uint64_t>(heads / sigma != open_block);
      open_block = heads / sigma;
      const lanes closed = open_mask & moved_on;
      end += (closed | -closed) >> 63;
      open_mask = (open_mask ^ closed) | finished << (heads % sigma * tails);
      for (unsigned lane = 0; lane < width; ++lane) {
        masks[end[lane]] = open_mask[lane];
        offsets[end[lane]] = static_cast<std::uint16_t>(open_block);
      }
    };

    for (std::uint64_t part = 0; part < sigma; ++part) {
      std::uint64_t* const kept = edges_into(group, part) + first_letter;
      const std::uint64_t base = part * bucket_size_;
      lanes edges{};
      if (from == nullptr) {
        for (std::uint64_t i = 0; i < bucket_size_; ++i) {
          std::memcpy(&edges, kept + i * sigma, sizeof edges);
          lanes sinks = tops & ~(((edges & lows) + lows) | edges);
          emit(base + i, sinks);
        }
        continue;
      }
      const std::uint64_t* const heads = from->masks.data() + group * sigma * bucket_size_ + base;
      const std::uint16_t* const where = from->offsets.data() + group * sigma * bucket_size_ + base;
      const std::uint64_t count = from->sizes[group * sigma + part];
      for (std::uint64_t i = 0; i < std::min(count, frontier::lookahead); ++i)
        prefetch_once(kept + std::uint64_t{where[i]} * sigma);
      for (std::uint64_t i = 0; i < count; ++i) {
        prefetch_once(kept + std::uint64_t{where[i + frontier::lookahead]} * sigma);
        const std::uint64_t block = where[i];
        std::memcpy(&edges, kept + block * sigma, sizeof edges);
        const lanes hit = edges & heads[i];
        const lanes rest = edges ^ hit;
        lanes finished = (((hit & lows) + lows) | hit) & ~(((rest & lows) + lows) | rest) & tops;
        edges = rest | (hit & (finished + finished - (finished >> (sigma - 1))));
        std::memcpy(kept + block * sigma, &edges, sizeof edges);
        emit(base + block, finished);
      }
    }
    std::uint64_t found = 0;
    for (unsigned lane = 0; lane < width; ++lane) {
      const std::uint64_t size = end[lane] - start_of(lane) + (open_mask[lane] != 0 ? 1 : 0);
      to.sizes[start_of(lane) / bucket_size_] = static_cast<std::uint32_t>(size);
      for (std::uint64_t i = 0; i < size; ++i) found += count_bits(masks[start_of(lane) + i]);
    }
    return found;
  }

  std::uint64_t first_node(const frontier& nodes) const {
    const auto bucket =
        static_cast<std::uint64_t>(std::ranges::find_if(nodes.sizes, std::identity{}) - nodes.sizes.begin());
    const std::uint64_t start = bucket * bucket_size_;
    return (start + nodes.offsets[start]) * layout_.size + lowest_bit(nodes.masks[start]);
  }

  std::uint64_t edges_from(std::uint64_t u) const {
    const std::uint64_t first = u * shape_.sigma;
    const std::uint64_t heads = first % nodes_ / layout_.size;
    const std::uint64_t bucket = heads / bucket_size_;
    const std::uint64_t* const edges =
        edges_into(bucket / shape_.sigma, bucket % shape_.sigma) + heads % bucket_size_ * shape_.sigma;
    return edges[first / nodes_] >> (first % layout_.size) & ((std::uint64_t{1} << shape_.sigma) - 1);
  }

  /// A walk from a peeled node ends at a sink in fewer than `heights` steps; any other goes on for ever.
  template <class EdgeFrom>
  std::uint64_t unpeeled_node(std::uint64_t heights, EdgeFrom& edge_from) const {
    std::vector<bool> ends(nodes_);
    for (std::uint64_t start = 0;; ++start) {
      std::uint64_t steps = 0;
      for (std::uint64_t u = start; !ends[u] && edges_from(u) != 0; u = edge_from(u) % nodes_) {
        if (++steps > heights) return start;
      }
      for (std::uint64_t u = start; steps-- > 0; u = edge_from(u) % nodes_) ends[u] = true;
    }
  }

  shape shape_;
  block_layout layout_;
  std::uint64_t nodes_;
  word_set set_;
  buffer<std::uint64_t> unpacked_;
  std::uint64_t* kept_ = nullptr;
  std::uint64_t bucket_size_ = 1;
  std::uint64_t groups_ = 0;
  std::uint64_t tops_ = 0;
};

}  // namespace uhs::detail
