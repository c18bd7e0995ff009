#pragma once

#include <memory>

#include <uhs/runtime/sampler.hpp>
#include <uhs/runtime/table_reader.hpp>

#include "set_files.hpp"

namespace uhs::cli {

struct chosen_scheme {
  sampler scheme;
  alphabet symbols;
  /// What the scheme `set` refers to.
  std::unique_ptr<word_set> members;
};

/// `usual` is the alphabet to take where neither the options nor a file settle it.
inline chosen_scheme choose_scheme(const request& asked, const alphabet& usual) {
  const bool needs_file = asked.name == "set" || asked.name == "table";
  if (needs_file == asked.from.empty())
    throw input_error("--from goes with the schemes set and table, which need it");

  const unsigned w = *asked.w;
  const random_order random{asked.seed};
  if (asked.name == "table") {
    if (asked.from.size() > 1) throw input_error("the scheme table takes one file");
    loaded_table table = read_table(asked.from[0], w, asked.k.value_or(1), asked.given_alphabet());
    return {sampler(std::move(table.scheme)), table.symbols, nullptr};
  }
  if (asked.name == "set") {
    loaded_set set = load_set(asked, asked.from, {asked.given_alphabet(), asked.k, {}}, detail::table_bytes);
    auto members = std::make_unique<word_set>(std::move(set.words));
    const minimizer_scheme scheme({set.symbols.sigma(), w, members->shape().w},
                                  members_first_order<listed_members>{{members.get()}, random});
    return {sampler(scheme), set.symbols, std::move(members)};
  }
  const alphabet given = asked.given_alphabet().value_or(usual);
  const alphabet symbols = !asked.symbols && given.sigma() == usual.sigma() ? usual : given;
  const window_shape s = validated({symbols.sigma(), w, asked.k.value_or(1)});
  const auto with = [&](auto scheme) { return chosen_scheme{sampler(std::move(scheme)), symbols, nullptr}; };
  if (asked.name == "lexicographic") return with(minimizer_scheme(s, lexicographic_order{}));
  if (asked.name == "random") return with(minimizer_scheme(s, random));
  if (asked.name == "decycling")
    return with(minimizer_scheme(s, decycling_order{rolling_mykkeltveit(s.kmer()), random}));
  if (asked.name == "forbidden") return with(forbidden_scheme(s, asked.zeros));
  return with(sus_anchor_scheme(s));
}

}  // namespace uhs::cli
