# Which files of cpp/ a plain search needs, and how each file is optimised.

function(list_sources name)
  list(TRANSFORM ARGN REPLACE ".+" "${PROJECT_SOURCE_DIR}/cpp/\\0.cpp")
  set(${name} ${ARGN} PARENT_SCOPE)
endfunction()

# Louvain and Leiden by best moves, from edges to result.
list_sources(SEARCH_SOURCES
  graph/aggregation graph/bucket_sort graph/build_graph graph/components graph/edge_list
  graph/grouping graph/locality graph/node_weights graph/sorted_edges
  methods/clustering methods/constrained_start methods/find_communities methods/keep_labels
  methods/options
  objectives/any_objective objectives/scored_graph
  optimiser/hierarchy optimiser/iteration optimiser/leiden optimiser/louvain
  optimiser/moving/best_phase optimiser/moving/rounds optimiser/presets
  optimiser/refinement/refinement optimiser/visit_order
  support/buffer support/monitor support/portable_math support/sorting)

file(GLOB LIVE_SOURCES CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/cpp/live/*.cpp)

# Users download a core, so a file is compiled for size unless it is in one of these lists.

# Their loops decide the speed.
list_sources(HOT_SOURCES
  graph/aggregation graph/bucket_sort graph/components graph/edge_list graph/locality
  graph/masses graph/sorted_edges
  live/forest live/local_moves live/region live/review live/rows live/state
  measures/edge_betweenness
  methods/dendrogram/cluster_links methods/dendrogram/walker methods/label_propagation
  methods/spectral/modularity_matrix
  objectives/flow_graph
  optimiser/moving/bath_phase optimiser/moving/best_phase optimiser/moving/drawn_phases
  optimiser/moving/move_limits
  optimiser/moving/neighbor_sampler
  support/portable_math support/sorting support/team)

# They loop over nodes or edges, but less often, or were measured to be no faster with -O3.
list_sources(WARM_SOURCES
  generators/lfr generators/lfr_weights generators/planted_graph generators/planted_partition
  generators/power_law generators/ring_of_cliques generators/stub_matcher
  graph/build_graph graph/grouping graph/node_weights graph/subgraphs
  live/edits live/labels live/ledger live/snapshot
  measures/community_graph measures/compare measures/contingency measures/describe_communities
  measures/hop_graph measures/inner_strengths measures/matching measures/used_labels
  methods/dendrogram/agglomeration methods/dendrogram/gain_index
  methods/dendrogram/fast_greedy methods/dendrogram/girvan_newman
  methods/dendrogram/walktrap methods/overlap/personas methods/spectral/lanczos
  objectives/any_objective objectives/layered_graph
  optimiser/bounds/loose_piece optimiser/bounds/min_size optimiser/moving/rounds
  optimiser/refinement/refinement optimiser/visit_order
  support/ranking)

# Only loops are vectorised: when Clang 14 packs separate scalars into a vector, it can read one of
# them again after a store has changed it. The flag must follow the level, which would undo it.
function(optimise flags)
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS "${flags};-fno-slp-vectorize")
endfunction()

file(GLOB BINDING_SOURCES CONFIGURE_DEPENDS *.cpp bare/*.cpp)
# With -Os and -Oz, Emscripten would forbid even the inlining that makes code shorter.
set(SMALLEST "-Oz;-finline-functions")
optimise("${SMALLEST}" ${COMMUNITIES_SOURCES} ${BINDING_SOURCES})
optimise("-Os;-finline-functions" ${WARM_SOURCES})
set(FASTEST_SOURCES ${HOT_SOURCES} threads/lent_threads.cpp)
optimise(-O3 ${FASTEST_SOURCES})

# Clang refuses a header that was precompiled for size in a file that is compiled for speed.
set_source_files_properties(${FASTEST_SOURCES} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
function(precompile_standard_headers core)
  target_precompile_headers(${core} PRIVATE standard_headers.hpp)
  optimise("${SMALLEST}" ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${core}.dir/cmake_pch.hxx.cxx)
endfunction()
