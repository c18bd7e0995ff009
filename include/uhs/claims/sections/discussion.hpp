#include <uhs/claims/paper/catalogue.hpp>  // Moved to discussion/section.hpp.
