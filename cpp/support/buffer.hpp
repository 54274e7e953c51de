#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdlib>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace communities {

/// `realloc` for a `Buffer` of any type: null for a count of 0, and only growing can fail.
void* reallocate(void* data, std::size_t oldCount, std::size_t count, std::size_t elementBytes);

/// A fixed-size array for edge-sized data. Unlike `std::vector` it is not zeroed first and can
/// give back its tail without a copy, so an array of unknown length can be allocated at its bound.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;

  explicit Buffer(std::size_t size) { resize(size); }

  static Buffer copyOf(std::span<const T> values) {
    Buffer copy(values.size());
    std::copy(values.begin(), values.end(), copy.begin());
    return copy;
  }

  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;

  Buffer(Buffer&& other) noexcept
      : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}

  Buffer& operator=(Buffer&& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    return *this;
  }

  ~Buffer() { std::free(data_); }

  void shrink(std::size_t size) {
    assert(size <= size_);
    resize(size);
  }

  /// Keeps the contents, as far as they fit.
  void resize(std::size_t size) {
    data_ = static_cast<T*>(reallocate(data_, size_, size, sizeof(T)));
    size_ = size;
  }

  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }

  T* data() { return data_; }
  const T* data() const { return data_; }
  T* begin() { return data_; }
  const T* begin() const { return data_; }
  T* end() { return data_ + size_; }
  const T* end() const { return data_ + size_; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  std::span<const T> view() const { return {data_, size_}; }

 private:
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

/// A `Buffer`, unless the elements own memory and so must be constructed.
template <class T>
using Storage = std::conditional_t<std::is_trivially_copyable_v<T>, Buffer<T>, std::vector<T>>;

}  // namespace communities
