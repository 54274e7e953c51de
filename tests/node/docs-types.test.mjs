// The manual's examples are JavaScript, and compile unchanged as strict TypeScript.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { manualExamples, projectFolder } from '../support/manual.mjs';

const SETTINGS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: ['node'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/** `programs` are texts by their names. */
function errorsIn(programs) {
  const folder = projectFolder();
  const files = Object.entries(programs).map(([name, code]) => {
    const file = join(folder, `${name.replace(/\W/g, '-')}.ts`);
    writeFileSync(file, code);
    return file;
  });
  // Hosts that import WebAssembly declare this themselves.
  files.push(join(folder, 'host.d.ts'));
  writeFileSync(
    files.at(-1),
    "declare module '*.wasm' { const m: WebAssembly.Module; export default m; }",
  );
  return ts.getPreEmitDiagnostics(ts.createProgram(files, SETTINGS)).map((error) => {
    const line = error.file?.getLineAndCharacterOfPosition(error.start).line + 1;
    const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    return `${basename(error.file?.fileName ?? '')}, line ${line}: ${message}`;
  });
}

test("the manual's examples compile", () => {
  const programs = manualExamples().map(({ page, line, earlierCode, code }) => [
    `${page}:${line}`,
    earlierCode + code,
  ]);
  assert.ok(programs.length > 30);
  assert.deepEqual(errorsIn(Object.fromEntries(programs)), []);
});

test('Arrow columns need no cast, and what is no column is an error', () => {
  const start = `
    import { tableFromArrays, vectorFromArray } from 'apache-arrow';
    import { fromNeighbors, fromNodeLink, leiden } from 'communities-wasm';`;
  const errors = errorsIn({
    arrow: `${start}
      const column = vectorFromArray(Int32Array.of(0, 1));
      leiden({ source: column, target: column, weight: column }, { initial: column, fixed: column });
      const table = tableFromArrays({ source: Int32Array.of(0), target: Int32Array.of(1) });
      leiden({ source: table.getChild('source')!, target: table.getChild('target')! });
      fromNodeLink({ links: table }, { weight: (link) => link.source });
      fromNeighbors(column, { k: 1, ids: vectorFromArray(['a', 'b']) });`,
    set: `${start} leiden({ edges: new Set([0, 1]) });`,
  });
  assert.deepEqual(
    errors.map((error) => error.split(',')[0]),
    ['set.ts'],
    errors.join('\n'),
  );
});
