# Each core is a list: its objectives and features (see cpp/support/core_list.hpp), the sources that
# they need, and its bindings. All are built from the same files.

set(SMALL_CORE
  OBJECTIVES Potts DirectedModularity
  FEATURES BestMoves
  SOURCES ${SEARCH_SOURCES}
  BINDINGS bare/abandoning bare/without_printf
  FLAGS ${NO_EXCEPTION_FLAGS} -fno-rtti -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)

add_core(core-lite ${SMALL_CORE}
  BINDINGS find_communities
  # The default allocator needs up to a fifth less memory, but is 3 KB more to download.
  LINK_FLAGS -sMALLOC=emmalloc)

add_core(core-live ${SMALL_CORE} SOURCES ${LIVE_SOURCES} BINDINGS live)

set(FULL_SOURCES ${COMMUNITIES_SOURCES})
list(REMOVE_ITEM FULL_SOURCES ${LIVE_SOURCES})
set(FULL_CORE
  OBJECTIVES ${ALL_OBJECTIVES}
  FEATURES ${ALL_FEATURES}
  SOURCES ${FULL_SOURCES}
  BINDINGS
    betweenness community_views comparison dendrograms few_groups find_communities generators
    label_propagation layers many_runs parts profile quality unwinding
  FLAGS ${EXCEPTION_FLAGS})

add_core(core ${FULL_CORE})

if(COMMUNITIES_SIMD)
  # -pthread is for shared memory and the libraries that suit it. No pthread is ever started, so
  # the allocator is the one that needs none for its lock, though the default wastes less memory.
  add_core(core-threads ${FULL_CORE}
    BINDINGS threads/lent_threads
    FLAGS -pthread -DCOMMUNITIES_THREADS
    LINK_FLAGS -Wno-pthreads-mem-growth -sMALLOC=emmalloc)
endif()

# Only the benchmark builds this one.
add_core(core-floor
  OBJECTIVES Potts
  FEATURES BestMoves
  SOURCES ${SEARCH_SOURCES}
  BINDINGS floor bare/abandoning
  FLAGS ${NO_EXCEPTION_FLAGS})
set_target_properties(core-floor PROPERTIES
  EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/floor)
