// The report of communities over time.
import { csvCell } from '../../io/write.js';
import type { TemporalResult } from '../../types/index.js';
import { byId, jsonObject, type Named, type Report, withMembers } from './report.js';
import { communities, counted, rounded, shortened, table } from './summary.js';

const SLICES_SHOWN = 30;

export function slicesReport(
  names: string[],
  slices: Named[],
  { memberships, count, quality }: TemporalResult,
): Report {
  const rowsOf = ({ ids, labels }: Named, slice: number): string[] =>
    ids.map((id, node) =>
      [
        csvCell(names[slice]),
        csvCell(id),
        memberships[slice][node],
        ...(labels ? [csvCell(labels[node])] : []),
      ].join(),
    );
  const jsonOf = (graph: Named, slice: number): string =>
    jsonObject([
      ['name', JSON.stringify(names[slice])],
      ['communities', byId(graph, (node) => memberships[slice][node])],
    ]);
  return {
    csv: () =>
      `${[`slice,id,community${slices[0].labels ? ',label' : ''}`, ...slices.flatMap(rowsOf)].join('\n')}\n`,
    json: () =>
      withMembers(JSON.stringify({ count, quality }), { slices: `[${slices.map(jsonOf).join()}]` }),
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
