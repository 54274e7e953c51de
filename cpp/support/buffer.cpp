#include "support/buffer.hpp"

#include <limits>

#include "support/error.hpp"

namespace communities {

[[gnu::noinline]] void* reallocate(void* data, std::size_t oldCount, std::size_t count,
                                   std::size_t elementBytes) {
  if (count == 0) {
    std::free(data);
    return nullptr;
  }
  if (count > std::numeric_limits<std::ptrdiff_t>::max() / elementBytes) failToAllocate();
  void* const resized = std::realloc(data, count * elementBytes);
  if (resized == nullptr && count > oldCount) failToAllocate();
  return resized != nullptr ? resized : data;
}

}  // namespace communities
