#include <uhs/runtime/named_sets.hpp>

#include <algorithm>

#include <fmt/format.h>

#include <uhs/core/strands.hpp>
#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/large_sets.hpp>
#include <uhs/schemes/table_scheme.hpp>
#include <uhs/sets/champarnaud.hpp>
#include <uhs/sets/forbidden.hpp>
#include <uhs/sets/lifted.hpp>
#include <uhs/sets/mykkeltveit.hpp>
#include <uhs/sets/symmetric.hpp>

#include "../io/byte_source.hpp"
#include "large_table.hpp"
#include "lift.hpp"
#include "syncmer_options.hpp"

namespace uhs {
namespace {

using membership = std::function<bool(letter_view)>;

template <class Rule>
membership membership_by(Rule rule) {
  return [held = std::move(rule)](letter_view word) { return held.contains(word); };
}

membership syncmer_membership(const set_request& asked, shape s) {
  const syncmer_kind kind = detail::syncmer_kind_of(asked);
  const bool is_canonical = detail::names_canonical_syncmers(asked);
  const unsigned smer =
      asked.smer.value_or(usual_smer(s.w, kind, is_canonical ? strands::both : strands::forward));
  return is_canonical ? membership_by(canonical_syncmer_rule(s, smer, kind, {asked.seed}))
                      : membership_by(syncmer_rule<>(s, smer, kind, {asked.seed}));
}

word_set table_by(const membership& contains, shape s) {
  word_set set = detail::large_word_set(s);
  detail::share_out(set.universe(), 1 << 14, [&](word_code first, word_code last) {
    letters word = decode(first, s);
    for (word_code x = first; x < last; ++x, detail::increment(word, s.sigma)) {
      if (contains(word)) set.insert(x);
    }
  });
  return set;
}

word_set liftable_set(const set_request& asked, std::optional<unsigned> w) {
  const auto with_its_copy = [](shape s) { return analysis_bytes(s) + table_bytes(s); };
  loaded_set read =
      read_set({*asked.binary}, {alphabet::digits(2), w, asked.notation}, with_its_copy, asked.reading);
  if (const analysis found = large_analyse(read.words); !found.path) {
    throw input_error(
        fmt::format("{} is not decycling, so it cannot be lifted: it misses {}, repeated for ever",
                    detail::display_name(*asked.binary), read.symbols.spell(found.witness)));
  }
  return std::move(read.words);
}

}  // namespace

std::vector<std::string> set_names() {
  return {"mykkeltveit",
          "champarnaud",
          "lifted",
          "symmetric",
          "forbidden",
          "closed-syncmer",
          "open-syncmer",
          "canonical-closed-syncmer",
          "canonical-open-syncmer"};
}

named_set::named_set(set_request asked, const alphabet& symbols, std::optional<unsigned> w)
    : asked_(std::move(asked)), knows_length_(w.has_value()) {
  std::string& name = asked_.name;
  if (std::ranges::count(set_names(), name) == 0) throw input_error("there is no set '" + name + "'");
  if (asked_.zeros && name != "forbidden") throw input_error("--zeros goes with forbidden alone");
  if (asked_.origin && name != "mykkeltveit") throw input_error("--origin goes with mykkeltveit alone");
  if (asked_.smer && !is_syncmer()) throw input_error("--smer goes with syncmers alone");
  if (asked_.binary && name != "lifted") throw input_error("--binary goes with lifted alone");
  if (asked_.canonical && is_syncmer() && !detail::names_canonical_syncmers(asked_))
    name = "canonical-" + name;
  if (name == "symmetric" || detail::names_canonical_syncmers(asked_)) require_complements(symbols);
  if (w && name == "canonical-open-syncmer") detail::note_uncentred(asked_.smer, *w, 'k', asked_.reading);
  if (asked_.binary) binary_words_ = std::make_shared<const word_set>(liftable_set(asked_, w));
}

std::optional<unsigned> named_set::word_length() const {
  return binary_words_ ? std::optional(binary_words_->shape().w) : std::nullopt;
}

word_set named_set::build(shape s, const std::function<std::uint64_t(shape)>& peak_bytes) const {
  const std::string& name = asked_.name;
  if (name == "forbidden") forbidden_zeros(s, asked_.zeros);
  if (name == "symmetric") detail::validated_for_symmetric(s);
  if (word_length().value_or(s.w) != s.w) throw input_error("the binary set has words of another length");
  const membership syncmers = is_syncmer() ? syncmer_membership(asked_, s) : nullptr;
  require_memory(peak_bytes(s), s);
  if (syncmers) return table_by(syncmers, s);
  if (name == "mykkeltveit") return large_mykkeltveit(s, asked_.origin.value_or(rotation::least));
  if (name == "champarnaud") return large_champarnaud(s);
  if (binary_words_) return detail::large_lift_unchecked(*binary_words_, s.sigma);
  if (name == "lifted") return large_lifted(s);
  if (name == "symmetric") return large_symmetric(s);
  return large_forbidden(s, asked_.zeros);
}

std::function<bool(letter_view)> named_set::rule(shape s) const {
  const std::string& name = asked_.name;
  if (!knows_length_ && name == "canonical-open-syncmer")
    detail::note_uncentred(asked_.smer, s.w, 'k', asked_.reading);
  if (is_syncmer()) return syncmer_membership(asked_, s);
  if (name == "mykkeltveit")
    return membership_by(mykkeltveit_rule(s, asked_.origin.value_or(rotation::least)));
  if (name == "champarnaud") return in_champarnaud;
  if (binary_words_) return [binary = binary_words_](letter_view word) { return in_lift(*binary, word); };
  if (name == "lifted") return membership_by(lifted_rule(s));
  if (name == "symmetric") return membership_by(symmetric_rule(s));
  return [d = forbidden_zeros(s, asked_.zeros)](letter_view word) { return in_forbidden(word, d); };
}

}  // namespace uhs
