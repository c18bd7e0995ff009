#include <uhs/runtime/large/named_sets.hpp>  // large_mykkeltveit and the other named sets.
