#include "theorem_list.hpp"

#include <proofs/theorems.hpp>

namespace uhs::cli {

std::vector<logic::listed_result> paper_theorems() { return proofs::list_theorems(); }

std::vector<logic::listed_statements> axioms_of(const std::vector<logic::listed_result>& chosen) {
  std::vector<logic::listed_statements> axioms = logic::list_axioms();
  std::erase_if(axioms, [&](const logic::listed_statements& axiom) {
    return std::ranges::none_of(
        chosen, [&](const auto& each) { return std::ranges::count(each.axioms, axiom.name) > 0; });
  });
  return axioms;
}

}  // namespace uhs::cli
