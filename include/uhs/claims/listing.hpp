#pragma once

#include <string_view>
#include <vector>

#include <uhs/claims/claim.hpp>

namespace uhs::claims {

/// A claim without its type, for use at run time.
struct listed_claim {
  std::string_view id;
  claim_function check;
  claim_facts facts;
};

using listed_section = claim_section<std::vector<listed_claim>>;

inline std::vector<listed_claim> claims_in(const std::vector<listed_section>& parts) {
  std::vector<listed_claim> all;
  for (const listed_section& section : parts)
    all.insert(all.end(), section.claims.begin(), section.claims.end());
  return all;
}

}  // namespace uhs::claims
