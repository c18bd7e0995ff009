#include <uhs/claims/paper/catalogue.hpp>  // Moved to theorem_3_upper/section.hpp.
