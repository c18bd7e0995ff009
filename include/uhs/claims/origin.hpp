#include <uhs/claims/paper/catalogue.hpp>  // Moved to mykkeltveit_set/origin.hpp.
