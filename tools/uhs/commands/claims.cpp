#include <algorithm>
#include <map>

#include <fmt/format.h>

#include <uhs/claims/grid.hpp>

#include "../options/common.hpp"
#include "../output/claims_page.hpp"
#include "../output/verdicts.hpp"

namespace uhs::cli {
namespace {

struct claims_options {
  std::vector<std::string> ids;
  std::optional<std::string> sigma_range;
  std::optional<std::string> symbols;
  std::optional<std::string> w_range;
  bool list = false;
  bool coverage = false;
  bool markdown = false;
  common_options common;

  void declare(option_list& options) {
    options.text("ids", ids, "Claims to check (default: all)");
    const option sigmas =
        options.text("-s,--sigma", sigma_range, "Alphabet sizes: 2 or 2..4").shown_as("RANGE");
    options.text("-a,--alphabet", symbols, "One alphabet, such as ACGT").excludes(sigmas);
    options.text("-w,--word-length", w_range, "Word lengths: 8, 2..20 or 8..20/2").shown_as("RANGE");
    options.flag("--list", list, "List the claims without checking them");
    options.flag("--coverage", coverage, "List what the compiler checks of each, and what is left on paper");
    options.flag("--markdown", markdown, "List them as a page of the manual");
    common.declare(options);
  }
};

constexpr std::size_t most_cells = 1000000;

std::vector<claims::listed_section> chosen_sections(const std::vector<std::string>& ids) {
  std::vector<claims::listed_section> sections = paper_claims();
  if (ids.empty()) return sections;
  const std::vector<claims::listed_claim> all = claims::claims_in(sections);
  for (const std::string& id : ids) {
    if (std::ranges::find(all, id, &claims::listed_claim::id) == all.end())
      throw input_error("there is no claim '" + id + "'; 'uhs claims --list' names them");
  }
  for (claims::listed_section& section : sections)
    std::erase_if(section.claims, [&](const auto& claim) { return std::ranges::count(ids, claim.id) == 0; });
  std::erase_if(sections, [](const claims::listed_section& section) { return section.claims.empty(); });
  return sections;
}

std::vector<unsigned> checked_values(const std::string& text, shape (*as_shape)(unsigned)) {
  const value_range range = parse_range(text);
  validate(as_shape(range.first));
  validate(as_shape(range.last));
  return range.values();
}

/// Calls visit(sigma, word lengths) over the user's ranges. Where one is missing, the claim's own grid fills
/// in.
template <class Visit>
void for_each_row(const claims_options& asked, const claim_facts& facts, Visit&& visit) {
  std::map<unsigned, std::vector<unsigned>> own;
  for (const shape cell : cells_of(facts.run_grid)) own[cell.sigma].push_back(cell.w);
  std::vector<unsigned> sigmas;
  if (asked.sigma_range) {
    sigmas = checked_values(*asked.sigma_range, [](unsigned sigma) { return shape{sigma, 1}; });
  } else if (asked.symbols) {
    sigmas = {alphabet(*asked.symbols).sigma()};
  } else {
    for (const auto& row : own) sigmas.push_back(row.first);
  }
  for (const unsigned sigma : sigmas) {
    const std::vector<unsigned> lengths =
        asked.w_range         ? checked_values(*asked.w_range, [](unsigned w) { return shape{2, w}; })
        : own.contains(sigma) ? own[sigma]
                              : own.rbegin()->second;
    visit(sigma, lengths);
  }
}

std::vector<claim_cell> chosen_cells(const claims_options& asked,
                                     const std::vector<claims::listed_claim>& chosen) {
  std::size_t count = 0;
  for (const claims::listed_claim& claim : chosen) {
    for_each_row(asked, claim.facts,
                 [&](unsigned, const std::vector<unsigned>& lengths) { count += lengths.size(); });
    if (count > most_cells)
      throw limit_error(fmt::format("the ranges have more cells than the limit of {}", most_cells));
  }
  std::vector<claim_cell> cells;
  cells.reserve(count);
  for (const claims::listed_claim& claim : chosen) {
    for_each_row(asked, claim.facts, [&](unsigned sigma, const std::vector<unsigned>& lengths) {
      for (const unsigned w : lengths) cells.push_back({&claim, {sigma, w}, {}});
    });
  }
  return cells;
}

exit_status run(const claims_options& asked) {
  const std::vector<claims::listed_section> sections = chosen_sections(asked.ids);
  output_file out = asked.common.open_output();
  if (asked.list || asked.coverage || asked.markdown) {
    out.write(asked.markdown      ? claims_page(sections)
              : asked.common.json ? claims_json(sections)
              : asked.coverage    ? coverage_text(sections)
                                  : claims_list(sections));
    out.commit();
    return exit_status::holds;
  }
  const std::vector<claims::listed_claim> chosen = claims::claims_in(sections);
  std::vector<claim_cell> cells = chosen_cells(asked, chosen);
  check_claims(cells);

  const auto was_checked = [](const claim_cell& cell) { return cell.found.skipped.empty(); };
  if (std::ranges::none_of(cells, was_checked)) {
    const claim_cell& first = cells.front();
    const std::string cause =
        fmt::format("every cell was skipped; {} at {} {}{}", first.claim->id, describe(first.at),
                    first.found.skipped_for_size ? "is " : "", skip_reason(first.found));
    if (first.found.skipped_for_size) throw limit_error(cause);
    throw input_error(cause);
  }
  out.write(asked.common.json ? verdicts_json(cells, asked.symbols) : verdicts_table(cells, asked.symbols));
  out.commit();
  const bool fails = std::ranges::any_of(
      cells, [&](const claim_cell& cell) { return was_checked(cell) && !cell.found.holds(); });
  return fails ? exit_status::does_not_hold : exit_status::holds;
}

}  // namespace

void add_claims(parser& commands) {
  commands.add<claims_options>({"claims", "Check the claims of the paper", "odd-long-path -w 11..51/2"}, run);
}

}  // namespace uhs::cli
