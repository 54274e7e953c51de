import type { CoreSeat } from '../../../bindings/core.js';

/** The first message to each worker of a team. A port joins the lead to one helper. */
export type Role =
  { type: 'lead'; helpers: MessagePort[]; cores: number } | { type: 'helper'; lead: MessagePort };

/** From the lead to a helper, which answers just before it takes its seat. */
export interface Invitation {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  seat: CoreSeat;
}
