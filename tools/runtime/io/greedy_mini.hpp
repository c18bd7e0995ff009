#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <string>
#include <vector>

#include <uhs/runtime/order_reader.hpp>
#include "word_cells.hpp"

/// GreedyMini's orders of binary k-mers. Of n k-mers, those that it never ranked have rank n.
namespace uhs::detail {

/// The first rank that two k-mers have, other than n. None may be above n.
inline std::optional<std::uint32_t> shared_rank(std::span<const std::uint32_t> ranks) {
  std::vector<bool> is_taken(ranks.size());
  for (const std::uint32_t rank : ranks) {
    if (rank == ranks.size()) continue;
    if (is_taken[rank]) return rank;
    is_taken[rank] = true;
  }
  return std::nullopt;
}

/// A permutation, from 0 or from 1, is not.
inline bool looks_like_greedy_mini(std::span<const std::uint32_t> ranks) {
  return std::ranges::max(ranks) == ranks.size() && std::ranges::min(ranks) == 0 && !shared_rank(ranks);
}

/// On DNA, binary k-mers of one rank go by their codes, before any low bit is looked at.
inline void break_ties_by_code(std::span<std::uint32_t> ranks) {
  std::vector<std::uint64_t> sorted(ranks.size());
  for (std::size_t x = 0; x < ranks.size(); ++x) sorted[x] = std::uint64_t{ranks[x]} << 32 | x;
  std::ranges::sort(sorted);
  for (std::size_t i = 0; i < sorted.size(); ++i)
    ranks[sorted[i] & 0xffffffff] = static_cast<std::uint32_t>(i);
}

/// A count n = 2^k, and n ranks, all of 64 bits with the low byte first.
inline loaded_order greedy_mini_order(const byte_source& source, const std::string& name) {
  const auto fail = [&](const std::string& cause) { throw input_error(name + ": " + cause); };
  std::vector<char> bytes(1 << 16);
  const auto number_at = [&](std::size_t at) {
    std::uint64_t value = 0;
    for (std::size_t i = 8; i-- > 0;) value = value << 8 | static_cast<unsigned char>(bytes[at + i]);
    return value;
  };
  if (read_fully(source, bytes.data(), 8) < 8) fail("the GreedyMini order is cut short");
  const std::uint64_t count = number_at(0);
  if (count < 2 || !std::has_single_bit(count))
    fail(fmt::format("a GreedyMini order starts with 2^k, not {}", count));
  loaded_order order{{2, static_cast<unsigned>(std::countr_zero(count))}, {}, alphabet::digits(2), true};
  // The table grows with what the file holds, since a damaged count can be any size.
  for (std::size_t got = 0; (got = read_fully(source, bytes.data(), bytes.size())) > 0;) {
    if (order.ranks.size() + (got + 7) / 8 > count)
      fail(fmt::format("the GreedyMini order goes on after its {} ranks", count));
    if (order.ranks.size() == 1 << 20) require_table_size(order.kmer, "k-mer");
    for (std::size_t at = 0; at + 8 <= got; at += 8) {
      if (number_at(at) > count)
        fail(fmt::format("k-mer {} has the rank {}, which is above {}", order.ranks.size(), number_at(at),
                         count));
      order.ranks.push_back(static_cast<std::uint32_t>(number_at(at)));
    }
  }
  if (order.ranks.size() < count)
    fail(fmt::format("the GreedyMini order is cut short: it has {} of {} ranks", order.ranks.size(), count));
  if (const auto rank = shared_rank(order.ranks)) fail(fmt::format("two k-mers have the rank {}", *rank));
  return order;
}

}  // namespace uhs::detail
