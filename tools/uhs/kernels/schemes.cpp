#include "schemes.hpp"

#include <tools/runtime/io/byte_source.hpp>
#include <uhs/runtime/sampler.hpp>
#include <uhs/schemes/random32.hpp>

#include "files.hpp"
#include "sets.hpp"

namespace uhs::cli {
namespace {

chosen_scheme holding(sampler made, const alphabet& symbols, std::shared_ptr<const void> table = nullptr) {
  const auto kernel = std::make_shared<const sampler>(std::move(made));
  return {kernel,
          kernel->shape(),
          kernel->is_forward(),
          kernel->covers_forward_scheme(),
          kernel->is_local(),
          kernel->has_windows(),
          symbols,
          std::move(table)};
}

/// Makes the sampler that the options ask for, once the alphabet and the k-mers are known.
struct scheme_maker {
  scheme_maker(const scheme_options& options, const alphabet& letters, unsigned k, std::uint64_t seed)
      : asked(options),
        symbols(letters),
        s(checked_window({symbols.sigma(), asked.w.value_or(1), k})),
        anchors(asked.mod ? mod_anchors(s) : s),
        random{seed} {
    if (asked.canonical) require_complements(symbols);
    if (anchors.w > max_word_length) {
      throw limit_error(fmt::format("at -k {} -w {}, --mod has {} t-mers in a window, past the limit of {}",
                                    s.k, s.w, anchors.w, max_word_length));
    }
    if (asked.set.smer > anchors.k)
      throw input_error(fmt::format("--smer {} is longer than {}", *asked.set.smer, anchors_named()));
  }

  /// What is ordered, in the user's own terms.
  std::string anchors_named() const {
    if (anchors.k == s.k) return fmt::format("-k {}", s.k);
    return fmt::format("the t = {} that --mod takes at -k {} -w {}", anchors.k, s.k, s.w);
  }

  [[noreturn]] void refuse_file_of(unsigned length) const {
    throw input_error(fmt::format("{} holds words of {} letters, which does not fit {}",
                                  detail::display_name(asked.from[0]), length, anchors_named()));
  }

  template <class Order>
  chosen_scheme ordered_by(const Order& order, std::shared_ptr<const void> table = nullptr) const {
    const canonical_order<Order> either{order, s.sigma};
    const tie_rule ties = asked.tie_pick();
    sampler made = asked.canonical ? (asked.mod ? sampler::on_both_strands(mod_scheme(s, either), ties)
                                                : sampler::on_both_strands(minimizer_scheme(s, either), ties))
                   : asked.mod     ? sampler(mod_scheme(s, order), ties)
                                   : sampler(minimizer_scheme(s, order), ties);
    return holding(std::move(made), symbols, std::move(table));
  }

  /// Its members alone, or first.
  template <class Members>
  chosen_scheme with_set(Members members, std::shared_ptr<const void> table = nullptr) const {
    if (asked.name != "members")
      return ordered_by(members_first_order<Members>{std::move(members), random}, std::move(table));
    return members_of(std::move(members), std::move(table));
  }
  template <class Members>
  chosen_scheme members_of(Members members, std::shared_ptr<const void> table = nullptr) const {
    return holding(sampler::of_members(s.kmer(), std::move(members), asked.strand_pick()), symbols,
                   std::move(table));
  }

  detail::mykkeltveit_members mykkeltveit_anchors() const {
    if (const unsigned longest = rolling_mykkeltveit::longest_word(s.sigma); anchors.k > longest) {
      throw limit_error(fmt::format("{} is past the limit of {} for the Mykkeltveit set on {} letters",
                                    anchors_named(), longest, s.sigma));
    }
    return detail::mykkeltveit_members(anchors.kmer(), asked.set.origin_pick());
  }

  /// On both strands the s-mers are canonical too, so that the strands agree on which k-mers are closed.
  template <class Use>
  chosen_scheme with_syncmers(unsigned smer, syncmer_kind kind, Use use) const {
    if (asked.canonical)
      return use(syncmer_rule(anchors.kmer(), smer, kind, canonical_order<random_order>{random, s.sigma}));
    return use(syncmer_rule(anchors.kmer(), smer, kind, random));
  }

  chosen_scheme built_in() const {
    const std::string& name = asked.name;
    const auto as_set = [&](auto members) { return with_set(std::move(members)); };
    if (name == "lexicographic") return ordered_by(lexicographic_order{});
    if (name == "random") return ordered_by(random);
    if (name == "random32") return ordered_by(random32_order{random.seed});
    if (name == "decycling" || asked.set.name == "mykkeltveit") return with_set(mykkeltveit_anchors());
    if (name == "double-decycling")
      return ordered_by(
          opposites_second_order<detail::mykkeltveit_members>{mykkeltveit_anchors(), s.sigma, random});
    if (name == "miniception")
      return with_syncmers(asked.set.smer.value_or(miniception_smer(anchors)), syncmer_kind::closed, as_set);
    if (name == "open-closed") {
      return with_syncmers(
          asked.set.smer.value_or(usual_smer(anchors.k, syncmer_kind::open, asked.strand_pick())),
          syncmer_kind::open, [&]<class Order>(syncmer_rule<Order> rule) {
            return ordered_by(open_closed_order<Order>{std::move(rule), random});
          });
    }
    if (name == "forbidden") return holding(sampler(forbidden_scheme(s, asked.set.zeros)), symbols);
    return holding(sampler(sus_anchor_scheme(s)), symbols);
  }

