#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "../output/report.hpp"
#include "../output/theorems_page.hpp"

namespace uhs::cli {
namespace {

struct theorems_options {
  std::vector<std::string> ids;
  bool list = false;
  bool markdown = false;
  common_options common;

  void declare(option_list& options) {
    options.text("ids", ids, "Theorems to state (default: all)");
    const option lines = options.flag("--list", list, "Give each in one sentence");
    options.flag("--markdown", markdown, "State them as a page of the manual").excludes(lines);
    common.declare(options);
  }
};

std::vector<logic::listed_result> chosen_theorems(const std::vector<std::string>& ids) {
  std::vector<logic::listed_result> all = paper_theorems();
  for (const std::string& id : ids) {
    if (std::ranges::none_of(all, [&](const logic::listed_result& each) { return each.title.id == id; }))
      throw input_error("there is no theorem '" + id + "'; 'uhs theorems --list' names them");
  }
  if (!ids.empty())
    std::erase_if(all, [&](const auto& each) { return std::ranges::count(ids, each.title.id) == 0; });
  return all;
}

std::string as_json(const std::vector<logic::listed_result>& chosen) {
  std::vector<json> theorems;
  for (const logic::listed_result& each : chosen) {
    std::vector<std::string> hypotheses;
    for (const logic::listed_statements& given : each.hypotheses)
      hypotheses.insert(hypotheses.end(), given.statements.begin(), given.statements.end());
    theorems.push_back(json::object({{"id", each.title.id},
                                     {"section", each.title.place},
                                     {"statement", each.title.reading},
                                     {"whole", each.whole},
                                     {"hypotheses", hypotheses},
                                     {"conclusion", fmt::format("{}", fmt::join(each.conclusions, "; "))},
                                     {"axioms", each.axioms},
                                     {"assumed", assumed_steps(each)}}));
  }
  json::members axioms;
  for (const logic::listed_statements& axiom : axioms_of(chosen))
    axioms.emplace_back(axiom.name, axiom.statements);
  return json::object({{"theorems", theorems}, {"axioms", json::object(axioms)}}).dump() + "\n";
}

exit_status run(const theorems_options& asked) {
  const std::vector<logic::listed_result> chosen = chosen_theorems(asked.ids);
  output_file out = asked.common.open_output();
  out.write(asked.common.json ? as_json(chosen)
            : asked.markdown  ? theorems_page(chosen)
            : asked.list      ? theorems_list(chosen)
                              : theorems_text(chosen));
  out.commit();
  return exit_status::holds;
}

}  // namespace

void add_theorems(parser& commands) {
  commands.add<theorems_options>(
      {"theorems", "State the theorems that are proved for every w", "mykkeltveit-upper-bound"}, run);
}

}  // namespace uhs::cli
