#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string>

#include "greedy_mini.hpp"

namespace uhs::detail {

/// Whose ranks a list without k-mers holds. Its length tells, but that 4^k ranks are also 2^2k.
class rank_list {
 public:
  /// The most ranks to read. Up to 2^24 are read whatever k is, so that a list for another k can be named.
  static std::uint64_t most_for(const order_hints& hints) {
    const shape longest{std::max(hints.served().sigma(), hints.symbols ? 2U : 4U), hints.k.value_or(1)};
    return has_at_most(longest, max_order_words) ? std::max(word_count(longest), free_rows) : max_order_words;
  }

  rank_list(std::uint64_t count, const order_hints& hints)
      : count_(count), hints_(hints), symbols_(fits_dna_alone() ? alphabet::dna() : hints.served()) {
    if (hints.kmers != ranked_kmers::binary) letters_k_ = length_for(symbols_.sigma());
    if (hints.kmers ? hints.kmers == ranked_kmers::binary : symbols_.sigma() == 4) binary_k_ = length_for(2);
  }

  bool fits() const { return letters_k_ != 0 || binary_k_ != 0; }
  std::string misfit() const {
    const unsigned sigma = hints_.kmers == ranked_kmers::binary ? 2 : symbols_.sigma();
    return fmt::format("the list has {} ranks, but one for each k-mer would make a power of {}{}", count_,
                       sigma, sigma == 4 && !hints_.kmers ? ", or of 2" : "");
  }

  /// It must fit.
  loaded_order order_of(std::vector<std::uint32_t> ranks) const {
    const bool is_binary = binary_k_ != 0 && (letters_k_ == 0 || hints_.k == binary_k_ ||
                                              (hints_.k != letters_k_ && looks_like_greedy_mini(ranks)));
    if (is_binary) return {{2, binary_k_}, std::move(ranks), alphabet::digits(2), true};
    return {{symbols_.sigma(), letters_k_}, std::move(ranks), symbols_, false};
  }

  /// What was taken, and how to have it otherwise.
  std::string note_on(const loaded_order& order) const {
    const std::string binary = fmt::format("GreedyMini's order of binary {}-mers", binary_k_);
    const std::string letters = fmt::format("those of the {}-mers over {}", letters_k_, symbols_.symbols());
    const std::string taken =
        fmt::format("read {} ranks as {}", count_, order.is_greedy_mini ? binary : letters);
    if (letters_k_ == 0 || binary_k_ == 0)
      return taken + (hints_.symbols || order.is_greedy_mini ? "" : "; -a or -s names other letters");
    return fmt::format("{}; --ranks-of {} reads them as {}", taken,
                       order.is_greedy_mini ? "letters" : "binary", order.is_greedy_mini ? letters : binary);
  }

 private:
  /// The k for which there are as many k-mers as ranks; 0 if there is none.
  unsigned length_for(unsigned sigma) const {
    unsigned k = 0;
    std::uint64_t rest = count_;
    for (; rest > 1 && rest % sigma == 0; rest /= sigma) ++k;
    return rest == 1 ? k : 0;
  }

  bool fits_dna_alone() const {
    return !hints_.symbols && hints_.served().sigma() == 2 && hints_.k == length_for(4);
  }

  std::uint64_t count_;
  const order_hints& hints_;
  alphabet symbols_;
  unsigned letters_k_ = 0;
  unsigned binary_k_ = 0;
};

}  // namespace uhs::detail
