// Two kinds of node in a file: as the option bipartite asks for, or as the columns' names suggest.
import { show } from '../check/messages.js';
import { findEnds } from '../named-graph/end-names.js';
import { asTwoKinds } from '../named-graph/two-kinds.js';
import type { NamedGraph } from '../named-graph/types.js';
import type { Content } from './collector.js';
import type { Warnings } from './problems.js';
import type { Format, Request } from './types.js';

/** In these, a node is declared once, so that one id is one node. */
const WITH_OWN_NODES = /^(?:gml|graphml|gexf|pajek|gdf|dot)$/;
const KEY = /^(?:ids?|key|no|nr|num|number|code|idx|index|uuid)$/;
/** Words that only number or name an end, and so tell no kind. */
const FILLER = /^(?:name|label|node|vertex|.|\d+)$/;
/** What one node is to another of its own kind. */
const ROLE =
  /^(?:friend|follow|parent|child|manag|boss|supervis|superior|neighbo|partner|peer|contact|spouse|other|alter|ego|cit[ei][dn]|ref|reply|respon|mention|retweet|send|receiv|recipient|from$|to$|source|target|src|dst|dest|origin|start|end$|head|tail|left|right|first|second|prev|next|winner|loser|home|away|buyer|seller|lender|borrower|mentor|related|similar|linked|co(?:author|worker))|[a-z]{3}ee$/;
/** Things that people and other things are tied to. */
const THING =
  /^(?:item|movie|film|product|book|song|track|album|game|app|page|post|article|paper|document|doc|tag|term|word|keyword|topic|category|genre|event|group|club|course|project|repo|skill|company|board|venue|place|site|store|disease|drug|pathway|plant|ingredient|order|bill)$/;

/** Without a plural's s. */
const wordsOf = (name: string): string[] =>
  (
    name
      .replace(/(?<=[a-z]{3})id$/, ' id')
      .match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu) ?? []
  ).map((word) => word.toLowerCase().replace(/(?<=..[^s])s$/, ''));

/** True for `userId` and `movieId`, but not for `userId` and `friendId`, or `user1` and `user2`. */
function nameTwoKinds(names: readonly string[]): boolean {
  const words = names.map(wordsOf);
  const [first, second] = words.map((own) =>
    own.filter((word) => !KEY.test(word) && !FILLER.test(word)),
  );
  if (first.length === 0 || second.length === 0 || findEnds(names)) return false;
  const all = [...first, ...second];
  const isShared = first.some((a) => second.some((b) => a.includes(b) || b.includes(a)));
  if (isShared || all.some((word) => ROLE.test(word) && word !== 'employee')) return false;
  return (
    all.some((word) => THING.test(word)) || words.every((own) => own.some((word) => KEY.test(word)))
  );
}

/** A node that is both a source and a target, or -1. */
function nodeAtBothEnds({ source, target, nodeCount }: NamedGraph): number {
  const isSource = new Uint8Array(nodeCount);
  for (const node of source) isSource[node] = 1;
  return target.find((node) => isSource[node] === 1) ?? -1;
}

export function withKinds(
  graph: Content,
  format: Format,
  options: Request,
  warnings: Warnings,
): Content {
  const { bipartite, directed = true, source, target } = options;
  if (graph.hasKinds) return bipartite ? { ...graph, directed } : graph;
  const names =
    graph.endNames ?? [source, target].map((name) => (typeof name === 'string' ? name : ''));
  const isInDoubt = bipartite
    ? WITH_OWN_NODES.test(format)
    : bipartite === undefined && nameTwoKinds(names);
  const node = isInDoubt ? nodeAtBothEnds(graph) : -1;
  if (node >= 0) {
    const id = show(graph.ids[node]);
    warnings.add(
      bipartite
        ? `Nodes that are both a source and a target, such as ${id}, became two nodes each.`
        : `The id ${id} stands under both ${names.map(show).join(' and ')}, and was read as one node. If these are two kinds of node, set the option bipartite.`,
    );
  }
  return bipartite ? { ...graph, ...asTwoKinds(graph), directed, hasKinds: true } : graph;
}
