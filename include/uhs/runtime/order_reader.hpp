#pragma once

#include <bit>
#include <string>
#include <vector>

#include <uhs/runtime/reader/table_rows.hpp>
#include <uhs/runtime/resources.hpp>

namespace uhs {

struct loaded_order {
  shape kmer;
  /// By code, for a rank_order. K-mers that the file does not rank come last.
  std::vector<std::uint32_t> ranks;
  alphabet symbols;
  /// A GreedyMini order is one of binary k-mers, whatever the alphabet.
  bool is_greedy_mini = false;
};

inline constexpr std::uint64_t max_order_words = std::uint64_t{1} << 30;

namespace detail {

inline void require_order_size(shape kmer) {
  if (!has_at_most(kmer, max_order_words))
    throw limit_error(describe(kmer) + " has more k-mers than the limit of 2^30 for an order");
  require_memory(word_count(kmer) * sizeof(std::uint32_t), kmer);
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
    if (order.ranks.size() == 1 << 20) require_order_size(order.kmer);
    for (std::size_t at = 0; at + 8 <= got; at += 8) {
      if (number_at(at) > count)
        fail(fmt::format("k-mer {} has the rank {}, which is above {}", order.ranks.size(), number_at(at),
                         count));
      order.ranks.push_back(static_cast<std::uint32_t>(number_at(at)));
    }
  }
  if (order.ranks.size() < count)
    fail(fmt::format("the GreedyMini order is cut short: it has {} of {} ranks", order.ranks.size(), count));
  std::vector<bool> is_taken(count);
  for (const std::uint32_t rank : order.ranks) {
    if (rank == count) continue;
    if (is_taken[rank]) fail(fmt::format("two k-mers have the rank {}", rank));
    is_taken[rank] = true;
  }
  return order;
}

inline loaded_order tabled_order(line_reader lines, const std::optional<alphabet>& given) {
  constexpr std::uint32_t unranked = ~std::uint32_t{0};
  const table_terms terms{
      "k-mer",     "rank",
      names_words, [](std::string_view name) { return is_one_of(name, {"rank", "order"}); },
      unranked,    "2^32 - 1",
      true};
  const std::vector<table_row> rows = read_table_rows(lines, given, terms);
  const alphabet symbols = alphabet_of(rows, given);
  const shape kmer{symbols.sigma(), static_cast<unsigned>(rows[0].word.size())};
  for (const table_row& row : rows) {
    if (row.word.size() != kmer.w || !spells_word(row.word, symbols))
      lines.fail(row.line, fmt::format("{} is not a k-mer of {} letters from {}", in_quotes(row.word), kmer.w,
                                       symbols.symbols()));
  }
  lines.at_line(rows[0].line, [&] { require_order_size(kmer); });
  std::vector<std::uint32_t> ranks(word_count(kmer), unranked);
  for (const table_row& row : rows) {
    std::uint32_t& rank = ranks[encode(symbols.read(row.word), kmer.sigma)];
    if (rank != unranked && rank != row.value)
      lines.fail(row.line, in_quotes(row.word) + " already has another rank");
    rank = row.value;
  }
  return {kmer, std::move(ranks), symbols, false};
}

inline loaded_order order_in(byte_source source, const std::string& name,
                             const std::optional<alphabet>& given) {
  try {
    unpack_layer(source);
    // No text, in any encoding, has so many zero bytes in a row.
    const bool is_binary = name.ends_with(".gm") || peek(source, 8).ends_with(std::string(4, '\0'));
    if (is_binary) return greedy_mini_order(source, name);
  } catch (const damaged_stream& error) {
    throw input_error(name + ": " + error.what());
  }
  return tabled_order({std::move(source), name}, given);
}

}  // namespace detail

/// Reads a GreedyMini .gm file, or a table of one k-mer and its rank per line. The alphabet is inferred if
/// not given.
inline loaded_order read_order(const std::string& path, const std::optional<alphabet>& given = {}) {
  return detail::order_in(detail::file_source(path), detail::display_name(path), given);
}

}  // namespace uhs
