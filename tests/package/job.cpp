#include <cstdio>

#include <uhs/runtime/large_path.hpp>
#include <uhs/runtime/set_reader.hpp>

int main(int argc, char** argv) try {
  return uhs::large_analyse(uhs::read_set({argv + 1, argv + argc}).words).path == 302U ? 0 : 1;
} catch (const std::exception& error) {
  std::puts(error.what());
  return 2;
}
