#include "schemes.hpp"

#include <uhs/runtime/order_reader.hpp>
#include <uhs/runtime/table_reader.hpp>

namespace uhs::cli {
namespace {

bool is_among(const std::string& name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

bool has_order(const std::string& name) {
  return !is_among(name, {"forbidden", "sus-anchor", "table", "members"});
}

/// The longest k-mer that rolling_mykkeltveit takes.
unsigned longest_rolled(unsigned sigma) { return ((1U << 15) - 1) / (sigma - 1); }

void check(const scheme_options& asked) {
  const std::string& name = asked.name;
  const bool is_members = name == "members";
  if (is_members) {
    if (asked.set.name.empty() == asked.from.empty())
      throw input_error("members needs one of --set and --from");
    if (asked.w.value_or(1) != 1)
      throw input_error("members has no window; give the length of a k-mer as -k");
    if (!asked.k && asked.from.empty()) throw input_error("-k is required");
    asked.set.check();
  } else {
    if (!asked.w) throw input_error("--window is required");
    if (!asked.set.name.empty()) throw input_error("--set goes with members alone");
    if (asked.set.zeros && name != "forbidden") throw input_error("--zeros goes with forbidden alone");
    if (asked.set.smer && !is_among(name, {"miniception", "open-closed"}))
      throw input_error("--smer goes with miniception, open-closed and syncmers alone");
    if (is_among(name, {"set", "table", "order"}) == asked.from.empty())
      throw input_error("--from goes with the schemes set, table and order, which need it");
  }
  if (asked.from.size() > 1 && is_among(name, {"table", "order"}))
    throw input_error("the scheme " + name + " takes one file");
  if (asked.order.is_given() && name != "order")
    throw input_error("--ranks-of and --decimal-mark go with order alone");
  if (asked.mod && !has_order(name))
    throw input_error("--mod needs an order of k-mers, and " + name + " has none");
  if (asked.canonical && !has_order(name) && !is_members)
    throw input_error(name + " has no canonical form: it does not compare k-mers");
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
    sampler made = asked.canonical ? (asked.mod ? sampler::on_both_strands(mod_scheme(s, either))
                                                : sampler::on_both_strands(minimizer_scheme(s, either)))
                   : asked.mod     ? sampler(mod_scheme(s, order))
                                   : sampler(minimizer_scheme(s, order));
    return {std::move(made), symbols, std::move(table)};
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
    return {
        sampler::of_members(s.kmer(), std::move(members), asked.canonical ? strands::both : strands::forward),
        symbols, std::move(table)};
  }

  /// Short k-mers often lie on the axis, where rolling is slow, and their table is small.
  template <class Use>
  chosen_scheme with_mykkeltveit(Use use) const {
    if (anchors.k > longest_rolled(s.sigma)) {
      throw limit_error(fmt::format("{} is past the limit of {} for the Mykkeltveit set on {} letters",
                                    anchors_named(), longest_rolled(s.sigma), s.sigma));
    }
    if (!has_at_most(anchors.kmer(), 1 << 16))
      return use(rolling_mykkeltveit(anchors.kmer(), asked.set.origin_pick()), nullptr);
    const auto table = std::make_shared<const word_set>(mykkeltveit(anchors.kmer(), asked.set.origin_pick()));
    return use(listed_members{table.get()}, table);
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
    const auto as_set = [&](auto members, std::shared_ptr<const void> table = nullptr) {
      return with_set(std::move(members), std::move(table));
    };
    if (name == "lexicographic") return ordered_by(lexicographic_order{});
    if (name == "random") return ordered_by(random);
    if (name == "decycling" || asked.set.name == "mykkeltveit") return with_mykkeltveit(as_set);
    if (name == "double-decycling") {
      return with_mykkeltveit([&]<class Members>(Members members, std::shared_ptr<const void> table) {
        return ordered_by(opposites_second_order<Members>{std::move(members), s.sigma, random},
                          std::move(table));
      });
    }
    if (name == "miniception")
      return with_syncmers(asked.set.smer.value_or(miniception_smer(anchors)), syncmer_kind::closed, as_set);
    if (name == "open-closed") {
      return with_syncmers(asked.set.smer_for(anchors.k), syncmer_kind::open,
                           [&]<class Order>(syncmer_rule<Order> rule) {
                             return ordered_by(open_closed_order<Order>{std::move(rule), random});
                           });
    }
    if (name == "forbidden") return {sampler(forbidden_scheme(s, asked.set.zeros)), symbols, nullptr};
    if (name == "sus-anchor") return {sampler(sus_anchor_scheme(s)), symbols, nullptr};
    if (asked.set.is_syncmer()) return members_of(asked.set.syncmers_of(s.kmer(), random.seed));
    if (!has_at_most(s.kmer(), 1 << 24)) return members_of(asked.set.rule_for(s.kmer(), random.seed));
    const auto table = std::make_shared<const word_set>(asked.set.build(s.kmer(), table_bytes, random.seed));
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
  const auto held = std::make_shared<const loaded_members>(asked.reading.load_members(
      asked.from, {asked.letters.given_alphabet(), asked.mod ? std::nullopt : asked.k, {}}));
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
  const reading_options reading = asked.reading.chosen();
  const auto held =
      std::make_shared<const loaded_order>(read_order(asked.from[0], asked.order.added_to(hints), reading));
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
  reading.note(
      fmt::format("{0} ranks {1}-mers, so {2}-mers go by their first {1} letters, and then by the rest", file,
                  length, make.anchors.k));
  return make.ordered_by(prefix_rank_order{ranks, length}, held);
}

}  // namespace

window_shape checked_window(window_shape s) {
  for (const auto& [flag, value] : {std::pair{"-w", s.w}, {"-k", s.k}}) {
    if (value > max_word_length)
      throw limit_error(fmt::format("{} {} is past the limit of {}", flag, value, max_word_length));
  }
  return validated(s);
}

void scheme_options::declare(option_list& list) {
  list.choice("scheme", name, "The scheme",
              {"lexicographic", "random", "decycling", "double-decycling", "miniception", "open-closed",
               "set", "order", "forbidden", "sus-anchor", "table", "members"})
      .required();
  letters.declare(list);
  list.number("-w,--window,--word-length", w, "Window, in k-mers; every scheme but members needs it");
  list.number("-k,--kmer-length", k, "Length of a k-mer (default 1, or that of the file)");
  list.text("--from", from, "The file of the scheme set, order, table or members")
      .shown_as("FILE")
      .one_at_a_time();
  set.declare(list, "--set", false);
  list.flag("--mod", mod, "Mod-sampling: order shorter t-mers, and select the least one's offset modulo w");
  list.flag("--canonical", canonical, "Select the same k-mers on both strands");
  reading.declare(list);
  order.declare(list);
}

std::vector<std::string> scheme_options::inputs_with(std::vector<std::string> files) const {
  files.insert(files.end(), from.begin(), from.end());
  return files;
}

chosen_scheme scheme_options::choose(const alphabet& usual, std::uint64_t seed) const {
  check(*this);
  if (name == "table") {
    const window_shape s = checked_window({2, w.value_or(1), k.value_or(1)});
    loaded_table table = read_table(from[0], s.w, s.k, letters.given_alphabet(), reading.chosen());
    return {sampler(std::move(table.scheme)), table.symbols, nullptr};
  }
  const alphabet given = letters.given_alphabet().value_or(usual);
  const alphabet symbols = !letters.symbols && given.sigma() == usual.sigma() ? usual : given;
  if (name == "order") return from_order_file(*this, symbols, seed);
  if (!from.empty()) return from_set_files(*this, seed);
  return scheme_maker(*this, symbols, k.value_or(1), seed).built_in();
}

std::vector<scheme_options> built_in_schemes(const alphabet_options& letters, window_shape s,
                                             bool canonical) {
  std::vector<scheme_options> all;
  for (const char* name : {"random", "lexicographic", "decycling", "double-decycling", "miniception",
                           "open-closed", "sus-anchor", "forbidden"}) {
    for (const bool mod : {false, true}) {
      const scheme_options one{name, letters, s.w, s.k, {}, {}, mod, canonical, {}};
      const unsigned length = mod ? mod_length(s) : s.k;
      if (((mod || canonical) && !has_order(one.name)) || (mod && length == s.k)) continue;
      if (mod && mod_anchors(s).w > max_word_length) continue;
      if (one.name.ends_with("decycling") && length > longest_rolled(s.sigma)) continue;
      if (one.name != "forbidden" || paper_zeros({s.sigma, s.w})) all.push_back(one);
    }
  }
  return all;
}

}  // namespace uhs::cli
