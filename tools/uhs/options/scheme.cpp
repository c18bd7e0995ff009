#include "scheme.hpp"

#include <algorithm>

#include <fmt/format.h>

#include <uhs/schemes/mod_scheme.hpp>

#include "../process/messages.hpp"

namespace uhs::cli {
namespace {

bool is_among(const std::string& name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

}  // namespace

window_shape checked_window(window_shape s) {
  for (const auto& [flag, value] : {std::pair{"-w", s.w}, {"-k", s.k}}) {
    if (value > max_word_length)
      throw limit_error(fmt::format("{} {} is past the limit of {}", flag, value, max_word_length));
  }
  return validated(s);
}

option scheme_options::declare(option_list& list, const std::string& usual_alphabet) {
  list.choice("scheme", name, "The scheme",
              {"lexicographic", "random", "random32", "decycling", "double-decycling", "miniception",
               "open-closed", "set", "order", "forbidden", "sus-anchor", "table", "members"})
      .required();
  letters.declare(list, usual_alphabet);
  list.number("-w,--window", w, "Window, in k-mers; every scheme but members needs it");
  list.number("-k,--kmer-length", k,
              "Length of a k-mer, unless a file gives it (forbidden, sus-anchor and table: default 1)");
  const option files =
      list.text("--from", from,
                "The file of the scheme set, order, table or members; repeat it for each file of a set")
          .shown_as("FILE")
          .one_at_a_time();
  set.declare(list, "--set", false);
  list.flag("--mod", mod, "Mod-sampling: order shorter t-mers, and select the least one's offset modulo w");
  list.flag("--canonical", canonical, "Select the same k-mers on both strands");
  list.choice("--ties", ties,
              "Which of several least k-mers to select (default both: each strand's leftmost; majority with "
              "--mod --canonical)",
              {"both", "majority", "robust"});
  reading.declare(list);
  order.declare(list);
  return files;
}

std::vector<std::string> scheme_options::inputs_with(std::vector<std::string> files) const {
  files.insert(files.end(), from.begin(), from.end());
  return set.inputs_with(std::move(files));
}

bool scheme_options::has_order() const {
  return !is_among(name, {"forbidden", "sus-anchor", "table", "members"});
}

void scheme_options::check() const {
  const bool is_members = name == "members";
  if (is_members) {
    if (set.name.empty() == from.empty()) throw input_error("members needs one of --set and --from");
    if (w.value_or(1) != 1) throw input_error("members has no window; give the length of a k-mer as -k");
    if (!k && from.empty() && !set.binary) throw input_error("-k is required");
    set.check();
  } else {
    if (!w) throw input_error("--window is required");
    if (!k && has_order() && !is_among(name, {"set", "order"}))
      throw input_error("-k is required: " + name + " orders k-mers");
    if (!set.name.empty()) throw input_error("--set goes with members alone");
    if (set.zeros && name != "forbidden") throw input_error("--zeros goes with forbidden alone");
    if (set.smer && !takes_smer())
      throw input_error("--smer goes with miniception, open-closed and syncmers alone");
    if (is_among(name, {"set", "table", "order"}) == from.empty())
      throw input_error("--from goes with the schemes set, table and order, which need it");
  }
  if (from.size() > 1 && is_among(name, {"table", "order"}))
    throw input_error("the scheme " + name + " takes one file");
  if (order.is_given() && name != "order")
    throw input_error("--ranks-of and --decimal-mark go with order alone");
  if (mod && !has_order()) throw input_error("--mod needs an order of k-mers, and " + name + " has none");
  if (ties && !has_order()) throw input_error("--ties needs an order of k-mers, and " + name + " has none");
  if (canonical && !has_order() && !is_members)
    throw input_error(name + " has no canonical form: it does not compare k-mers");
}

void scheme_options::note_pitfalls(window_shape s) const {
  if (ties == "majority" && !canonical) say("note: --ties majority changes nothing without --canonical");
  if (name == "open-closed" && canonical) set.note_uncentred(mod ? mod_length(s) : s.k, mod ? 't' : 'k');
}

}  // namespace uhs::cli
