// Catch2 3 brings its own main function.
#if COMMUNITIES_CATCH2_VERSION < 3
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
#endif
