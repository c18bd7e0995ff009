#include <uhs/claims/paper/catalogue.hpp>  // Moved to notation/section.hpp.
