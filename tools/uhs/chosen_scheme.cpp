#include "chosen_scheme.hpp"

#include <uhs/runtime/table_reader.hpp>

namespace uhs::cli {
namespace {

chosen_scheme members_first(loaded_members read, unsigned w, random_order random) {
  const auto held = std::make_shared<const loaded_members>(std::move(read));
  const auto with = [&]<class Members>(shape s, Members members) {
    const minimizer_scheme scheme({s.sigma, w, s.w}, members_first_order<Members>{members, random});
    return chosen_scheme{sampler(scheme), held->symbols, held};
  };
  if (const word_set* const table = std::get_if<word_set>(&held->words))
    return with(table->shape(), listed_members{table});
  const auto& list = std::get<word_list>(held->words);
  return with(list.shape(), long_members{&list});
}

}  // namespace

void scheme_options::declare(option_list& list) {
  list.choice("scheme", name, "The scheme",
              {"lexicographic", "random", "decycling", "set", "forbidden", "sus-anchor", "table"})
      .required();
  letters.declare(list);
  list.number("-w,--window,--word-length", w, "Window, in k-mers").required();
  list.number("-k,--kmer-length", k, "Length of a k-mer (default 1)");
  list.text("--from", from, "The file of the scheme set or table").shown_as("FILE").one_at_a_time();
  list.number("--zeros", zeros, "Forbidden: the length of the forbidden word (default: the paper's)");
  reading.declare(list);
}

std::vector<std::string> scheme_options::inputs_with(std::vector<std::string> files) const {
  files.insert(files.end(), from.begin(), from.end());
  return files;
}

chosen_scheme scheme_options::choose(const alphabet& usual, std::uint64_t seed) const {
  if (zeros && name != "forbidden") throw input_error("--zeros goes with forbidden alone");
  const bool needs_file = name == "set" || name == "table";
  if (needs_file == from.empty())
    throw input_error("--from goes with the schemes set and table, which need it");

  const unsigned window = w.value_or(1);
  const random_order random{seed};
  if (name == "table") {
    if (from.size() > 1) throw input_error("the scheme table takes one file");
    loaded_table table = read_table(from[0], window, k.value_or(1), letters.given_alphabet());
    return {sampler(std::move(table.scheme)), table.symbols, nullptr};
  }
  if (name == "set")
    return members_first(reading.load_members(from, {letters.given_alphabet(), k, {}}), window, random);
  const alphabet given = letters.given_alphabet().value_or(usual);
  const alphabet symbols = !letters.symbols && given.sigma() == usual.sigma() ? usual : given;
  const window_shape s = validated({symbols.sigma(), window, k.value_or(1)});
  const auto with = [&](auto scheme) { return chosen_scheme{sampler(std::move(scheme)), symbols, nullptr}; };
  if (name == "lexicographic") return with(minimizer_scheme(s, lexicographic_order{}));
  if (name == "random") return with(minimizer_scheme(s, random));
  if (name == "decycling")
    return with(minimizer_scheme(s, decycling_order{rolling_mykkeltveit(s.kmer()), random}));
  if (name == "forbidden") return with(forbidden_scheme(s, zeros));
  return with(sus_anchor_scheme(s));
}

}  // namespace uhs::cli
