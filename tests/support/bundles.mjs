import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './processes.mjs';

/** A minified bundle. Fails on any `node:` import, as every bundler for browsers does. */
export async function bundleForBrowser(contents) {
  const stdin = { contents, resolveDir: root };
  const result = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  assert.deepEqual(result.warnings, []);
  return result.outputFiles[0].text;
}

/** The gzipped bytes that a page downloads for these exports of an entry. */
export const downloadOf = async (entry, names = '*') =>
  gzipSync(await bundleForBrowser(`export ${names} from '${entry}'`)).length;
