#pragma once

#include <string>
#include <vector>

#include <fmt/format.h>

#include <uhs/claims/catalogue.hpp>

namespace uhs::cli {

/// The text of docs/claims.md.
inline std::string claims_page(const std::vector<claims::listed_claim>& listed) {
  std::string page = R"(# Claims

Generated from `include/uhs/claims/catalogue.hpp` by `uhs claims --markdown -o docs/claims.md`.

The paper is Zheng, Kingsford and Marçais, "Lower density selection schemes via small universal hitting sets
with short remaining path length". Each claim is checked **at the listed parameters only**, which proves nothing
for other w. Results that the paper only cites, and its open questions, are not here.

- A grid lists `sigma:w`. `2..4:8..20/2` is sigma = 2, 3, 4 with w = 8, 10, ..., 20.
- **proofs** and **deep** are `static_assert`s in the targets `proofs` and `proofs-deep`; **run** is what
  `uhs claims` checks. A *numerical* claim samples in floating point, at run time only.
- An id that ends in `-erratum` asserts the counterexample to the printed text; see [errata](errata.md).
- A claim about all local or forward schemes tries every scheme where there are at most 65536 (w = 1 up to
  sigma = 16; w = 2 up to sigma = 4; w = 3 for sigma = 2), and otherwise 16 seeded ones, 8 of them forward.
- S1 to S5 are the sections of the supplement.

| id | where | statement | proofs | deep | run |
| --- | --- | --- | --- | --- | --- |
)";
  const auto grid = [](std::string_view text) { return text.empty() ? "" : fmt::format("`{}`", text); };
  for (const auto& [id, check, facts] : listed) {
    page += fmt::format("| `{}` | {} | {} | {} | {} | {} |\n", id, facts.section, facts.statement,
                        facts.numerical() ? "*numerical*" : grid(facts.proof_grid), grid(facts.deep_grid),
                        grid(facts.run_grid));
  }
  return page + R"(
To add a claim, write a constexpr function from `shape` to `verdict` in `include/uhs/claims/` and one entry in
the catalogue, then regenerate this page. `tools/run mutate` shows that the proofs can fail: it applies faults to
a copy of the library, and checks that each still compiles and makes a proof false.
)";
}

}  // namespace uhs::cli
