// The reader of each format.
import type { Reader } from './collector.js';
import { readAdjacencyList, readSif } from './formats/adjacency-list.js';
import { readDot } from './formats/dot.js';
import { readGdf } from './formats/gdf.js';
import { readGexf } from './formats/gexf.js';
import { readGml } from './formats/gml.js';
import { readGraphMl } from './formats/graphml.js';
import { readJson, readJsonLines } from './formats/json.js';
import { readMatrixTable } from './formats/matrix-table.js';
import { readMatrixMarket } from './formats/matrix-market.js';
import { readMetis } from './formats/metis.js';
import { readPajek } from './formats/pajek.js';
import type { Format } from './types.js';

/** The other formats are tables. */
export const READERS: Partial<Record<Format, Reader>> = {
  mtx: readMatrixMarket,
  pajek: readPajek,
  metis: readMetis,
  gml: readGml,
  graphml: readGraphMl,
  gexf: readGexf,
  json: readJson,
  jsonl: readJsonLines,
  matrix: readMatrixTable,
  adjlist: readAdjacencyList,
  sif: readSif,
  dot: readDot,
  gdf: readGdf,
};
