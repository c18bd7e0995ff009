#pragma once

#include <cstddef>
#include <cstdio>
#include <new>
#include <string>

#include <sys/types.h>

namespace uhs::detail {

/// A FILE that writes to memory. That of open_memstream drops bytes in silence when memory runs out.
class memory_log {
 public:
  memory_log() : file_(::fopencookie(&text_, "w", {nullptr, append, nullptr, nullptr})) {
    if (file_ == nullptr) throw std::bad_alloc();
  }
  memory_log(const memory_log&) = delete;
  memory_log& operator=(const memory_log&) = delete;
  ~memory_log() { std::fclose(file_); }

  std::FILE* file() const { return file_; }
  const std::string& text() {
    if (std::fflush(file_) != 0 || std::ferror(file_) != 0) throw std::bad_alloc();
    return text_;
  }

 private:
  static ssize_t append(void* text, const char* bytes, std::size_t size) noexcept {
    try {
      static_cast<std::string*>(text)->append(bytes, size);
      return static_cast<ssize_t>(size);
    } catch (const std::exception&) {
      return 0;
    }
  }

  std::string text_;
  std::FILE* file_;
};

}  // namespace uhs::detail
