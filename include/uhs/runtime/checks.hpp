#pragma once

#include <string>
#include <vector>

#include <uhs/certificates/certificate.hpp>
#include <uhs/claims/listing.hpp>
#include <uhs/runtime/reading_options.hpp>

/// The paper's claims, and certificates, at sizes that the compiler cannot reach.
namespace uhs {

/// claims::list_sections(), already compiled. Each entry points to its check.
std::vector<claims::listed_section> paper_claims();

/// One claim at one size.
struct claim_cell {
  const claims::listed_claim* claim;
  shape at;
  verdict found;
};

/// Fills in each cell's verdict, on all threads.
void check_claims(std::vector<claim_cell>& cells);

/// check_certificate(), of a file as read_certificate() takes it.
certificate_verdict check_certificate_file(const std::string& path, const reading_options& options = {});

}  // namespace uhs
