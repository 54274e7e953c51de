// Runs Emscripten's pool of threads over ports to workers that the client has already started.
import { loadFactory, runPooledThread } from 'embedded:threads-glue';
import type { Core } from '../../../bindings/core.js';
import { startGlue } from '../core/instantiate.js';

/** What the glue looks for in a Web Worker. All code is here already, so nothing is imported. */
function globalsOver(port: MessagePort | undefined, cores: number): object {
  return {
    self: Object.assign(port ?? {}, { location: { href: '' } }),
    postMessage: port?.postMessage.bind(port),
    importScripts: () => undefined,
    navigator: { hardwareConcurrency: cores },
  };
}

/** Lends this worker to the core that runs at the other end of the port. */
export function joinPool(lead: MessagePort, cores: number): void {
  runPooledThread(globalsOver(lead, cores));
}

/** Starts a core that computes on this thread and on one more for each helper. */
export async function startPooledCore(
  module: WebAssembly.Module,
  helpers: MessagePort[],
  cores: number,
): Promise<Core> {
  const unused = [...helpers];
  function Worker(): MessagePort {
    const port = unused.pop();
    if (!port) throw new Error('the core asked for more threads than its pool holds');
    return port;
  }
  const createCore = loadFactory({ ...globalsOver(undefined, cores), Worker });
  const settings = { poolSize: helpers.length, mainScriptUrlOrBlob: 'loaded' };
  const core = (await startGlue(createCore, module, settings).started) as Core;

  const threads = helpers.length + 1;
  const findCommunities = core.findCommunities.bind(core);
  const resolutionProfile = core.resolutionProfile.bind(core);
  core.findCommunities = (graph, options) => findCommunities(graph, { ...options, threads });
  core.resolutionProfile = (graph, options) => resolutionProfile(graph, { ...options, threads });
  return core;
}
