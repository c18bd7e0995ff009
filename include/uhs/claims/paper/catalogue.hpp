#pragma once

#include <vector>

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/flatten.hpp>
#include <boost/hana/for_each.hpp>
#include <boost/hana/transform.hpp>

#include <uhs/claims/discussion/section.hpp>
#include <uhs/claims/listing.hpp>
#include <uhs/claims/mykkeltveit_set/section.hpp>
#include <uhs/claims/notation/section.hpp>
#include <uhs/claims/theorem_1/section.hpp>
#include <uhs/claims/theorem_2/section.hpp>
#include <uhs/claims/theorem_3_lower/section.hpp>
#include <uhs/claims/theorem_3_upper/section.hpp>

namespace uhs::claims {

/// The paper, in its own order. The proofs, the tests, `uhs claims` and docs/claims.md all come from here.
/// An entry is its id and function, and then its claim_facts. An id that ends in -erratum states the
/// counterexample to the printed text, or a remark on it.
inline constexpr auto sections = boost::hana::make_basic_tuple(
    notation, theorem_1, theorem_2, mykkeltveit_set, theorem_3_upper, theorem_3_lower, discussion);

/// Every claim.
inline constexpr auto catalogue = boost::hana::flatten(
    boost::hana::transform(sections, [](const auto& section) { return section.claims; }));

inline std::vector<listed_section> list_sections() {
  std::vector<listed_section> all;
  boost::hana::for_each(sections, [&](const auto& section) {
    all.push_back({section.title, section.summary, {}});
    boost::hana::for_each(section.claims, [&](const auto& entry) {
      all.back().claims.push_back({entry.id, entry.check, entry.facts});
    });
  });
  return all;
}

inline std::vector<listed_claim> list() { return claims_in(list_sections()); }

}  // namespace uhs::claims
