// npm run bench: installs and builds what the chosen sections need, and prints their tables.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import {
  buildPackage,
  compile,
  floorBuild,
  scalarBuild,
  wasmBuild,
} from '../../scripts/lib/builds.mjs';
import { setUp } from '../../scripts/lib/setup.mjs';
import { main } from '../../scripts/lib/steps.mjs';
import { installTools } from '../../scripts/lib/system-tools.mjs';
import { formatTable } from './report.mjs';
import { readSettings } from './settings.mjs';

const installPeer =
  (name) =>
  ({ without }) =>
    installTools(without.includes(name) ? [] : [`python3-${name}`]).catch(() => {
      console.warn(`${name} is left out: it needs that Python module (python3-${name} on Debian).`);
    });
const installIgraph = installPeer('igraph');

/** Each file of sections/, with what it needs beyond the package. */
const sections = {
  peers: installIgraph,
  first: undefined,
  release: undefined,
  names: undefined,
  logs: undefined,
  quality: undefined,
  variants: installIgraph,
  records: undefined,
  infomap: undefined,
  layers: installPeer('leidenalg'),
  dendrograms: installIgraph,
  groups: installIgraph,
  methods: undefined,
  graphology: undefined,
  adapters: undefined,
  floor: () => compile(floorBuild),
  simd: () => compile(scalarBuild),
  lite: undefined,
  live: undefined,
  threads: undefined,
  small: undefined,
  scale: undefined,
  memory: undefined,
  files: undefined,
  chromium: () => installTools(['chromium']),
  arrival: () => installTools(['chromium']),
};

await main(async (args) => {
  const settings = readSettings(args, Object.keys(sections));
  if (settings.build) {
    await setUp(wasmBuild.tools);
    await buildPackage();
    for (const name of settings.sections) await sections[name]?.(settings);
  }

  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`;
  const method = `Times are medians of ${settings.runs} interleaved runs after a warm-up.`;
  console.log(`\n${machine}. ${method}`);

  const tables = [];
  for (const name of settings.sections) {
    // Loaded only now, since a section imports the package that was just built.
    const { default: section } = await import(`./sections/${name}.mjs`);
    for await (const table of section(settings)) {
      console.log(formatTable(table));
      tables.push({ ...table, columns: undefined });
      // Written after every table, so that an interrupted run keeps what it measured.
      if (settings.json) {
        writeFileSync(settings.json, JSON.stringify({ machine, method, tables }, null, 2));
      }
    }
  }
});
