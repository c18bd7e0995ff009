#include "claims.hpp"

#include <uhs/claims/paper/catalogue.hpp>

namespace uhs::cli {

std::vector<claims::listed_section> paper_sections() { return claims::list_sections(); }

}  // namespace uhs::cli
