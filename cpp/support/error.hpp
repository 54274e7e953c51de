#pragma once

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>

namespace communities {

enum class ErrorCode { InvalidGraph, InvalidOption, TooLarge, Cancelled };

/// A piece of a message: a text, or else a number.
struct Wording {
  Wording(const char* literal) : text(literal) {}
  Wording(double value, int mostDigits = 15) : digits(mostDigits), number(value) {}
  Wording(std::uint32_t count) : Wording(static_cast<double>(count)) {}

  const char* text = nullptr;
  int digits = 0;
  double number = 0;
};

/// For a number that the core has computed, as opposed to one that the caller gave.
inline Wording roughly(double value) { return {value, 6}; }

/// Ends the call with a message. Whoever embeds the core provides these two, and puts the pieces
/// together: code that formats numbers would add kilobytes to the download.
[[noreturn]] void fail(ErrorCode code, std::initializer_list<Wording> message);
[[noreturn]] void failToAllocate();

/// What `fail` throws in a native build.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

  ErrorCode code() const { return code_; }

 private:
  ErrorCode code_;
};

}  // namespace communities
