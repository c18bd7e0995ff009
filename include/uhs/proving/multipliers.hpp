#pragma once

#include <uhs/logic/kernel.hpp>

namespace uhs::detail {

/// Fourier-Motzkin elimination, with each monomial as an unknown of its own, from the greatest down. It adds
/// up the facts and the denial of a goal to something false. One object serves many searches, since making
/// its rows costs a compiler more than most searches do.
class multiplier_search {
  using theorem = logic::theorem;
  using term = logic::term;
  using relation = logic::relation;

 public:
  /// A fact that was given, the denial, or `base` plus a multiple of `pivot`.
  struct row {
    term excess = 0;
    relation is = relation::zero;
    /// The greatest monomial, or 0 for a number.
    logic::monomial lead = 0;
    const theorem* given = nullptr;
    bool rounded = false;
    const row* base = nullptr;
    const row* pivot = nullptr;
    std::int64_t times = 0;
    std::int64_t over = 1;
  };

  /// Without a kernel nothing is known to be whole.
  constexpr explicit multiplier_search(logic::kernel* maker)
      : kernel_(maker), atoms_(maker ? &maker->atoms() : nullptr) {}

  static constexpr logic::monomial lead_of(const term& t) { return t.is_number() ? 0 : t.begin()->atoms; }

  constexpr row row_of(const theorem& known) const {
    const logic::fact& given = known.conclusion();
    const bool rounds = given.is == relation::positive && is_whole(given.excess);
    return {rounds ? given.excess - 1 : given.excess, rounds ? relation::not_negative : given.is,
            lead_of(given.excess), &known, rounds};
  }

  constexpr void forget_facts() { fact_count_ = made_ = made_for_facts_ = 0; }
  constexpr unsigned fact_count() const { return fact_count_; }
  constexpr const row* const* facts() const { return facts_; }
  /// The row, or the theorem, must last until the facts are forgotten.
  constexpr void know(const row& kept) {
    if (fact_count_ == most_rows) refuse();
    facts_[fact_count_++] = &kept;
  }
  constexpr void know(const theorem& kept) {
    made_ = made_for_facts_++;
    know(make(row_of(kept)));
  }

  /// Most premises are true of themselves, or differ from one fact by a constant, and so need no search.
  static constexpr bool is_plain(const logic::fact& goal, theorem& found) {
    if (!goal.excess.is_number() || !allows(goal.is, goal.excess.constant())) return false;
    found = theorem().weaken(goal);
    return true;
  }
  constexpr bool follows_from(const theorem& known, const logic::fact& goal, theorem& found) const {
    const logic::fact& given = known.conclusion();
    const logic::summand *mine = given.excess.begin(), *theirs = goal.excess.begin();
    const logic::summand* const end = goal.excess.end();
    if (given.excess.end() - mine != end - theirs || given.excess.denominator() != goal.excess.denominator())
      return false;
    for (; theirs != end; ++mine, ++theirs) {
      if (mine->atoms != theirs->atoms || mine->coefficient != theirs->coefficient) return false;
    }
    const std::int64_t gap = goal.excess.constant() - given.excess.constant();
    if (gap == 0 ? given.is == goal.is || goal.is == relation::not_negative
                 : gap > 0 && goal.is != relation::zero) {
      found = known.weaken(goal);
    } else if (gap == -1 && given.is == relation::positive && goal.is == relation::not_negative &&
               is_whole(given.excess)) {
      found = kernel_->round_up(known).weaken(goal);
    } else {
      return false;
    }
    return true;
  }

  /// False if the goal is no sum of multiples of the facts.
  constexpr bool prove(const logic::fact& goal, theorem& found) {
    if (goal.is != relation::zero) return bound(goal, found);
    if (sum_against({-goal.excess, relation::positive}, true, found)) {
      found = found.weaken(goal);
      return true;
    }
    theorem above;
    if (!bound({goal.excess, relation::not_negative}, found) ||
        !bound({-goal.excess, relation::not_negative}, above))
      return false;
    found = found.squeeze(above).weaken(goal);
    return true;
  }

 private:
  /// A row is this sum of the facts, and a multiple of the denial.
  struct derivation {
    theorem sum;
    term denials = 0;
  };

  constexpr bool is_whole(const term& t) const { return atoms_ != nullptr && atoms_->is_whole(t); }

  constexpr bool bound(const logic::fact& goal, theorem& found) {
    if (goal.is == relation::not_negative && is_whole(goal.excess)) {
      const term next = goal.excess + 1;
      if (!sum_against({-next, relation::not_negative}, false, found)) return false;
      found = kernel_->round_up(found.weaken({next, relation::positive}));
    } else if (!sum_against({-goal.excess,
                             goal.is == relation::positive ? relation::not_negative : relation::positive},
                            false, found)) {
      return false;
    }
    found = found.weaken(goal);
    return true;
  }

