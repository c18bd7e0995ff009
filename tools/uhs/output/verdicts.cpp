#include "verdicts.hpp"

#include <map>

#include <fmt/format.h>

#include "json.hpp"

namespace uhs::cli {
namespace {

/// The inverse of cells_of.
std::string grid_text(const std::vector<shape>& cells) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < cells.size(); first = ++last) {
    const auto goes_on = [&](std::size_t i) {
      return i + 1 < cells.size() && cells[i + 1].sigma == cells[i].sigma;
    };
    const unsigned step = goes_on(first) ? cells[first + 1].w - cells[first].w : 1;
    while (goes_on(last) && cells[last + 1].w - cells[last].w == step) ++last;
    if (step != 1 && last == first + 1) last = first;
    text += fmt::format("{}{}:{}", text.empty() ? "" : " ", cells[first].sigma, cells[first].w);
    if (last > first) text += fmt::format("..{}{}", cells[last].w, step == 1 ? "" : fmt::format("/{}", step));
  }
  return text;
}

std::string failure_text(const claim_cell& cell, const std::optional<std::string>& symbols) {
  if (!cell.found.failure) return "no case met the premise";
  return describe(*cell.found.failure, symbols ? alphabet(*symbols) : alphabet::digits(cell.at.sigma));
}

}  // namespace

std::string skip_reason(const verdict& found) {
  return fmt::format("{} {}", found.skipped_for_size ? "past its limit:" : "needs", found.skipped);
}

std::string verdicts_table(const std::vector<claim_cell>& cells, const std::optional<std::string>& symbols) {
  std::string table =
      fmt::format("{:<34} {:<10} {:>10}  {}\n", "claim", "verdict", "cases", "checked at sigma:w");
  for (auto cell = cells.begin(); cell != cells.end();) {
    const claims::listed_claim& claim = *cell->claim;
    std::vector<shape> checked;
    std::map<std::string, std::vector<shape>> skipped;
    std::uint64_t cases = 0;
    std::string notes;
    for (; cell != cells.end() && cell->claim == &claim; ++cell) {
      (cell->found.skipped.empty() ? checked : skipped[skip_reason(cell->found)]).push_back(cell->at);
      cases += cell->found.cases;
      if (cell->found.skipped.empty() && !cell->found.holds())
        notes += fmt::format("  at {}: {}\n", describe(cell->at), failure_text(*cell, symbols));
    }
    const char* const outcome = !notes.empty() ? "FAILS" : checked.empty() ? "skipped" : "holds";
    table += fmt::format("{:<34} {:<10} {:>10}  {}\n{}", claim.id, outcome, cases, grid_text(checked), notes);
    for (const auto& [reason, where] : skipped)
      table += fmt::format("  skipped {} ({})\n", grid_text(where), reason);
  }
  return table;
}

std::string verdicts_json(const std::vector<claim_cell>& cells, const std::optional<std::string>& symbols) {
  std::vector<json> checked;
  std::vector<json> skipped;
  for (const claim_cell& cell : cells) {
    json row{{"id", cell.claim->id}, {"sigma", cell.at.sigma}, {"w", cell.at.w}};
    if (cell.found.skipped.empty()) {
      row["holds"] = cell.found.holds();
      row["cases"] = cell.found.cases;
      row["counterexample"] = cell.found.holds() ? json() : json(failure_text(cell, symbols));
      row["numerical"] = cell.claim->facts.numerical();
    } else {
      row["reason"] = skip_reason(cell.found);
    }
    (cell.found.skipped.empty() ? checked : skipped).push_back(row);
  }
  return json_text({{"claims", checked}, {"skipped", skipped}}) + "\n";
}

}  // namespace uhs::cli
