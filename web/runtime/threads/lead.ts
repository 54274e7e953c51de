// The worker that owns the threads core: it starts it, and gives each helper a seat.
import createCore from 'embedded:threads-glue';
import type { Core, ThreadsCore } from '../../../bindings/core.js';
import { messageOf } from '../../errors.js';
import { instantiate } from '../core/instantiate.js';
import type { Invitation } from './protocol.js';
import { newSharedMemory } from './shared-memory.js';

/** The functions whose options, their last argument, take a number of threads. */
const THREADED = [
  'findCommunities',
  'resolutionProfile',
  'hierarchicalLeiden',
  'stability',
  'overlappingLeiden',
  'leidenMultiplex',
  'leidenTemporal',
] as const;

function invite(helper: MessagePort, invitation: Invitation): Promise<unknown> {
  return new Promise((seated) => {
    helper.onmessage = seated;
    helper.postMessage(invitation);
  });
}

async function seatTeam(
  module: WebAssembly.Module,
  helpers: MessagePort[],
  cores: number,
): Promise<Core> {
  const memory = newSharedMemory();
  const core = instantiate(createCore, module, memory) as ThreadsCore;
  await Promise.all(
    helpers.map((helper) => invite(helper, { module, memory, seat: core.addSeat(cores) })),
  );
  return core;
}

/** Starts a core that computes on this thread and on one more for each helper. */
export async function startTeamCore(
  module: WebAssembly.Module,
  helpers: MessagePort[],
  cores: number,
): Promise<Core> {
  const core = await seatTeam(module, helpers, cores).catch((cause: unknown) => {
    // Only the message reaches the client. Hosts refuse in many words; these make it use one thread.
    throw new RangeError(`shared memory could not be allocated: ${messageOf(cause)}`);
  });
  const threads = helpers.length + 1;
  for (const name of THREADED) {
    const call = core[name].bind(core) as (...args: unknown[]) => never;
    core[name] = (...args: unknown[]) =>
      call(...args.slice(0, -1), { ...(args.at(-1) as object), threads });
  }
  return core;
}
