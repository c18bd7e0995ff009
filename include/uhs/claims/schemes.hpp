#include <uhs/claims/paper/catalogue.hpp>  // Moved to notation/, theorem_1/ and discussion/.
