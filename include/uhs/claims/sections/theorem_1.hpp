#include <uhs/claims/paper/catalogue.hpp>  // Moved to theorem_1/section.hpp.
