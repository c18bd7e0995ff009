#include <uhs/claims/paper/catalogue.hpp>  // Moved to mykkeltveit_set/ and theorem_3_upper/.
