#include <uhs/claims/paper/catalogue.hpp>  // Moved to theorem_2/section.hpp.
