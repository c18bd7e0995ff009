#define UHS_CLAIM "no-such-claim"
#include "claims_slice.cpp"
