// How the time and memory of readGraph grow with a file.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { WRITERS } from '../../support/graph-files.mjs';
import { temporaryFolder } from '../../support/processes.mjs';
import { median } from '../measure.mjs';
import { probe } from '../probe.mjs';
import { megabytes, ratio, text, whole } from '../report.mjs';

export default function* ({ runs }) {
  const path = join(temporaryFolder(), 'graph');
  const measure = (format, edges) => {
    probe('write-file', JSON.stringify({ path, format, edges }));
    const results = Array.from({ length: runs }, () => probe('read-file', path));
    assert.equal(results[0].edges, edges, `${format} was misread`);
    return { ...results[0], ms: median(results.map(({ ms }) => ms)) };
  };
  const rows = Object.keys(WRITERS).map((format) => {
    const edges = format === 'edgelist' ? 1e7 : 1e6;
    const [tenth, full] = [measure(format, edges / 10), measure(format, edges)];
    const memoryRatio = full.peakBytes / tenth.peakBytes;
    return { format, ...full, timeRatio: full.ms / tenth.ms, memoryRatio };
  });
  yield {
    id: 'files',
    title: 'Reading files',
    note:
      'One readGraph in a fresh process: its processor time, and the peak of the whole process. ' +
      'The ratios are to a file of a tenth the edges.',
    columns: {
      format: ['format', text],
      edges: ['edges', whole],
      bytes: ['file, MB', megabytes],
      ms: ['ms', whole],
      peakBytes: ['peak, MB', megabytes],
      timeRatio: ['time ratio', ratio],
      memoryRatio: ['memory ratio', ratio],
    },
    rows,
  };
}
