#include <uhs/claims/paper/catalogue.hpp>  // Moved to mykkeltveit_set/section.hpp.
