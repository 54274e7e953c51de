// The report of communities over time.
import { writersOf } from '../../io/write/results.js';
import type { TemporalResult } from '../../types/index.js';
import type { Named, Report } from './report.js';
import { communities, counted, rounded, shortened, table } from './summary.js';

const SLICES_SHOWN = 30;

export function slicesReport(names: string[], slices: Named[], result: TemporalResult): Report {
  const { memberships, count, quality } = result;
  return {
    ...writersOf({ names, layers: slices }, result),
    summary() {
      const rows = slices
        .slice(0, SLICES_SHOWN)
        .map(({ nodeCount, source }, slice) => [
          nodeCount,
          source.length,
          new Set(memberships[slice]).size,
          shortened(names[slice]),
        ]);
      return [
        `${counted(slices.length, 'slice')}: ${communities(count)}, quality ${rounded(quality)}`,
        ...table([['nodes', 'edges', 'communities', 'slice'], ...rows]),
        ...(slices.length > rows.length ? [`and ${String(slices.length - rows.length)} more`] : []),
      ];
    },
  };
}
