// Writes the sources that follow from the tables of functions and options: the entries' exports,
// which ES modules need spelt out, and the command's help. They are committed, so that editors and
// `tsc` see them before any build.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { fromRoot } from './files.mjs';

/** @typedef {{ name: string, comment: string }} Row */

const NOTICE = '// Written by scripts/lib/generated.mjs from web/functions. Do not edit.\n';

/**
 * @param {string} table A file of web/functions.
 * @returns {Row[]}
 */
function rowsOf(table) {
  const text = readFileSync(fromRoot('web/functions', table), 'utf8');
  /** @type {Row[]} */
  const rows = [];
  /** @type {(node: ts.Node) => undefined} */
  const visit = (node) => {
    if (!ts.isPropertyAssignment(node)) return ts.forEachChild(node, visit);
    const comment = ts.getJSDocCommentsAndTags(node)[0]?.getText() ?? '';
    rows.push({ name: node.name.getText(), comment: comment.replaceAll('\n  ', '\n') });
    return undefined;
  };
  visit(ts.createSourceFile(table, text, ts.ScriptTarget.Latest, true));
  return rows;
}

/**
 * The description alone, since examples and `@throws` are written for a synchronous call.
 * @param {string} comment
 */
function forPromise(comment) {
  const [description = ''] = comment.replace(/^\/\*\*\s*(\* )?|\s*\*\/$/g, '').split('\n *\n');
  return `/**\n * ${description}\n *\n * It runs in a worker, after the calls that were made before it.\n */`;
}

/**
 * @param {Row[]} rows
 * @param {string} head Code that defines `offered`, which gives a function by its name.
 */
const exportsOf = (rows, head) =>
  [
    `${NOTICE}${head}\n`,
    ...rows.map(({ name, comment }) =>
      `${comment}\nexport const ${name} = /* @__PURE__ */ offered('${name}');\n`.trimStart(),
    ),
  ].join('\n');

/**
 * @param {Row[]} rows
 * @param {'full' | 'lite'} core
 */
const synchronousExports = (rows, core) =>
  exportsOf(rows, `import { synchronous as offered } from '../../runtime/synchronous/${core}.js';`);

/**
 * @param {Row[]} rows
 * @param {'full' | 'lite'} core
 * @param {'web' | 'node'} host
 */
const promisedExports = (rows, core, host) =>
  exportsOf(
    // Users see the types of the web's entry in Node too.
    rows.map(({ name, comment }) => ({ name, comment: host === 'web' ? forPromise(comment) : '' })),
    `import { ${host}Host } from '../../runtime/hosts/${host}.js';
import { sharedWorker } from '../../runtime/worker/${core}.js';

const offered = /* @__PURE__ */ sharedWorker(${host}Host);`,
  );

function optionHelp() {
  const lines = rowsOf('option-table.ts')
    .filter(({ comment }) => comment)
    .map(({ name, comment }) => `  ${name}: ${JSON.stringify(comment.slice(4, -3))},\n`);
  return `${NOTICE}export const OPTION_HELP = {\n${lines.join('')}};\n`;
}

/** The text of each file, by its path. */
export function generatedSources() {
  const lite = rowsOf('lite-table.ts');
  const all = [...lite, ...rowsOf('table.ts')];
  const texts = {
    index: synchronousExports(all, 'full'),
    worker: promisedExports(all, 'full', 'web'),
    'worker-node': promisedExports(all, 'full', 'node'),
    lite: synchronousExports(lite, 'lite'),
    'lite-worker': promisedExports(lite, 'lite', 'web'),
    'lite-worker-node': promisedExports(lite, 'lite', 'node'),
  };
  const files = Object.entries(texts).map(
    ([name, text]) => /** @type {const} */ ([`web/entries/generated/${name}.ts`, text]),
  );
  return new Map([...files, ['web/cli/generated/option-help.ts', optionHelp()]]);
}

export function writeGeneratedSources() {
  for (const [file, text] of generatedSources()) {
    const path = fromRoot(file);
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
