// The file of --previous: a hierarchy, as the command writes it in JSON.
import { show } from '../check/messages.js';
import { subgraph } from '../entries/index.js';
import { CommunityError } from '../errors.js';
import { parseJson } from '../io/formats/json-syntax.js';
import { Warnings } from '../io/problems.js';
import { decode } from '../io/text/decode.js';
import { decodeUtf8 } from '../io/text/utf8.js';
import { isObject } from '../named-graph/checks.js';
import type { Graph, SavedHierarchy } from '../types/index.js';
import { readInput } from './input.js';
import { fileError } from './messages.js';
import type { Named } from './reports/report.js';

const unfit = (fault: string): CommunityError => new CommunityError('PARSE_ERROR', fault);

/** The tree, and the part of the graph that it covers, which is less than all after --nodes. */
export async function readTree(
  path: string,
  whole: Named,
): Promise<{ graph: Graph; tree: SavedHierarchy }> {
  const bytes = await readInput(path);
  try {
    const text = decodeUtf8(decode(bytes, undefined, new Warnings()).bytes);
    const json = /^\s*\{/.test(text) && parseJson(text);
    if (!isObject(json) || !isObject(json.communities) || !Array.isArray(json.parent)) {
      throw unfit('It is no tree. --algorithm hierarchical-leiden --out FILE.json writes one.');
    }
    const { communities, levels } = json;
    const names = new Set(whole.ids.map(String));
    const stranger = Object.keys(communities).find((name) => !names.has(name));
    if (stranger !== undefined)
      throw unfit(`Its node ${show(stranger)} is not in --previous-graph.`);

    const nodes = [...whole.ids.keys()].filter((node) =>
      Object.hasOwn(communities, whole.ids[node]),
    );
    const graph = subgraph(whole, nodes);
    const memberships = [communities, ...(Array.isArray(levels) ? (levels as unknown[]) : [])].map(
      (level) => graph.ids.map((id) => (isObject(level) ? level[id] : undefined)),
    );
    // The library checks the arrays.
    return { graph, tree: { ...json, memberships } as unknown as SavedHierarchy };
  } catch (error) {
    throw fileError('read', path, error);
  }
}
