#pragma once

#include <uhs/core/requirements.hpp>
#ifndef UHS_UNSUPPORTED

#include <uhs/sample.hpp>
#include <uhs/sampling/decycling_rows.hpp>

/// Two more schemes for dna_sampler. They too need the standard library alone, but take longer to compile.
namespace uhs::by {

/// The k-mers of the Mykkeltveit set first.
struct decycling {};
/// Those, then their complements, and then the rest.
struct double_decycling {};

}  // namespace uhs::by

namespace uhs::detail {

auto marker_for(by::decycling, const window_rule& rule, auto random) {
  return marker_of(members_first_order<mykkeltveit_members>{mykkeltveit_members(rule.anchors.kmer()), random},
                   rule);
}
auto marker_for(by::double_decycling, const window_rule& rule, auto random) {
  return marker_of(opposites_second_order<mykkeltveit_members>{mykkeltveit_members(rule.anchors.kmer()),
                                                               rule.anchors.sigma, random},
                   rule);
}

}  // namespace uhs::detail

#endif
