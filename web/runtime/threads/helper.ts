// A worker that is lent to the lead's core: see bindings/threads/lent_threads.cpp.
import createCore from 'embedded:threads-glue';
import type { Invitation } from './protocol.js';

/** The glue only supplies the imports. It never gets the instance, and so starts nothing. */
function functionTable({ module, memory }: Invitation): WebAssembly.Table {
  let imports: WebAssembly.Imports | undefined;
  createCore({
    wasmMemory: memory,
    instantiateWasm(given: WebAssembly.Imports): object {
      imports = given;
      return {};
    },
  }).catch(() => undefined);
  const { exports } = new WebAssembly.Instance(module, imports);
  const table = Object.values(exports).find((value) => value instanceof WebAssembly.Table);
  if (!table) throw new Error('the core exports no table of functions');
  return table;
}

/** From the lead's invitation on, this worker sleeps or computes inside the core until it is ended. */
export function helpLead(lead: MessagePort): void {
  lead.onmessage = ({ data }: MessageEvent<Invitation>) => {
    const table = functionTable(data);
    const { address, enter, ranOutOfMemory } = data.seat;
    const call = (index: number): unknown => (table.get(index) as (at: number) => unknown)(address);
    lead.postMessage('seated');
    try {
      call(enter);
    } catch (error) {
      throw call(ranOutOfMemory) ? new RangeError('a thread ran out of memory') : error;
    }
  };
}
