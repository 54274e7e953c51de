// Drives a live graph with drawn edits, beside a plain list of its edges.
#pragma once

#include <functional>
#include <string>

#include "cases.hpp"

namespace communities::testing {

/// Gives a number below the bound, from a seed or from a fuzzer's bytes.
using Draw = std::function<std::uint32_t(std::uint32_t bound)>;

/// Starts from the call's graph, with its weights made whole multiples of `unit`, and makes so many
/// calls. Returns the first promise that was broken, or nothing.
std::string playLive(Case start, double unit, std::uint32_t calls, const Draw& draw);

}  // namespace communities::testing
