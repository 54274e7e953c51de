// The worker that owns the threads core: it starts it, and gives each helper a seat.
import createCore from 'embedded:threads-glue';
import type { Core, ThreadsCore } from '../../../bindings/core.js';
import { messageOf } from '../../errors.js';
import { instantiate } from '../core/instantiate.js';
import type { Invitation } from './protocol.js';
import { newSharedMemory } from './shared-memory.js';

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
  const core = instantiate<ThreadsCore>(createCore, module, 'addSeat', memory);
  await Promise.all(
    helpers.map((helper) => invite(helper, { module, memory, seat: core.addSeat(cores) })),
  );
  return core;
}

/** Starts a core that computes on this thread and on one more for each helper. */
export function startTeamCore(
  module: WebAssembly.Module,
  helpers: MessagePort[],
  cores: number,
): Promise<Core> {
  return seatTeam(module, helpers, cores).catch((cause: unknown) => {
    // Only the message reaches the client. Hosts refuse in many words; these make it use one thread.
    throw new RangeError(`shared memory could not be allocated: ${messageOf(cause)}`);
  });
}
