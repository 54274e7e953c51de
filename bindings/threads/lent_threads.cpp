// The threads of cpp/support/threads.hpp, on workers that the package lends to the core.
// A lent worker instantiates the module on the core's memory and calls `enterSeat` through the
// function table. That rests on the WebAssembly C ABI alone, whereas Emscripten's pthreads start by
// a private protocol that changes between its versions. The price is that a lent thread may only
// compute and allocate: it has no pthread identity, and so can neither lock a mutex nor throw.
#include <emscripten/bind.h>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>
#include <vector>

#include "support/threads.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier): the linker defines it.
extern "C" void __wasm_init_tls(void* block);

namespace communities {
namespace {

constexpr std::size_t kStackBytes = 256 * 1024;
constexpr std::size_t kAlignment = 64;

/// One lent thread's place. It lives as long as the memory.
struct Seat {
  char* stackTop;  ///< The stack grows down from here, and the thread's own variables lie above.
  std::function<void()> work = {};
  std::atomic<std::uint32_t> isBusy = 0;
  bool ranOutOfMemory = false;
};

std::vector<Seat*> seats;
std::uint32_t cores = 1;
thread_local Seat* ownSeat = nullptr;

[[gnu::noinline]] void serve(Seat& seat) {
  ownSeat = &seat;
  for (;;) {
    while (seat.isBusy == 0) sleepWhile(seat.isBusy, 0);
    seat.work();
    seat.isBusy = 0;
    wakeAll(seat.isBusy);
  }
}

/// It has no stack frame, so it can change the stack. It ends only by a trap.
void enterSeat(Seat* seat) {
  asm volatile(
      ".globaltype __stack_pointer, i32\n"
      "local.get %0\n"
      "global.set __stack_pointer"
      :
      : "r"(seat->stackTop)
      : "memory");
  __wasm_init_tls(seat->stackTop);
  serve(*seat);
}

bool ranOutOfMemory(const Seat* seat) { return seat->ranOutOfMemory; }

void onLackOfMemory() {
  if (ownSeat == nullptr) throw std::bad_alloc();
  ownSeat->ranOutOfMemory = true;
  __builtin_trap();
}

/// Returns the `CoreSeat` of core.d.ts.
emscripten::val addSeat(std::uint32_t hostCores) {
  cores = hostCores;
  std::set_new_handler(onLackOfMemory);
  const std::size_t ownBytes = (__builtin_wasm_tls_size() / kAlignment + 1) * kAlignment;
  char* const block = new (std::align_val_t{kAlignment}) char[kStackBytes + ownBytes];
  seats.push_back(new Seat{block + kStackBytes});

  emscripten::val seat = emscripten::val::object();
  const auto setAddress = [&](const char* name, auto* pointer) {
    seat.set(name, static_cast<double>(reinterpret_cast<std::uintptr_t>(pointer)));
  };
  setAddress("address", seats.back());
  setAddress("enter", enterSeat);
  setAddress("ranOutOfMemory", ranOutOfMemory);
  return seat;
}

int* addressOf(std::atomic<std::uint32_t>& word) { return reinterpret_cast<int*>(&word); }

void wait(int* address, int value) { __builtin_wasm_memory_atomic_wait32(address, value, -1); }

/// At a wait, Node 20's baseline compiler overwrites a local variable of the waiting function.
/// Called through this pointer, `wait` is never inlined into a function that needs its variables.
void (*const volatile waitApart)(int*, int) = wait;

}  // namespace

std::function<void()> startThread(std::function<void()> work) {
  // A team's thread stays busy until it is joined, so an idle seat is a free one.
  for (Seat* const seat : seats) {
    if (seat->isBusy != 0) continue;
    seat->work = std::move(work);
    seat->isBusy = 1;
    wakeAll(seat->isBusy);
    return [seat] {
      while (seat->isBusy != 0) sleepWhile(seat->isBusy, 1);
    };
  }
  std::abort();
}

void sleepWhile(std::atomic<std::uint32_t>& word, std::uint32_t value) {
  waitApart(addressOf(word), static_cast<int>(value));
}

void wakeAll(std::atomic<std::uint32_t>& word) {
  __builtin_wasm_memory_atomic_notify(addressOf(word), UINT32_MAX);
}

std::uint32_t coreCount() { return cores; }

EMSCRIPTEN_BINDINGS(lent_threads) { emscripten::function("addSeat", addSeat); }

}  // namespace communities
