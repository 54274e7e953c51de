// What each entry costs a page to download, and the small core's speed beside the full one's.
import * as lite from 'communities-wasm/lite';
import { downloadOf } from '../../support/bundles.mjs';
import { ours } from '../contenders/ours.mjs';
import { duel } from '../duel.mjs';
import { amount, text } from '../report.mjs';

const WITH_LEIDEN = ['/lite', '/lite/worker', '/graphology', '/graphology/worker', '', '/worker'];

async function downloads(path) {
  const entry = `communities-wasm${path}`;
  const oneKb = WITH_LEIDEN.includes(path)
    ? (await downloadOf(entry, '{ leiden }')) / 1000
    : undefined;
  return { entry, oneKb, allKb: (await downloadOf(entry)) / 1000 };
}

export default async function* (settings) {
  yield {
    id: 'downloads',
    title: 'Downloads',
    note: 'Bundled and minified by esbuild, and gzipped.',
    columns: {
      entry: ['entry', text],
      oneKb: ['leiden alone, KB', amount],
      allKb: ['all exports, KB', amount],
    },
    rows: await Promise.all(
      [...WITH_LEIDEN, '/live', '/live/worker', '/threads', '/io'].map(downloads),
    ),
  };
  for (const algorithm of settings.algorithms) {
    yield {
      id: `lite-${algorithm}`,
      title: `The small core beside the full one: ${algorithm}`,
      note: 'Default options. A ratio below 1 means that the small core is the faster.',
      ...(await duel({ lite: ours(algorithm, lite), full: ours(algorithm) }, settings)),
    };
  }
}
