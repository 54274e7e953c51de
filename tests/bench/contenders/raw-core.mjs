// The compiled core without the package around it, to compare builds and reach its own bindings.
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../../scripts/lib/files.mjs';
import { glueModule } from '../../../scripts/lib/glue.mjs';
import { timeCalls } from './ours.mjs';

async function loadCore(path) {
  const glue = await glueModule(fromRoot(`${path}.js`));
  const { default: createCore } = await import(`data:text/javascript,${encodeURIComponent(glue)}`);
  const module = new WebAssembly.Module(readFileSync(fromRoot(`${path}.wasm`)));
  return createCore({
    instantiateWasm(imports, receive) {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance, module);
      return instance.exports;
    },
  });
}

/** A contender that calls one binding of the core at this path, without its extension. */
export async function rawCore(path, binding) {
  const core = await loadCore(path);
  const call = (graph, options) => {
    const result = binding(core, graph, options);
    if (result.failure) throw new Error(`The core failed with ${result.failure}.`);
    return result;
  };
  return {
    name: path,
    prepare: (graph, options) => ({ run: timeCalls(call, graph, options) }),
  };
}

export const rawLeiden = (build) =>
  rawCore(`${build.folder}/core`, (core, graph, options) =>
    core.findCommunities(graph, { algorithm: 'leiden', ...options }),
  );