  chosen_scheme members_named(const named_set& set) const {
    if (set.name == "mykkeltveit") return built_in();
    if (set.is_canonical_syncmer()) {
      const canonical_syncmer_rule rule = canonical_syncmers_of(set, s.kmer(), random.seed);
      return holding(sampler::of_members(s.kmer(), rule.one_strand(), strands::both), symbols);
    }
    if (set.is_syncmer()) return members_of(syncmers_of(set, s.kmer(), random.seed));
    if (!has_at_most(s.kmer(), 1 << 24)) return members_of(rule_for(set, s.kmer(), random.seed));
    const auto table = std::make_shared<const word_set>(build_set(set, s.kmer(), table_bytes, random.seed));
    return members_of(listed_members{table.get()}, table);
  }

  const scheme_options& asked;
  alphabet symbols;
  window_shape s;
  /// What an order compares: the k-mers, or the t-mers of mod-sampling.
  window_shape anchors;
  random_order random;
};

chosen_scheme from_set_files(const scheme_options& asked, std::uint64_t seed) {
  const auto held = std::make_shared<const loaded_members>(load_members(
      asked.from, {asked.letters.given_alphabet(), asked.mod ? std::nullopt : asked.k, {}}, asked.reading));
  const unsigned length = std::visit([](const auto& words) { return words.shape().w; }, held->words);
  const scheme_maker make(asked, held->symbols, asked.k.value_or(length), seed);
  if (length != make.anchors.k) make.refuse_file_of(length);
  if (const word_set* const table = std::get_if<word_set>(&held->words))
    return make.with_set(listed_members{table}, held);
  return make.with_set(long_members{&std::get<word_list>(held->words)}, held);
}

chosen_scheme from_order_file(const scheme_options& asked, const alphabet& symbols, std::uint64_t seed) {
  order_hints hints{asked.letters.given_alphabet(), symbols, asked.k};
  if (asked.k) hints.k = scheme_maker(asked, symbols, *asked.k, seed).anchors.k;
  const auto held = std::make_shared<const loaded_order>(
      load_order(asked.from[0], asked.order.added_to(hints), asked.reading));
  const unsigned length = held->kmer.w;
  const scheme_maker make(asked, held->is_greedy_mini ? symbols : held->symbols, asked.k.value_or(length),
                          seed);
  const std::string file = detail::display_name(asked.from[0]);
  if (held->is_greedy_mini && make.s.sigma != 2 && make.s.sigma != 4)
    throw input_error(
        fmt::format("{} ranks binary k-mers, which serve 2 letters or 4, not {}", file, make.s.sigma));
  if (length > make.anchors.k) make.refuse_file_of(length);
  const rank_order ranks{held->ranks, make.s.sigma, make.s.sigma != held->kmer.sigma};
  if (length == make.anchors.k) return make.ordered_by(ranks, held);
  asked.reading.chosen().note(
      fmt::format("{0} ranks {1}-mers, so {2}-mers go by their first {1} letters, and then by the rest", file,
                  length, make.anchors.k));
  return make.ordered_by(prefix_rank_order{ranks, length}, held);
}

}  // namespace

chosen_scheme make_scheme(const scheme_options& asked, const alphabet& usual, std::uint64_t seed) {
  asked.check();
  if (asked.name == "table") {
    const window_shape s = checked_window({2, asked.w.value_or(1), asked.k.value_or(1)});
    loaded_table table = load_table(asked.from[0], s, asked.letters.given_alphabet(), asked.reading);
    return holding(sampler(std::move(table.scheme)), table.symbols);
  }
  const alphabet given = asked.letters.given_alphabet().value_or(usual);
  const alphabet symbols = !asked.letters.symbols && given.sigma() == usual.sigma() ? usual : given;
  if (asked.name == "order") return from_order_file(asked, symbols, seed);
  if (!asked.from.empty()) return from_set_files(asked, seed);
  if (asked.set.name.empty()) return scheme_maker(asked, symbols, asked.k.value_or(1), seed).built_in();
  const named_set set(asked.set.for_strands(asked.canonical), symbols, asked.k, asked.reading);
  const unsigned k = set.binary_words() ? set.binary_words()->shape().w : asked.k.value_or(1);
  return scheme_maker(asked, symbols, k, seed).members_named(set);
}

std::vector<scheme_options> built_in_schemes(const alphabet_options& letters, window_shape s,
                                             bool canonical) {
  std::vector<scheme_options> all;
  for (const char* name : {"random", "random32", "lexicographic", "decycling", "double-decycling",
                           "miniception", "open-closed", "sus-anchor", "forbidden"}) {
    for (const bool mod : {false, true}) {
      const scheme_options one{name, letters, s.w, s.k, {}, {}, mod, canonical, {}};
      const unsigned length = mod ? mod_length(s) : s.k;
      if (((mod || canonical) && !one.has_order()) || (mod && length == s.k)) continue;
      if (mod && mod_anchors(s).w > max_word_length) continue;
      if (one.name.ends_with("decycling") && length > rolling_mykkeltveit::longest_word(s.sigma)) continue;
      if (one.name != "forbidden" || paper_zeros({s.sigma, s.w})) all.push_back(one);
    }
  }
  return all;
}

}  // namespace uhs::cli
