// Turns the script that Emscripten writes into a module whose default export is its factory.
import { readFileSync } from 'node:fs';
import { minify } from 'terser';
import { patch } from './patch.mjs';

/**
 * The glue probes its surroundings for the address of a wasm file, which is never fetched here,
 * and for a module system. Without those probes it runs unchanged in Node and in every bundler.
 */
const ABSENT = ['document', 'window', 'importScripts', 'exports', 'module', 'define', 'process'];

/**
 * Embind pops a pointer, then its destructor, and calls the one with the other. The minifier of
 * webpack 5.114 folds that into `list.pop()(list.pop())`, which swaps them and crashes the core.
 */
const PAIRED_POPS = {
  pattern: /var (\w+) ?= ?(\w+)\.pop\(\);\s*var (\w+) ?= ?\2\.pop\(\);/g,
  replacement: 'var [$3, $1] = $2.splice(-2);',
};

/**
 * From Emscripten 4 the factory awaits the instance, though our hook has already delivered it, and
 * so the core would not be ready when the factory returns.
 */
const AWAITED_INSTANCE = {
  pattern: /await\s*(createWasm\(\)|\(createWasm\(\)\))/g,
  replacement: '(createWasm(), wasmExports)',
};

/**
 * Code that no page needs. Where a version words it differently, the glue is only longer.
 * @type {[string | RegExp, string][]}
 */
const UNNEEDED = [
  // The package always instantiates the core itself.
  ['instantiateAsync().catch(readyPromiseReject);', ''],
  ['if(!isDataURI(wasmBinaryFile)){wasmBinaryFile=locateFile(wasmBinaryFile)}', ''],
  ['Module["preloadedImages"]={};Module["preloadedAudios"]={};', ''],
  [/Module\["(count_emval_handles|get_first_emval)"\]=\1;?/g, ''],
  ['what+=". Build with -s ASSERTIONS=1 for more info.";', ''],
  ['if(typeof WebAssembly!="object"){abort("no native wasm support detected")}', ''],
  [/function removeRunDependency\(id\)\{/g, '$&runDependencies--;return;'],
  [/dependenciesFulfilled=function runCaller\(\)\{[^{}]*\};/g, ''],
  // Nothing outside the glue reads the memory, prints, or asks to be called at the start.
  [/Module\["HEAP\w+"\]=(?=HEAP)/g, ''],
  ['var out=console.log.bind(console);', 'var out=console.log;'],
  ['if(typeof callback=="function"){callback(Module);continue}', 'callback(Module);continue;'],
  // A table of the characters is no faster for the few names that are read.
  // One change removes the table with its use, since either change alone would break the glue.
  [/embind_charCodes\[([^;}]*)\](.*)embind_init_charCodes\(\);/gs, 'String.fromCharCode($1)$2'],
  // Only classes depend on other types, and none is bound.
  ['myTypes.forEach(function(type){typeDependencies[type]=dependentTypes});', ''],
  [/(?<=var myTypeConverters=getTypeConverters\(typeConverters\);)/g, 'return;'],
  ['delete typeDependencies[rawType];', ''],
  // Nor does any value need deleting, or a method its `this`.
  [/if\(types\[i\+1\]\.deleteObject\)/g, 'if(false)'],
  ['var isClassMethodFunc=argTypes[1]!==null&&classType!==null;', 'var isClassMethodFunc=false;'],
  // These check what Embind's own C++ passes.
  ['if(!("argPackAdvance"in registeredInstance))', 'if(false)'],
  ['if(!rawType)', 'if(false)'],
  ['function getShiftFromSize(size){', '$&return Math.log2(size);'],
  // No function is overloaded, and none is bound with a 64-bit integer.
  [
    /function (?:expose|replace)PublicSymbol\(name,value,numArguments\)\{/g,
    '$&Module[name]=value;return;',
  ],
  ['if(signature.includes("j"))', 'if(false)'],
  // Only a wrong binding causes Embind's own errors, so one text will do.
  ['humanName+" has unknown type "+getTypeName(rawType)', '""'],
  [
    /(?<!function )(throw(?:Binding|Internal)Error|new TypeError)\((?:"[^"]*"|'[^']*'|[^()"'`])*\)/g,
    '$1("A binding of the core is wrong.")',
  ],
];

/** @param {string} file */
export async function glueModule(file) {
  const written = readFileSync(file, 'utf8');
  const isAsync = /\basync function createWasm\b/.test(written);
  const glue = patch(`Emscripten's ${file}`, written, [
    PAIRED_POPS,
    ...(isAsync ? [AWAITED_INSTANCE] : []),
  ]);
  const absent = Object.fromEntries(ABSENT.map((name) => [`@${name}`, 'undefined']));
  const trimmed = UNNEEDED.reduce((text, [dead, rest]) => text.replace(dead, rest), glue);
  // Terser also drops unused functions inside the factory, which esbuild leaves.
  const { code = '' } = await minify(`${trimmed}\nexport default createCore;`, {
    module: true,
    compress: { passes: 3, global_defs: absent },
  });
  return code;
}
