#include <uhs/claims/paper/catalogue.hpp>  // Moved to discussion/minimum_sets.hpp.
