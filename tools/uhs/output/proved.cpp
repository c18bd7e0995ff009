#include "proved.hpp"

#include <proofs/theorems.hpp>

namespace uhs::cli {

std::vector<logic::listed_result> proved_theorems() { return proofs::list_theorems(); }

}  // namespace uhs::cli
