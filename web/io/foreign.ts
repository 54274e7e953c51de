// Formats that are not read, but would pass for a table of edges.

const BY_START: [RegExp, string][] = [
  [/^dl(?:[\s,]+(?:n[rcm]?|format)\s*=|[\s,]+n\s+\d|[ \t\r]*\n)/i, 'UCINET DL'],
  [/^(?:c\b.*[\r\n]+){0,200}p (?:edge|sp|col|max|min|tw) \d+ \d+/, 'DIMACS'],
  [/^LEDA\.GRAPH/, 'LEDA'],
  [/^\(tlp\b/, "Tulip's TLP"],
  [/^\*(?:node|tie) data/i, "NetDraw's VNA"],
  [/^>>(?:graph|sparse|digraph)6<</, 'graph6'],
  [/^(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\b/, 'Mermaid'],
  [/^@start(?:uml|dot)/, 'PlantUML'],
  [/^(?:@prefix |<\w+:[^\s>]*> <\w+:[^\s>]*> .*\.[ \t\r]*(?:\n|$))/, 'RDF'],
  [/^(?:CREATE|MERGE) \(/, 'Cypher'],
  [/^(?:.*\n){2}[RCPrcp][SUHZRsuhzr][AEae] {5,}\d/, 'Harwell-Boeing'],
  [/^\S+ \d+\r?\n\S+ \{.*\}\r?\n/, "NetworkX's multiline adjacency list"],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
];
const BY_EXTENSION = new Map([
  ['lgl', 'LGL'],
  ['tgf', 'TGF'],
  ['g6', 'graph6'],
  ['s6', 'sparse6'],
  ['yaml', 'YAML'],
  ['yml', 'YAML'],
]);

/** `# a` starts the neighbours of a, one a line and perhaps with a weight. */
function isLgl(rows: string[][]): boolean {
  const heads = new Set(rows.filter(([first]) => first === '#').map((row) => row[1]));
  const others = rows.filter(([first]) => first !== '#');
  const fits = (row: string[]): boolean =>
    row[0] === '#'
      ? row.length === 2
      : row.length === 1 || (row.length === 2 && Number.isFinite(Number(row[1])));
  const returns = others.some(([first]) => heads.has(first));
  const isSplit = rows.some(([first], i) => first === '#' && i > 0 && rows[i - 1][0] !== '#');
  return rows[0][0] === '#' && isSplit && returns && rows.every(fits);
}

/** Nodes, a line with only `#`, and edges between those nodes. */
function isTgf(rows: string[][]): boolean {
  const divider = rows.findIndex((row) => row.length === 1 && row[0] === '#');
  const ids = new Set(rows.slice(0, Math.max(divider, 0)).map(([id]) => id));
  const edges = rows.slice(divider + 1, divider + 100);
  const isEdge = ([from, to]: string[]): boolean => ids.has(from) && ids.has(to);
  return ids.size === divider && !ids.has('#') && edges.length > 0 && edges.every(isEdge);
}

/** Only these could be mistaken: a table may start like one, or have its extension. */
const LIKE_A_TABLE = /^(?:LGL|TGF|UCINET|NetworkX|DIMACS|Harwell|YAML|graph6|sparse6)/;

export function adviceOn(format: string): string {
  const advice = 'Export the graph as CSV, GraphML or GEXF.';
  return LIKE_A_TABLE.test(format)
    ? `${advice} If the file is a table after all, set the option format to "edgelist".`
    : advice;
}

/** `start` is the top of the file, and `head` what follows its comments. */
export function foreignFormat(start: string, head: string, extension: string): string | undefined {
  const named =
    BY_START.find(([pattern]) => pattern.test(head))?.[1] ?? BY_EXTENSION.get(extension);
  if (named !== undefined || !/^#/m.test(start)) return named;
  const lines = start
    .split('\n', 2000)
    .map((line) => line.trim())
    .filter(Boolean);
  const rows = lines.map((line) => line.split(/\s+/));
  if (isLgl(rows)) return 'LGL';
  return isTgf(rows) ? 'TGF' : undefined;
}
