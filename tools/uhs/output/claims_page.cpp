#include "claims_page.hpp"

#include <fmt/format.h>

#include "json.hpp"

namespace uhs::cli {
namespace {

/// What the compiler's check of a claim quantifies over.
std::string coverage_of(const claim_facts& facts) {
  const std::vector<char> cells = spelled_grid(facts.proof_grid, facts.axes);
  std::string text(facts.covers);
  if (const std::size_t at = text.find("%g"); at != std::string::npos)
    text.replace(at, 2, cells.data(), cells.size());
  return text;
}

}  // namespace

std::string claims_list(const std::vector<claims::listed_section>& sections) {
  std::string text;
  for (const auto& [id, check, facts] : claims::claims_in(sections))
    text += fmt::format("{:<34} {}\n", id, facts.statement);
  return text;
}

std::string claims_json(const std::vector<claims::listed_section>& sections) {
  std::vector<json> rows;
  for (const auto& [id, check, facts] : claims::claims_in(sections)) {
    rows.push_back(json::object({{"id", id},
                                 {"section", facts.section},
                                 {"statement", facts.statement},
                                 {"covers", coverage_of(facts)},
                                 {"on_paper", facts.on_paper},
                                 {"numerical", facts.numerical()}}));
  }
  return json_text({{"claims", rows}}) + "\n";
}

std::string coverage_text(const std::vector<claims::listed_section>& sections) {
  std::string text;
  for (const claims::listed_section& section : sections) {
    text += fmt::format("{}{}\n", text.empty() ? "" : "\n", section.title);
    for (const auto& [id, check, facts] : section.claims) {
      text += fmt::format("  {:<34} {}\n", id, coverage_of(facts));
      if (!facts.on_paper.empty()) text += fmt::format("  {:<34}   on paper: {}\n", "", facts.on_paper);
    }
  }
  return text;
}

std::string claims_page(const std::vector<claims::listed_section>& sections) {
  std::string page = R"(# Claims

Generated from `include/uhs/claims/*/section.hpp` by `uhs claims --markdown -o docs/claims.md`.

These are the statements of [the paper](references.md#the-paper), checked at small sizes. Results that it only cites, and its
open questions, are not here. [Concepts](concepts.md) defines the terms, and [Errata](errata.md#the-papers-symbols) the symbols.

| part | what the compiler checks |
| --- | --- |
)";
  for (const claims::listed_section& section : sections)
    page += fmt::format("| {} | {} |\n", section.title, section.summary);
  page += R"(
A *claim* is one check of the printed text, made at each *cell* of a grid: an alphabet size sigma and a word length w,
or the length d of the forbidden word. Its statement says what is checked, and no more. [What is proved](proved.md)
has the theorems for every w.

- **covers** is what the `static_assert`s of the target `proofs` quantify over, and **on paper** is the step from there
  to the paper's statement that this claim does not check. Cells outside the grid are always such a step.
- **deep** is what `proofs-deep` adds, and **run** what `uhs claims` checks.
  They list `sigma:w`. `2..4:8..20/2` is sigma = 2, 3, 4 with w = 8, 10, ..., 20.
- An id that ends in `-erratum` asserts a counterexample to the printed text, or a remark on it; see [errata](errata.md).
- A *unit vector* is a word and its next letter with a single 1 among them. An identity that is linear in the letters
  holds for all words if it holds for those.
- A claim that tries schemes one by one takes all of them where there are at most 65536, and otherwise 16 seeded ones,
  8 of them forward.
- S1 to S5 are the sections of the supplement.
)";
  const auto grid = [](std::string_view text) { return text.empty() ? "" : fmt::format("`{}`", text); };
  for (const claims::listed_section& section : sections) {
    page += fmt::format(
        "\n## {}\n\n| id | where | statement | covers | on paper | deep | run |\n| --- | --- | --- | --- | "
        "--- | --- | --- |\n",
        section.title);
    for (const auto& [id, check, facts] : section.claims) {
      page += fmt::format("| `{}` | {} | {} | {} | {} | {} | {} |\n", id, facts.section, facts.statement,
                          coverage_of(facts), facts.on_paper, grid(facts.deep_grid), grid(facts.run_grid));
    }
  }
  return page;
}

}  // namespace uhs::cli
