#include "sets.hpp"

#include <uhs/core/strands.hpp>
#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>

namespace uhs::cli {

named_rule rule_for(const named_set_options& set, shape s, std::uint64_t seed) {
  if (set.is_syncmer())
    return {[rule = syncmers_of(set, s, seed)](letter_view word) { return rule.contains(word); }};
  if (set.name == "mykkeltveit")
    return {
        [rule = mykkeltveit_rule(s, set.origin_pick())](letter_view word) { return rule.contains(word); }};
  if (set.name == "champarnaud") return {in_champarnaud};
  return {[d = forbidden_zeros(s, set.zeros)](letter_view word) { return in_forbidden(word, d); }};
}

syncmer_rule<> syncmers_of(const named_set_options& set, shape s, std::uint64_t seed) {
  return {
      s, set.smer_for(s.w), set.name == "open-syncmer" ? syncmer_kind::open : syncmer_kind::closed, {seed}};
}

word_set build_set(const named_set_options& set, shape s,
                   const std::function<std::uint64_t(shape)>& peak_bytes, std::uint64_t seed) {
  set.check();
  if (set.name == "forbidden") forbidden_zeros(s, set.zeros);
  const auto rule = set.is_syncmer() ? std::optional(syncmers_of(set, s, seed)) : std::nullopt;
  require_memory(peak_bytes(s), s);
  if (rule) return large_syncmers(*rule);
  if (set.name == "mykkeltveit") return large_mykkeltveit(s, set.origin_pick());
  if (set.name == "champarnaud") return large_champarnaud(s);
  return large_forbidden(s, set.zeros);
}

word_set hitting_words(const word_set& listed, bool on_either) {
  return on_either ? on_either_strand(listed) : by_canonical_lookup(listed);
}

analysis measure_paths(word_set set, bool show_progress) {
  return large_analyse(std::move(set), show_progress);
}

std::uint64_t bytes_to_measure(shape s) { return analysis_bytes(s); }

}  // namespace uhs::cli
