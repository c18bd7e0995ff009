#include <uhs/runtime/checks.hpp>

#include <atomic>

#include <uhs/claims/paper/catalogue.hpp>
#include <uhs/runtime/certificate_file.hpp>
#include <uhs/runtime/progress_line.hpp>

namespace uhs {

std::vector<claims::listed_section> paper_claims() { return claims::list_sections(); }

void check_claims(std::vector<claim_cell>& cells) {
  progress_line progress("checking claims");
  std::atomic<std::size_t> finished = 0;
  run_tasks(cells.size(), [&](std::size_t i) {
    cells[i].found = cells[i].claim->check(cells[i].at);
    progress.update(static_cast<double>(++finished) / static_cast<double>(cells.size()));
  });
}

certificate_verdict check_certificate_file(const std::string& path, const reading_options& options) {
  return check_certificate(read_certificate(path, options));
}

}  // namespace uhs
