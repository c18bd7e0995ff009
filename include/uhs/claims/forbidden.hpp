#include <uhs/claims/paper/catalogue.hpp>  // Moved to theorem_2/path_and_size.hpp.
