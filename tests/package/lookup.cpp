#include <large.hpp>
#include <small.hpp>

static_assert(uhs_small::proved_by_compiler && uhs_small::word_length == 8 && uhs_small::hit_length == 30);
static_assert(!uhs_large::proved_by_compiler);

int main() {
  return uhs_small::contains("AAAAAAAA") && uhs_large::contains("TTTTTTTTTT") &&
                 !uhs_large::contains("AAAAAAAAAC")
             ? 0
             : 1;
}
