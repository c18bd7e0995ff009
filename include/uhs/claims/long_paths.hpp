#include <uhs/claims/paper/catalogue.hpp>  // Moved to theorem_3_lower/walks.hpp.
