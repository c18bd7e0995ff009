#pragma once

#include <algorithm>

#include <uhs/schemes/minimizer.hpp>
#include <uhs/schemes/orders.hpp>
#include <uhs/schemes/tie_rule.hpp>

namespace uhs {

enum class syncmer_kind : std::uint8_t { closed, open };

/// Edgar's syncmers. A k-mer is closed if the leftmost of its least s-mers is its first or its last, and open
/// if that is at offset (k - s) / 2. One of any k - s k-mers in a row is closed; open ones have no such
/// guarantee.
template <class Order = random_order>
class syncmer_rule {
 public:
  constexpr syncmer_rule(shape kmer, unsigned s, syncmer_kind kind, Order order = {})
      : smers_({kmer.sigma, checked_count(kmer.w, s), s}, std::move(order)), kind_(kind) {}

  /// A k-mer as a window of s-mers.
  constexpr const minimizer_scheme<Order>& smers() const { return smers_; }
  constexpr syncmer_kind kind() const { return kind_; }
  constexpr bool is_at(syncmer_kind kind, std::uint64_t offset) const {
    const std::uint64_t last = smers_.shape().w - 1;
    return kind == syncmer_kind::open ? offset == last / 2 : offset == 0 || offset == last;
  }
  constexpr bool contains(letter_view kmer) const { return is_at(kind_, smers_.select(kmer)); }

 private:
  static constexpr unsigned checked_count(unsigned k, unsigned s) {
    if (s < 1 || s > k) throw input_error("an s-mer needs between 1 and k letters");
    return k - s + 1;
  }

  minimizer_scheme<Order> smers_;
  syncmer_kind kind_;
};

/// Syncmers that are the same on both strands. The s-mers go by a canonical order, and a k-mer is a member if
/// it or its reverse complement is a syncmer. The second adds members only where s-mers tie, or for open ones
/// if k - s is odd: then the middle has two offsets, which doubles their number.
class canonical_syncmer_rule {
 public:
  using smer_order = canonical_order<random_order>;

  constexpr canonical_syncmer_rule(shape kmer, unsigned s, syncmer_kind kind, random_order order = {})
      : one_strand_(kmer, s, kind, {order, kmer.sigma}) {}

  constexpr const syncmer_rule<smer_order>& one_strand() const { return one_strand_; }
  constexpr const minimizer_scheme<smer_order>& smers() const { return one_strand_.smers(); }
  constexpr bool contains(letter_view kmer) const {
    return one_strand_.contains(kmer) ||
           one_strand_.contains(reverse_complement(kmer, smers().shape().sigma));
  }

 private:
  syncmer_rule<smer_order> one_strand_;
};

namespace detail {

template <class Rule>
constexpr word_set syncmer_table(const Rule& rule) {
  const shape s = rule.smers().shape().window();
  word_set set(s);
  for (word_code x = 0; x < set.universe(); ++x) {
    if (rule.contains(decode(x, s))) set.insert(x);
  }
  return set;
}

}  // namespace detail

template <class Order>
constexpr word_set syncmers(const syncmer_rule<Order>& rule) {
  return detail::syncmer_table(rule);
}
constexpr word_set syncmers(const canonical_syncmer_rule& rule) { return detail::syncmer_table(rule); }

/// The s of syncmers, unless the user says. Both strands agree on the middle s-mer of a k-mer only if k - s
/// is even. With s = k every k-mer would be a syncmer.
constexpr unsigned usual_smer(unsigned k, syncmer_kind kind, strands read) {
  const bool lacks_middle = kind == syncmer_kind::open && read == strands::both && k > 4 && k % 2 == 1;
  return !lacks_middle ? std::min(k, 4U) : k == 5 ? 3 : 5;
}

/// The s of miniception, which puts closed syncmers first (Zheng, Kingsford and Marçais).
constexpr unsigned miniception_smer(window_shape s) { return std::min(s.k, s.k > s.w + 4 ? s.k - s.w : 4); }

/// Open syncmers, then closed ones, then the rest (Groot Koerkamp, Liu and Pibiri).
template <class Order = random_order>
struct open_closed_order {
  syncmer_rule<Order> rule;
  random_order within;

  constexpr std::uint64_t tier_at(std::uint64_t offset) const {
    return rule.is_at(syncmer_kind::open, offset) ? 0 : rule.is_at(syncmer_kind::closed, offset) ? 1 : 2;
  }
  constexpr std::uint64_t operator()(letter_view kmer) const {
    return tiered_key(tier_at(rule.smers().select(kmer)), within(kmer));
  }
};

}  // namespace uhs
