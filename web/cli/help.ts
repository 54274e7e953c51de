import { FILE_FLAGS, type Flag, flagOf, kebabCase, OUTPUT_FLAGS, SEARCH_FLAGS } from './flags.js';

const INDENT = 24;
const WIDTH = 80;

function wrap(text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${String(WIDTH - INDENT - 1)}}(?= |$)`, 'g')) ?? [];
  return lines.join(`\n${' '.repeat(INDENT)}`);
}

function describe(flags: Record<string, Flag>): string {
  const rows = Object.entries(flags).map(([name, { short, value = '', help, choices }]) => {
    const usage = `  ${short ? `-${short}, ` : ''}${flagOf(name)} ${value}`;
    return (
      usage.padEnd(INDENT) + wrap(choices ? `${help}: ${choices.map(kebabCase).join(', ')}` : help)
    );
  });
  return rows.join('\n');
}

export function help(): string {
  return `Usage: communities-wasm FILE [options]

Finds the communities of a network. FILE is an edge list, CSV, TSV, an adjacency
matrix or list, SIF, Matrix Market, Pajek, METIS, GML, GraphML, GEXF, DOT, GDF,
JSON, JSON Lines, an Excel workbook or Parquet, perhaps in gzip or zip. Without
FILE, or with -, it reads standard input.

Examples:
  communities-wasm edges.csv
  communities-wasm edges.csv --resolution 2 --out communities.csv
  communities-wasm edges.csv --count 2 --stability
  communities-wasm edges.csv --count 5 --strays aside
  communities-wasm network.gml --objective cpm --resolution 0.05 --json
  communities-wasm edges.txt.gz --algorithm louvain --threads 4
  communities-wasm log.csv --slice sent --every month
  communities-wasm 2022.csv 2023.csv 2024.csv --slice file
  cat edges.txt | communities-wasm --directed --out -

Searching (the default is in brackets, or the first choice):
${describe(SEARCH_FLAGS)}

Reading (detected from the file unless given):
${describe(FILE_FLAGS)}

Output:
${describe(OUTPUT_FLAGS)}
`;
}
