// From a log with a time on each row to communities by month, as first calls of fresh processes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomBelow } from '../../support/graphs.mjs';
import { temporaryFolder } from '../../support/processes.mjs';
import { median } from '../measure.mjs';
import { probe } from '../probe.mjs';
import { ratio, text, whole } from '../report.mjs';

const ROWS = 1_000_000;
const [TEAMS, TEAM_SIZE] = [200, 100];
const TWO_YEARS = 730 * 86_400;

const FORMS = {
  'ISO, with offsets': (date, row) => date.toISOString().slice(0, 19) + (row % 2 ? '+01:00' : 'Z'),
  'Unix seconds': (date) => date / 1000,
  'day/month/year': (date) =>
    date.toISOString().replace(/(\d+)-(\d+)-(\d+)T(.{5}).*/, '$3/$2/$1 $4'),
};

/** Four messages in five stay within a team, and the rows come in no order. */
function writeLog(spell) {
  const below = randomBelow(1);
  const lines = Array.from({ length: ROWS }, (_, row) => {
    const team = below(TEAMS);
    const [from, to] = [team, below(5) > 0 ? team : below(TEAMS)].map(
      (own) => own * TEAM_SIZE + below(TEAM_SIZE),
    );
    return `user_${from},user_${to},${spell(new Date(Date.UTC(2022, 0, 2) + 1000 * below(TWO_YEARS - 86_400)), row)}\n`;
  });
  const path = join(temporaryFolder(), 'log.csv');
  writeFileSync(path, `from,to,time\n${lines.join('')}`);
  return path;
}

export default function* ({ runs }) {
  yield {
    id: 'logs/months',
    title: 'A million rows among 20,000 people, in 24 months',
    note: 'readGraph passes over the times.',
    columns: {
      form: ['times', text],
      graphMs: ['readGraph, ms', whole],
      layersMs: ['readLayers by month, ms', whole],
      ratio: ['ratio', ratio],
      searchMs: ['then leidenTemporal, ms', whole],
    },
    rows: Object.entries(FORMS).map(([form, spell]) => {
      const path = writeLog(spell);
      const rounds = Array.from({ length: runs }, () => ({
        ...probe('read-log', path),
        ...probe('read-log', path, 'month'),
      }));
      const [graphMs, layersMs, searchMs] = ['graphMs', 'layersMs', 'searchMs'].map((key) =>
        median(rounds.map((round) => round[key])),
      );
      return { form, graphMs, layersMs, ratio: layersMs / graphMs, searchMs };
    }),
  };
}
