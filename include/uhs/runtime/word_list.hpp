#include <uhs/runtime/large/word_list.hpp>  // word_list: a set of words of any length.
