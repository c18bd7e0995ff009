#pragma once

#include <string>
#include <vector>

#include <uhs/claims/listing.hpp>

/// The ways to list claims without checking them.
namespace uhs::cli {

std::string claims_list(const std::vector<claims::listed_section>& sections);
std::string claims_json(const std::vector<claims::listed_section>& sections);
std::string coverage_text(const std::vector<claims::listed_section>& sections);
/// The text of docs/claims.md.
std::string claims_page(const std::vector<claims::listed_section>& sections);

}  // namespace uhs::cli
