#include <uhs/claims/paper/catalogue.hpp>  // Moved to theorem_1/choices.hpp.
