cmake_minimum_required(VERSION 3.21)
project(communities LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

option(COMMUNITIES_SIMD "Use WebAssembly SIMD" ON)
set(COMMUNITIES_SANITIZE "" CACHE STRING "Sanitizers of a native build, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE AND NOT COMMUNITIES_SANITIZE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# A fused multiply-add rounds differently, and native and wasm builds must agree bit for bit.
add_compile_options(-Wall -Wextra -Wshadow -ffp-contract=off)

file(GLOB_RECURSE COMMUNITIES_SOURCES CONFIGURE_DEPENDS cpp/*.cpp)
set(ALL_OBJECTIVES Potts DirectedModularity Significance Surprise MapEquation Layered)
set(ALL_FEATURES BestMoves DrawnMoves Constraints ManyRuns)

# Gives a target the two lists of cpp/support/core_list.hpp.
function(list_core_parts target objectives features)
  list(TRANSFORM features PREPEND feature::)
  list(JOIN objectives , objectives)
  list(JOIN features , features)
  target_compile_definitions(${target} PUBLIC
    COMMUNITIES_OBJECTIVES=${objectives} COMMUNITIES_FEATURES=${features})
endfunction()

if(EMSCRIPTEN)
  list(FILTER COMMUNITIES_SOURCES EXCLUDE REGEX /cpp/native/)
  add_subdirectory(bindings)
  return()
endif()

if(COMMUNITIES_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=${COMMUNITIES_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${COMMUNITIES_SANITIZE})
endif()

add_library(communities STATIC ${COMMUNITIES_SOURCES})
target_include_directories(communities PUBLIC cpp)
list_core_parts(communities "${ALL_OBJECTIVES}" "${ALL_FEATURES}")
find_package(Threads REQUIRED)
target_compile_definitions(communities PUBLIC COMMUNITIES_THREADS)
target_link_libraries(communities PUBLIC Threads::Threads)

if(PROJECT_IS_TOP_LEVEL)
  enable_testing()
  add_subdirectory(tests/cpp)
endif()
