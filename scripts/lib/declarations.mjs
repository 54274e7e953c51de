// Writes the package's type declarations.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { fromRoot, root } from './files.mjs';

/** The entries for which `require` gives the default export. */
const CALLABLE_ENTRIES = ['graphology', 'graphology-worker'];

/** @param {string} outDir */
function loadProgram(outDir) {
  /** @type {{ config?: unknown }} */
  const read = ts.readConfigFile(fromRoot('tsconfig.json'), (file) => ts.sys.readFile(file));
  const flags = { noEmit: false, emitDeclarationOnly: true, noCheck: true, outDir };
  const { fileNames, options } = ts.parseJsonConfigFileContent(read.config, ts.sys, root, flags);
  return ts.createProgram(fileNames, options);
}

/**
 * An alias of each type that an entry exports, with that type's parameters.
 * @param {ts.Program} program
 * @param {string} entry
 */
function typeAliases(program, entry) {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(fromRoot(`web/entries/${entry}.ts`));
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`web/entries/${entry}.ts is not a module.`);
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const { flags, declarations = [] } = isAlias ? checker.getAliasedSymbol(exported) : exported;
    if (!(flags & ts.SymbolFlags.Type)) return [];
    const parameters = ts.getEffectiveTypeParameterDeclarations(
      /** @type {ts.DeclarationWithTypeParameters} */ (declarations[0]),
    );
    /** @param {(parameter: ts.TypeParameterDeclaration) => string} spell */
    const named = (spell) =>
      exported.name + (parameters.length > 0 ? `<${parameters.map(spell).join(', ')}>` : '');
    const declared = named((parameter) => parameter.getText());
    return `  export type ${declared} = entry.${named(({ name }) => name.text)};`;
  });
}

/**
 * `export =` admits no other export, so the types go into a namespace of the function's name.
 * @param {ts.Program} program
 * @param {string} entry
 */
const callableDeclaration = (program, entry) => `\
import type { Attributes } from '../adapters/graphology-types.js';
import * as entry from './${entry}.js';

declare const louvain: typeof entry.default & typeof entry;
declare namespace louvain {
${typeAliases(program, entry).join('\n')}
}
export = louvain;
`;

/**
 * TypeScript takes a declaration's format from its folder, so each format has a copy.
 * @param {string} dist
 */
export function emitDeclarations(dist) {
  const types = join(dist, 'types');
  const program = loadProgram(types);
  const [problem] = program.emit().diagnostics;
  if (problem) throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, '\n'));
  for (const file of ['bindings/core.d.ts', 'bindings/live.d.ts']) {
    cpSync(fromRoot(file), join(types, file));
  }
  cpSync(types, join(dist, 'cjs/types'), { recursive: true });
  for (const entry of CALLABLE_ENTRIES) {
    const file = join(dist, `cjs/types/web/entries/${entry}-commonjs.d.cts`);
    writeFileSync(file, callableDeclaration(program, entry));
  }
}
