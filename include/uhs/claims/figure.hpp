#include <uhs/claims/paper/catalogue.hpp>  // Moved to notation/figure_1.hpp.
