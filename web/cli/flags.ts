// Every flag of the command, once: the parser and the help both read this table.
import { MOVES, OBJECTIVES, ORDERS, SCHEDULES } from '../constants.js';
import { FORMATS } from '../io/types.js';

export const ALGORITHMS = [
  'leiden',
  'louvain',
  'hierarchicalLeiden',
  'overlappingLeiden',
  'labelPropagation',
  'fastGreedy',
  'walktrap',
  'girvanNewman',
  'connectedComponents',
] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface Flag {
  help: string;
  /** What the help calls the value: N is a number, and COLUMN a name or a number. None for a switch. */
  value?: string;
  choices?: readonly string[];
  short?: string;
  /** The algorithms that take it, if not all do. */
  only?: readonly Algorithm[];
}

export const DENDROGRAMS: Algorithm[] = ['fastGreedy', 'walktrap', 'girvanNewman'];
const plain: Algorithm[] = ['leiden', 'louvain'];
const bounded: Algorithm[] = [...plain, 'hierarchicalLeiden'];
const only: Algorithm[] = [...bounded, 'overlappingLeiden'];

/** Those named like an option of the library are passed on as they are. */
export const SEARCH_FLAGS = {
  algorithm: { value: 'NAME', short: 'a', choices: ALGORITHMS, help: 'how to search' },
  objective: { value: 'NAME', only, choices: OBJECTIVES, help: 'what to maximise' },
  resolution: {
    value: 'N',
    short: 'r',
    only,
    help: 'higher gives smaller communities; auto fits it (1; cpm requires it)',
  },
  count: {
    value: 'N',
    short: 'k',
    only: [...bounded, ...DENDROGRAMS],
    help: 'exactly this many communities',
  },
  seed: { value: 'N', short: 's', help: 'the same seed gives the same result (0)' },
  iterations: { value: 'N', only, help: 'whole runs, or Infinity (default: by their gain)' },
  ensemble: {
    value: 'N',
    only,
    help: 'combine this many runs into a better one; Infinity goes on until --time-limit (1)',
  },
  timeLimit: { value: 'N', only, help: 'milliseconds after which to take the best so far' },
  threads: { value: 'N', only, help: 'compute on this many threads (1)' },
  minSize: { value: 'N', only: bounded, help: 'the least size of a community' },
  maxSize: { value: 'N', only: bounded, help: 'the greatest size of a community' },
  nodeSize: { value: 'FILE', only, help: 'a table of id and size (1 for other nodes)' },
  initial: {
    value: 'FILE',
    only: bounded,
    help: 'start from these communities, as --out wrote them',
  },
  fixed: { value: 'FILE', only: plain, help: 'ids, one a line, that keep their initial community' },
  keepLabels: { only: plain, help: 'number communities like the initial ones' },
  levels: { only: plain, help: 'also give the hierarchy of partitions' },
  moves: {
    value: 'NAME',
    only: [...only, 'labelPropagation'],
    choices: MOVES,
    help: 'where a node may go',
  },
  schedule: { value: 'NAME', only, choices: SCHEDULES, help: 'which nodes are revisited' },
  order: { value: 'NAME', only, choices: ORDERS, help: 'the order of visits' },
  randomness: {
    value: 'N',
    only: only.filter((name) => name !== 'louvain'),
    help: "of Leiden's refinement; 0 is greedy (0.01)",
  },
  tolerance: { value: 'N', only, help: 'end a phase when gains fall below this share' },
  range: {
    value: 'LOW,HIGH',
    only: plain,
    help: 'find the best partition for each resolution in it',
  },
  maxRuns: { value: 'N', only: plain, help: 'the most runs for --range' },
  splitAbove: {
    value: 'N',
    only: ['hierarchicalLeiden'],
    help: 'hierarchical-leiden splits clusters above this size (10)',
  },
  balanced: { only: ['fastGreedy'], help: 'fast-greedy favours merges of like sizes' },
  steps: { value: 'N', only: ['walktrap'], help: "the length of walktrap's walks (4)" },
  nodes: { value: 'FILE', help: 'ids, one a line: use only the graph among these' },
  stability: { only: ['leiden'], help: 'also say how well other runs agree' },
  runs: { value: 'N', only: ['leiden'], help: 'how many other runs, for --stability (16)' },
  layer: {
    value: 'COLUMN',
    only: ['leiden'],
    help: 'find one partition for the layers in this column',
  },
  layerWeight: { value: 'LIST', only: ['leiden'], help: 'a weight for each layer, as in 1,1,-1' },
  slice: {
    value: 'COLUMN',
    only: ['leiden'],
    help: 'find a partition for each time in this column',
  },
  coupling: {
    value: 'N',
    only: ['leiden'],
    help: 'how firmly a node keeps its community over time (1)',
  },
} satisfies Record<string, Flag>;

export const FILE_FLAGS = {
  format: { value: 'NAME', choices: FORMATS, help: 'the format of the input' },
  directed: { help: 'edges have a direction' },
  undirected: { help: 'edges have none, whatever the file states' },
  weight: { value: 'COLUMN', help: 'the column or attribute with the weights' },
  unweighted: { help: 'ignore weights' },
  source: { value: 'COLUMN', help: 'where edges start: a name, or a number from 1' },
  target: { value: 'COLUMN', help: 'where edges end' },
  sort: { help: "number nodes by their ids, so that the file's order changes no result" },
  header: { help: 'the first row names the columns' },
  noHeader: { help: 'the first row is an edge' },
  delimiter: { value: 'CHAR', help: 'between columns: a character, tab or space' },
  decimal: { value: 'CHAR', help: 'the decimal mark: . or ,' },
  comment: { value: 'CHARS', help: "what starts a comment line; '' for nothing" },
  skip: { value: 'N', help: 'lines at the top to pass over' },
  encoding: { value: 'NAME', help: 'such as windows-1250 or shift_jis' },
} satisfies Record<string, Flag>;

export const OUTPUT_FLAGS = {
  json: { help: 'print JSON instead of the summary' },
  out: {
    value: 'FILE',
    short: 'o',
    help: "write each node's community as CSV, .json, .graphml or .gexf; - prints CSV",
  },
  quiet: { short: 'q', help: 'no summary and no progress bar' },
  help: { short: 'h', help: 'print this' },
  version: { short: 'v', help: 'print the version' },
} satisfies Record<string, Flag>;

export const FLAGS = { ...SEARCH_FLAGS, ...FILE_FLAGS, ...OUTPUT_FLAGS };

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function flagOf(name: string): string {
  return `--${kebabCase(name)}`;
}
