// The libraries that parse and unpack files are bundled into the entry `io`, so that the package has no dependency.
import { readFileSync } from 'node:fs';
import { fromRoot } from './files.mjs';
import { patch } from './patch.mjs';

const LICENCE_FILES = {
  sax: 'LICENSE.md',
  fflate: 'LICENSE',
  hyparquet: 'LICENSE',
  fzstd: 'LICENSE',
};

/** sax offers Node streams, which are unused here and would break bundlers for browsers. */
const STREAMS = { pattern: "require('stream')", replacement: '({})' };

/** @type {import('esbuild').Plugin} */
export const parsersWithoutStreams = {
  name: 'parsers',
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules[\\/]sax[\\/].*\.js$/ }, ({ path }) => ({
      contents: patch(path, readFileSync(path, 'utf8'), [STREAMS]),
    }));
  },
};

export function parserNotices() {
  const notices = Object.entries(LICENCE_FILES).map(([name, file]) => {
    const licence = readFileSync(fromRoot('node_modules', name, file), 'utf8');
    return `=== ${name} ===\n\n${licence.trim()}\n`;
  });
  return [
    'The entry communities-wasm/io and the command include these libraries.\n',
    ...notices,
  ].join('\n');
}
