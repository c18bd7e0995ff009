#include <uhs/claims/paper/catalogue.hpp>  // Moved to theorem_3_lower/rounds.hpp.
