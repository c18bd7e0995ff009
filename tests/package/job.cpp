#include <cstdio>

#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/set_reader.hpp>
#include <uhs/runtime/solve.hpp>

void run_job(const char* set_file) {
  std::printf("path %s\n",
              std::to_string(uhs::large_analyse(uhs::read_set({set_file}).words).path.value().value).c_str());
#ifdef UHS_WITH_CADICAL
  std::printf("least %s\n", std::to_string(uhs::solve(uhs::least_path_problem({2, 6})).bounds.upper).c_str());
#endif
}
