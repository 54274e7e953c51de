// Pins what every entry exports. After a change that is meant, rewrite public-api.txt with
//   UPDATE_API=1 npm test -- tests/node/public-api.test.mjs
// and read its diff: a line that is gone or changed may break a user's program.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { exportsOf } from '../support/declarations.mjs';
import { entries, manifest } from '../support/entries.mjs';
import { root } from '../support/processes.mjs';

const PINNED = new URL('public-api.txt', import.meta.url);
const declared = exportsOf(entries.map(({ formats }) => join(root, formats.import.types)));

/** Each family of entries follows the ones that were released before it. */
const FAMILIES = ['lite', 'live'];
const familyOf = ({ subpath }) => FAMILIES.find((name) => subpath.startsWith(`./${name}`));

/**
 * An export that several entries share stands once, under all their names. The entries of a family
 * give only the name of an export that stands above.
 */
function report() {
  const sections = new Map([
    ['subpaths', Object.keys(manifest.exports)],
    ['commands', Object.keys(manifest.bin ?? {})],
  ]);
  const above = new Set();
  for (const family of [undefined, ...FAMILIES]) {
    const holders = new Map();
    entries.forEach((entry, i) => {
      if (familyOf(entry) !== family) return;
      for (const { name, text } of declared[i]) {
        const line = above.has(text) ? `${name}, as above` : text;
        holders.set(line, [...(holders.get(line) ?? []), entry.name]);
      }
    });
    for (const [line, names] of holders) {
      sections.set(names.join(', '), [...(sections.get(names.join(', ')) ?? []), line]);
      above.add(line);
    }
  }
  return [...sections]
    .map(([heading, lines]) => `# ${heading}\n\n${lines.join('\n')}\n`)
    .join('\n');
}

test('the names and types are those of public-api.txt', () => {
  if (process.env.UPDATE_API) writeFileSync(PINNED, report());
  assert.deepEqual(report().split('\n'), readFileSync(PINNED, 'utf8').split(/\r?\n/));
});

entries.forEach(({ name, formats }, i) => {
  test(`${name} holds the values that it declares, in every build`, async () => {
    const values = declared[i].filter(({ isValue }) => isValue).map((value) => value.name);
    const required = createRequire(import.meta.url)(name);
    // Where require gives a function, that has fields of its own.
    const ownFields = Object.keys((await import(name)).default ?? {});
    assert.deepEqual(Object.keys(await import(name)), values);
    assert.deepEqual(Object.keys(await import(`../../${formats.import.default}`)), values);
    assert.deepEqual(new Set(Object.keys(required)), new Set([...values, ...ownFields]));
  });
});

test('the API reference names every exported value', () => {
  const page = readFileSync(join(root, 'docs/api.md'), 'utf8');
  const missing = declared
    .flat()
    .filter(({ name, isValue }) => isValue && name !== 'default')
    .filter(({ name }) => !new RegExp(`\`${name}[\`(]`).test(page));
  assert.deepEqual(missing, []);
});
