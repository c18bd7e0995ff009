#include <uhs/claims/paper/catalogue.hpp>  // Every claim of the paper.
