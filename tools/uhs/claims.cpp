#include <algorithm>
#include <map>
#include <set>

#include <uhs/claims/catalogue.hpp>
#include <uhs/claims/grid.hpp>
#include <uhs/runtime/threads.hpp>

#include "claims_page.hpp"
#include "report.hpp"

namespace uhs::cli {
namespace {

struct claim_cell {
  const claims::listed_claim* claim;
  shape at;
  verdict found;
};

std::vector<claims::listed_claim> chosen_claims(const std::vector<std::string>& ids) {
  std::vector<claims::listed_claim> all = claims::list();
  for (const std::string& id : ids) {
    if (std::ranges::find(all, id, &claims::listed_claim::id) == all.end()) {
      throw input_error("there is no claim '" + id + "'; 'uhs claims --list' names them");
    }
  }
  if (!ids.empty())
    std::erase_if(all, [&](const auto& claim) { return std::ranges::find(ids, claim.id) == ids.end(); });
  return all;
}

std::vector<unsigned> checked_values(const std::string& text, shape (*as_shape)(unsigned)) {
  const value_range range = parse_range(text);
  validate(as_shape(range.first));
  validate(as_shape(range.last));
  return range.values();
}

/// The user's ranges. Where one is missing, the claim's own grid fills in.
std::vector<shape> chosen_cells(const request& asked, const claim_facts& facts) {
  std::map<unsigned, std::vector<unsigned>> own;
  for (const shape cell : cells_of(facts.run_grid)) own[cell.sigma].push_back(cell.w);
  std::vector<unsigned> sigmas;
  if (asked.sigma_range) {
    sigmas = checked_values(*asked.sigma_range, [](unsigned sigma) { return shape{sigma, 1}; });
  } else if (asked.symbols) {
    sigmas = {asked.chosen_alphabet().sigma()};
  } else {
    for (const auto& row : own) sigmas.push_back(row.first);
  }
  std::vector<shape> cells;
  for (const unsigned sigma : sigmas) {
    const std::vector<unsigned> lengths =
        asked.w_range         ? checked_values(*asked.w_range, [](unsigned w) { return shape{2, w}; })
        : own.contains(sigma) ? own[sigma]
                              : own.rbegin()->second;
    for (const unsigned w : lengths) cells.push_back({sigma, w});
  }
  return cells;
}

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

std::string skip_reason(const verdict& found) {
  return fmt::format("{} {}", found.skipped_for_size ? "past its limit:" : "needs", found.skipped);
}

std::string failure_text(const request& asked, const claim_cell& cell) {
  if (!cell.found.failure) return "no case met the premise";
  return describe(*cell.found.failure,
                  asked.symbols ? asked.chosen_alphabet() : alphabet::digits(cell.at.sigma));
}

std::string as_table(const request& asked, const std::vector<claim_cell>& cells) {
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
        notes += fmt::format("  at {}: {}\n", describe(cell->at), failure_text(asked, *cell));
    }
    const char* const outcome = !notes.empty()            ? "FAILS"
                                : checked.empty()         ? "skipped"
                                : claim.facts.numerical() ? "numerical"
                                                          : "holds";
    table += fmt::format("{:<34} {:<10} {:>10}  {}\n{}", claim.id, outcome, cases, grid_text(checked), notes);
    for (const auto& [reason, where] : skipped)
      table += fmt::format("  skipped {} ({})\n", grid_text(where), reason);
  }
  return table;
}

std::string as_json(const request& asked, const std::vector<claim_cell>& cells) {
  json result{{"claims", json::array()}, {"skipped", json::array()}};
  for (const claim_cell& cell : cells) {
    json row{{"id", cell.claim->id}, {"sigma", cell.at.sigma}, {"w", cell.at.w}};
    if (cell.found.skipped.empty()) {
      row["holds"] = cell.found.holds();
      row["cases"] = cell.found.cases;
      row["counterexample"] = cell.found.holds() ? json() : json(failure_text(asked, cell));
      row["numerical"] = cell.claim->facts.numerical();
    } else {
      row["reason"] = skip_reason(cell.found);
    }
    result[cell.found.skipped.empty() ? "claims" : "skipped"].push_back(std::move(row));
  }
  return result.dump() + "\n";
}

std::string listing(const request& asked, const std::vector<claims::listed_claim>& chosen) {
  json rows = json::array();
  std::string text;
  for (const auto& [id, check, facts] : chosen) {
    rows.push_back({{"id", id},
                    {"section", facts.section},
                    {"statement", facts.statement},
                    {"numerical", facts.numerical()}});
    text += fmt::format("{:<34} {}\n", id, facts.statement);
  }
  return asked.json ? json{{"claims", rows}}.dump() + "\n" : text;
}

}  // namespace

exit_status run_claims(const request& asked) {
  const std::vector<claims::listed_claim> chosen = chosen_claims(asked.operands);
  detail::output_file out(asked.output);
  if (asked.list || asked.markdown) {
    out.write(asked.markdown ? claims_page(chosen) : listing(asked, chosen));
    out.commit();
    return exit_status::holds;
  }
  std::vector<claim_cell> cells;
  for (const claims::listed_claim& claim : chosen) {
    for (const shape at : chosen_cells(asked, claim.facts)) cells.push_back({&claim, at, {}});
    if (cells.size() > 1000000) throw limit_error("the ranges have more cells than the limit of 1000000");
  }
  detail::run_tasks(cells.size(),
                    [&](std::size_t i) { cells[i].found = cells[i].claim->check(cells[i].at); });

  const auto was_checked = [](const claim_cell& cell) { return cell.found.skipped.empty(); };
  if (std::ranges::none_of(cells, was_checked)) {
    const claim_cell& first = cells.front();
    const std::string cause =
        fmt::format("every cell was skipped; {} at {} {}{}", first.claim->id, describe(first.at),
                    first.found.skipped_for_size ? "is " : "", skip_reason(first.found));
    if (first.found.skipped_for_size) throw limit_error(cause);
    throw input_error(cause);
  }
  out.write(asked.json ? as_json(asked, cells) : as_table(asked, cells));
  out.commit();
  const bool fails = std::ranges::any_of(
      cells, [&](const claim_cell& cell) { return was_checked(cell) && !cell.found.holds(); });
  return fails ? exit_status::does_not_hold : exit_status::holds;
}

}  // namespace uhs::cli
