// Replaces the parts of Embind's JavaScript that no core needs, but every page would load and run.
/* global mergeInto, LibraryManager */

/** A version of Emscripten that lacks the function is left alone. */
function replace(name, replacement) {
  if (!(name in LibraryManager.library)) return;
  // With a signature, later versions want a parameter for each argument.
  Reflect.deleteProperty(LibraryManager.library, `${name}__sig`);
  mergeInto(LibraryManager.library, { [name]: replacement, [`${name}__deps`]: [] });
}

// No binding takes or returns a std::string: texts are only compared, or read from literals.
replace('_embind_register_std_string', function () {});
replace('_embind_register_std_wstring', function () {});

// No function is overloaded.
replace('$ensureOverloadTable', function () {});

// Only a wrong binding causes Embind's own errors, so plain ones will do.
replace('$extendError', function (base) {
  return base;
});
replace('$throwUnboundTypeError', function (message) {
  throw new Error(message);
});
