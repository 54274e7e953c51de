// Embind registers every built-in type, and brings the code to convert each. No binding takes or
// returns a std::string, since texts are only compared, or read from literals.
/* global mergeInto, LibraryManager */
mergeInto(LibraryManager.library, {
  _embind_register_std_string__deps: [],
  _embind_register_std_string: function () {},
  _embind_register_std_wstring__deps: [],
  _embind_register_std_wstring: function () {},
});
