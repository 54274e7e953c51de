// From a table to the communities of each slice.
import { type FileLayers, openLayers } from 'communities-wasm/io';
import { leidenTemporal } from 'communities-wasm/worker';

/** More would be thinner than a line. */
const MOST_SLICES = 200;
const TIME_NAME = /\b(?:time|timestamp|date|year|month|week|day|hour|period|slice|t)\b/i;

export interface Timeline extends FileLayers {
  memberships: Uint32Array[];
  count: number;
}

/** The name in the table's first line that sounds like a time, if there is one. */
export function guessTimeColumn(table: Uint8Array): string {
  const [header] = new TextDecoder().decode(table.subarray(0, 2000)).split(/[\r\n]/);
  const names = header.replaceAll('"', '').split(/[,;\t|]/.test(header) ? /[,;\t|]/ : ' ');
  return names.find((name) => TIME_NAME.test(name.replaceAll('_', ' ')))?.trim() ?? '';
}

export async function findTimeline(
  table: Uint8Array,
  column: string,
  coupling: number,
  signal: AbortSignal,
): Promise<Timeline> {
  const layer = /^\d+$/.test(column) ? Number(column) : column || undefined;
  const read = await openLayers(table, { layer, signal });
  if (read.names.length > MOST_SLICES) {
    throw new Error(
      `It has ${read.names.length} times, and this page shows up to ${MOST_SLICES}. Round them to months or years.`,
    );
  }
  const { memberships, count } = await leidenTemporal(read.layers, { coupling, signal });
  return { ...read, memberships, count };
}
