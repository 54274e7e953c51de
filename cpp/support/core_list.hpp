// What this core holds. The build gives the two lists: see bindings/cores.cmake.
#pragma once

#include <type_traits>

namespace communities {

class Potts;
class DirectedModularity;
class Significance;
class Surprise;
class MapEquation;
class Layered;

namespace feature {
struct BestMoves;    ///< Every core has these.
struct DrawnMoves;   ///< The other values of the option `moves`.
struct Constraints;  ///< Size bounds and fixed nodes.
struct ManyRuns;     ///< Ensembles, and the searches for a count and for a resolution.
}  // namespace feature

template <template <class...> class Holder>
using OfCoreObjectives = Holder<COMMUNITIES_OBJECTIVES>;

template <class Part, class... Listed>
concept IsAmong = (std::is_same_v<Part, Listed> || ...);

/// Whether the core has this objective or feature. The package refuses a call that needs another.
template <class Part>
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): clang-tidy 14 cannot tell in a template.
inline constexpr bool kCoreHas = IsAmong<Part, COMMUNITIES_OBJECTIVES, COMMUNITIES_FEATURES>;

}  // namespace communities
