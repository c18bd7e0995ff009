#include <uhs/claims/paper/catalogue.hpp>  // Moved to notation/ and mykkeltveit_set/.
