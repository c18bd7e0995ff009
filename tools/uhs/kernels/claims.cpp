#include "claims.hpp"

#include <atomic>

#include <uhs/claims/paper/catalogue.hpp>
#include <uhs/runtime/progress_line.hpp>
#include <uhs/runtime/resources.hpp>

namespace uhs::cli {

std::vector<claims::listed_section> paper_sections() { return claims::list_sections(); }

void check_each(std::vector<claim_cell>& cells) {
  progress_line progress("checking claims");
  std::atomic<std::size_t> finished = 0;
  run_tasks(cells.size(), [&](std::size_t i) {
    cells[i].found = cells[i].claim->check(cells[i].at);
    progress.update(static_cast<double>(++finished) / static_cast<double>(cells.size()));
  });
}

}  // namespace uhs::cli