  /// Finds a sum of the facts that contradicts the denial, or is false itself. From equations alone, the sum
  /// must be the very opposite of the denial.
  constexpr bool sum_against(const logic::fact& denial, bool from_equations, theorem& found) {
    made_ = made_for_facts_;
    count_ = 0;
    false_ = nullptr;
    for (const row *const *at = facts_, *const *const end = at + fact_count_; at != end; ++at) {
      if (!from_equations || (*at)->is == relation::zero) play(**at);
    }
    play(make({denial.excess, denial.is, lead_of(denial.excess)}));
    while (false_ == nullptr && count_ != 0) eliminate_greatest();
    if (false_ == nullptr ||
        (from_equations && false_->is != relation::zero && false_->excess.constant() != 0))
      return false;
    const derivation sum = replay(*false_);
    const term& denials = sum.denials;
    found = denials.constant() == 0 || denials.constant() == denials.denominator()
                ? sum.sum
                : theorem().plus(sum.sum, denials.denominator(), denials.constant());
    return true;
  }

  /// The rows in play are kept in the order of their leads, the greatest last.
  constexpr void play(const row& next) {
    if (next.lead == 0) {
      if (false_ == nullptr && !allows(next.is, next.excess.constant())) false_ = &next;
      return;
    }
    if (count_ == most_rows) refuse();
    const row** at = in_play_ + count_++;
    for (; at != in_play_ && at[-1]->lead > next.lead; --at) *at = at[-1];
    *at = &next;
  }

  constexpr void eliminate_greatest() {
    const logic::monomial greatest = in_play_[count_ - 1]->lead;
    const row* equation = nullptr;
    unsigned sharing = 0;
    for (; count_ != 0 && in_play_[count_ - 1]->lead == greatest; --count_) {
      const row* const next = share_[sharing++] = in_play_[count_ - 1];
      if (next->is == relation::zero) equation = next;
    }
    for (unsigned i = 0; i < sharing; ++i) {
      if (equation != nullptr && share_[i] != equation) combine(*share_[i], *equation);
      for (unsigned j = 0; equation == nullptr && j < i; ++j) {
        if ((share_[i]->excess.begin()->coefficient > 0) != (share_[j]->excess.begin()->coefficient > 0))
          combine(*share_[i], *share_[j]);
      }
    }
  }

  constexpr void combine(const row& base, const row& pivot) {
    if (false_ != nullptr) return;
    const std::int64_t lead = pivot.excess.begin()->coefficient;
    std::int64_t times = lead > 0 ? -base.excess.begin()->coefficient : base.excess.begin()->coefficient;
    std::int64_t over = lead > 0 ? lead : -lead;
    if (over != 1 || base.excess.denominator() != 1 || pivot.excess.denominator() != 1) {
      const term ratio =
          term().plus(times, pivot.excess.denominator(), checked_multiply(over, base.excess.denominator()));
      times = ratio.constant();
      over = ratio.denominator();
    }
    const term sum = base.excess.plus(pivot.excess, times, over);
    play(make({sum, base.is > pivot.is ? base.is : pivot.is, lead_of(sum), nullptr, false, &base, &pivot,
               times, over}));
  }

  constexpr const row& make(const row& value) {
    if (made_ == most_rows) refuse();
    row*& kept = spare_[made_++];
    if (kept == nullptr) kept = store_.take(1);
    return *kept = value;
  }

  [[noreturn]] static void refuse() {
    throw limit_error("the search for multipliers is too wide: give it fewer facts");
  }

  constexpr derivation replay(const row& r) const {
    if (r.given != nullptr) return {r.rounded ? kernel_->round_up(*r.given) : *r.given, 0};
    if (r.base == nullptr) return {theorem(), 1};
    const derivation base = replay(*r.base);
    const derivation pivot = replay(*r.pivot);
    return {base.sum.plus(pivot.sum, r.times, r.over), base.denials.plus(pivot.denials, r.times, r.over)};
  }

  static constexpr unsigned most_rows = 1024;
  logic::kernel* kernel_;
  const logic::atom_table* atoms_;
  pool<row> store_;
  row* spare_[most_rows] = {};
  const row* facts_[most_rows] = {};
  const row* in_play_[most_rows] = {};
  const row* share_[most_rows] = {};
  const row* false_ = nullptr;
  unsigned fact_count_ = 0;
  unsigned count_ = 0;
  unsigned made_ = 0;
  unsigned made_for_facts_ = 0;
};

}  // namespace uhs::detail
