#include "sets.hpp"

#include <tools/runtime/io/byte_source.hpp>
#include <uhs/core/strands.hpp>
#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>

#include "files.hpp"

namespace uhs::cli {

named_set::named_set(const named_set_options& asked, const alphabet& symbols, std::optional<unsigned> w,
                     const set_file_options& reading)
    : named_set_options(asked) {
  check();
  if (name == "symmetric" || is_canonical_syncmer()) require_complements(symbols);
  if (w && name == "canonical-open-syncmer") note_uncentred(*w);
  if (!binary) return;
  const auto with_its_copy = [](shape s) { return analysis_bytes(s) + table_bytes(s); };
  loaded_set read = load_set({*binary}, {alphabet::digits(2), w, {}}, reading, with_its_copy);
  if (const analysis found = large_analyse(read.words); !found.path) {
    throw input_error(
        fmt::format("{} is not decycling, so it cannot be lifted: it misses {}, repeated for ever",
                    detail::display_name(*binary), read.symbols.spell(found.witness)));
  }
  binary_words_ = std::make_shared<const word_set>(std::move(read.words));
}

shape named_set::shape_of(shape_options asked) const {
  if (binary_words_) asked.w = binary_words_->shape().w;
  return asked.chosen_shape();
}

named_rule rule_for(const named_set& set, shape s, std::uint64_t seed) {
  if (set.is_canonical_syncmer())
    return {[rule = canonical_syncmers_of(set, s, seed)](letter_view word) { return rule.contains(word); }};
  if (set.is_syncmer())
    return {[rule = syncmers_of(set, s, seed)](letter_view word) { return rule.contains(word); }};
  if (set.name == "mykkeltveit")
    return {
        [rule = mykkeltveit_rule(s, set.origin_pick())](letter_view word) { return rule.contains(word); }};
  if (set.name == "champarnaud") return {in_champarnaud};
  if (set.binary_words())
    return {[binary = set.binary_words()](letter_view word) { return in_lift(*binary, word); }};
  if (set.name == "lifted")
    return {[rule = lifted_rule(s)](letter_view word) { return rule.contains(word); }};
  if (set.name == "symmetric")
    return {[rule = symmetric_rule(s)](letter_view word) { return rule.contains(word); }};
  return {[d = forbidden_zeros(s, set.zeros)](letter_view word) { return in_forbidden(word, d); }};
}

syncmer_rule<> syncmers_of(const named_set_options& set, shape s, std::uint64_t seed) {
  const syncmer_kind kind = set.syncmer_pick();
  return {s, set.smer.value_or(usual_smer(s.w, kind, strands::forward)), kind, {seed}};
}

canonical_syncmer_rule canonical_syncmers_of(const named_set_options& set, shape s, std::uint64_t seed) {
  const syncmer_kind kind = set.syncmer_pick();
  return {s, set.smer.value_or(usual_smer(s.w, kind, strands::both)), kind, {seed}};
}

word_set build_set(const named_set& set, shape s, const std::function<std::uint64_t(shape)>& peak_bytes,
                   std::uint64_t seed) {
  if (set.name == "forbidden") forbidden_zeros(s, set.zeros);
  if (set.name == "symmetric") detail::validated_for_symmetric(s);
  const auto rule = set.is_syncmer() ? std::optional(syncmers_of(set, s, seed)) : std::nullopt;
  require_memory(peak_bytes(s), s);
  if (set.is_canonical_syncmer()) return large_syncmers(canonical_syncmers_of(set, s, seed));
  if (rule) return large_syncmers(*rule);
  if (set.name == "mykkeltveit") return large_mykkeltveit(s, set.origin_pick());
  if (set.name == "champarnaud") return large_champarnaud(s);
  if (set.binary_words()) return detail::large_lift_unchecked(*set.binary_words(), s.sigma);
  if (set.name == "lifted") return large_lifted(s);
  if (set.name == "symmetric") return large_symmetric(s);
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
