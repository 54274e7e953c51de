# Every runtime with SIMD and exceptions has the other three features too.
set(CODE_FLAGS -O3 -flto -fwasm-exceptions -mbulk-memory -mnontrapping-fptoint -msign-ext)
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  # The standard form of exceptions needs Node 24, Chrome 137 or Safari 18.4.
  list(APPEND CODE_FLAGS -sWASM_LEGACY_EXCEPTIONS=1)
endif()
# Engines unroll loops themselves, so here that only adds code to download and to compile.
list(APPEND CODE_FLAGS -fno-unroll-loops)
if(COMMUNITIES_SIMD)
  # Loops only. When Clang 14 packs separate scalars into a vector, it can read one of them again
  # after a store has changed it.
  list(APPEND CODE_FLAGS -msimd128 -fno-slp-vectorize)
endif()

# Users download the core, so only the files whose loops decide its speed are compiled for speed.
# Those are linked first: of an inline function's copies, the linker keeps the first.
set(HOT_FILES "/cpp/(graph|objectives|support|optimiser/moving|optimiser/refinement)/")
string(APPEND HOT_FILES "|/(visit_order|edge_betweenness|label_propagation|walker)\\.")
set(HOT_SOURCES ${COMMUNITIES_SOURCES})
list(FILTER HOT_SOURCES INCLUDE REGEX ${HOT_FILES})
list(FILTER HOT_SOURCES EXCLUDE REGEX "/(layered_graph|scored_graph|subgraphs|tasks|ranking)\\.")
set(WARM_SOURCES ${COMMUNITIES_SOURCES})
list(REMOVE_ITEM WARM_SOURCES ${HOT_SOURCES})
file(GLOB BINDING_SOURCES CONFIGURE_DEPENDS *.cpp failure/unwinding.cpp)
set_source_files_properties(${WARM_SOURCES} PROPERTIES COMPILE_OPTIONS -Os)
# These call the optimiser many times, and do little else.
set(COLD_SOURCES ${WARM_SOURCES})
list(FILTER COLD_SOURCES INCLUDE REGEX "/(resolution|ensemble)/|/(clustering|hierarchical_leiden|layers|overlapping_leiden|stability|scored_graph|constrained_start|keep_labels|tasks|dendrogram)\\.")
set_source_files_properties(${COLD_SOURCES} ${BINDING_SOURCES} PROPERTIES COMPILE_OPTIONS -Oz)

# The glue is built for the web alone and instantiated by the package, so that it holds no
# require(), import.meta or eval, and runs unchanged in Node, in bundlers and under a strict CSP.
function(add_core name)
  add_executable(${name} ${HOT_SOURCES} ${WARM_SOURCES} ${BINDING_SOURCES} ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/cpp .)
  target_compile_options(${name} PRIVATE ${CODE_FLAGS})
  target_link_options(${name} PRIVATE
    ${CODE_FLAGS} -lembind -sMODULARIZE -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm,wasmMemory
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sINITIAL_MEMORY=1MB
    # The default step overshoots the peak of memory by up to a fifth.
    -sMEMORY_GROWTH_GEOMETRIC_STEP=0.03
    # Binaryen would inline the functions that are kept apart for engines to optimise one by one.
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40,--converge
    -s${STACK_SETTING}=256KB)
endfunction()

if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.25)
  set(STACK_SETTING TOTAL_STACK)
else()
  set(STACK_SETTING STACK_SIZE)
endif()

add_core(core)

if(COMMUNITIES_SIMD)
  # -pthread is for shared memory and the libraries that suit it. No pthread is ever started, so
  # the allocator is the one that needs none for its lock, though the default wastes less memory.
  add_core(core-threads threads/lent_threads.cpp)
  target_compile_definitions(core-threads PRIVATE COMMUNITIES_THREADS)
  target_compile_options(core-threads PRIVATE -pthread)
  target_link_options(core-threads PRIVATE -pthread -Wno-pthreads-mem-growth -sMALLOC=emmalloc)
endif()

# A bare module, without imports or glue.
add_executable(inflate inflate/inflate.cpp)
set_target_properties(inflate PROPERTIES SUFFIX .wasm)
target_compile_options(inflate PRIVATE -O3 -fno-unroll-loops -fno-exceptions -mbulk-memory)
target_link_options(inflate PRIVATE
  -O3 --no-entry -sALLOW_MEMORY_GROWTH -sMALLOC=none -sINITIAL_MEMORY=192KB -s${STACK_SETTING}=4KB)
