// The full core with a counter in every function and loop. Its count is the work of a call, whatever
// the method, and is the same on every machine.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { init } from 'communities-wasm';
import { outputOf } from '../../scripts/lib/commands.mjs';
import { root, run, temporaryFolder } from './processes.mjs';

const binaryen = outputOf('em-config', ['BINARYEN_ROOT']);
const FEATURES = [
  'simd',
  'bulk-memory',
  'sign-ext',
  'nontrapping-float-to-int',
  'exception-handling',
];

export const needsBinaryen = { skip: binaryen ? false : "Emscripten's wasm-opt is not installed" };

let steps = 0;
let mostSteps = Infinity;

function count() {
  if (++steps > mostSteps) throw new RangeError(`more than ${mostSteps} steps`);
}

/** From now on, this process computes on the counted core. */
export async function useCountedCore() {
  if (!binaryen) return;
  const counted = join(temporaryFolder(), 'counted.wasm');
  const flags = ['--log-execution', ...FEATURES.map((feature) => `--enable-${feature}`)];
  await run(join(binaryen, 'bin/wasm-opt'), [
    join(root, 'dist/core.wasm'),
    ...flags,
    '-o',
    counted,
  ]);
  const module = new WebAssembly.Module(readFileSync(counted));
  const from = WebAssembly.Module.imports(module).find(
    ({ name }) => name === 'log_execution',
  ).module;
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (compiled, imports = {}) {
    return new Instance(compiled, {
      ...imports,
      [from]: { ...imports[from], log_execution: count },
    });
  };
  init({ module });
}

export const stepsSoFar = () => steps;

/** The call fails as soon as it passes `limit`, so that a stall does not stall the test. */
export function stepsOf(call, limit = Infinity) {
  [steps, mostSteps] = [0, limit];
  try {
    call();
    return steps;
  } finally {
    mostSteps = Infinity;
  }
}
