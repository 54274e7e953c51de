# Every runtime with SIMD has the other three features too.
set(CODE_FLAGS -flto -mbulk-memory -mnontrapping-fptoint -msign-ext)
set(EXCEPTION_FLAGS -fwasm-exceptions)
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  # The standard form of exceptions needs Node 24, Chrome 137 or Safari 18.4.
  list(APPEND EXCEPTION_FLAGS -sWASM_LEGACY_EXCEPTIONS=1)
endif()
set(NO_EXCEPTION_FLAGS -fno-exceptions)
if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 15)
  # Without exceptions no atomic instruction is left, and LLVM 14 then fails to link a thread-local
  # variable of Embind's. Such a core has no threads.
  list(APPEND NO_EXCEPTION_FLAGS -Dthread_local=static)
endif()
# Engines unroll loops themselves, so here that only adds code to download and to compile.
list(APPEND CODE_FLAGS -fno-unroll-loops)
if(COMMUNITIES_SIMD)
  list(APPEND CODE_FLAGS -msimd128)
endif()

if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.25)
  set(STACK_SETTING TOTAL_STACK)
else()
  set(STACK_SETTING STACK_SIZE)
endif()

include(sources.cmake)

# The glue is built for the web alone and instantiated by the package, so that it holds no
# require(), import.meta or eval, and runs unchanged in Node, in bundlers and under a strict CSP.
function(add_core name)
  cmake_parse_arguments(CORE "" "" "OBJECTIVES;FEATURES;SOURCES;BINDINGS;FLAGS;LINK_FLAGS" ${ARGN})
  # Hot files are linked first: of an inline function's copies, the linker keeps the first.
  set(cold ${CORE_SOURCES})
  list(REMOVE_ITEM cold ${HOT_SOURCES})
  list(REMOVE_ITEM CORE_SOURCES ${cold})
  list(TRANSFORM CORE_BINDINGS APPEND .cpp)
  add_executable(${name} ${CORE_SOURCES} ${cold} ${CORE_BINDINGS} conversion.cpp failure.cpp memory.cpp)
  list_core_parts(${name} "${CORE_OBJECTIVES}" "${CORE_FEATURES}")
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/cpp .)
  target_compile_options(${name} PRIVATE ${CODE_FLAGS} ${CORE_FLAGS})
  precompile_standard_headers(${name})
  target_link_options(${name} PRIVATE
    -O3 ${CODE_FLAGS} ${CORE_FLAGS} ${CORE_LINK_FLAGS}
    -lembind --js-library=${CMAKE_CURRENT_SOURCE_DIR}/trimmed_embind.js
    -sMODULARIZE -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm,wasmMemory
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sINITIAL_MEMORY=1MB
    # A test fills the memory with it, to reach the addresses that are negative in JavaScript.
    -sEXPORTED_FUNCTIONS=_malloc
    # The default step overshoots the peak of memory by up to a fifth.
    -sMEMORY_GROWTH_GEOMETRIC_STEP=0.03
    # Binaryen would inline the functions that are kept apart for engines to optimise one by one.
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40,--converge
    -s${STACK_SETTING}=256KB)
  set_target_properties(${name} PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/trimmed_embind.js)
endfunction()

include(cores.cmake)

# A bare module, without imports or glue.
add_executable(inflate inflate/inflate.cpp)
set_target_properties(inflate PROPERTIES SUFFIX .wasm)
target_compile_options(inflate PRIVATE -Os -finline-functions -fno-exceptions -mbulk-memory)
target_link_options(inflate PRIVATE
  -Os -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40
  --no-entry -sALLOW_MEMORY_GROWTH -sMALLOC=none -sINITIAL_MEMORY=192KB -s${STACK_SETTING}=4KB)
