// Each adapter takes its library's own types, and tells a weight function what an edge is.
import {
  fromCytoscape,
  fromEdges,
  fromGraphology,
  fromMatrix,
  fromNeighbors,
  fromNgraph,
  fromNodeLink,
  type Graph,
  listCommunities,
  members,
  type NamedGraph,
  type NodeId,
} from 'communities-wasm';
import { members as membersLater } from 'communities-wasm/worker';
import cytoscape from 'cytoscape';
import type { SimulationLinkDatum, SimulationNodeDatum } from 'd3-force';
import { UndirectedGraph } from 'graphology';
import createGraph from 'ngraph.graph';

interface Place extends SimulationNodeDatum {
  name: string;
}
interface Road {
  lanes: number;
}

const nodes: Place[] = [];
const links: (Road & SimulationLinkDatum<Place>)[] = [];
const roads = new UndirectedGraph<Place, Road>();

export const graphs: Graph[] = [
  fromEdges([['a', 'b', 2]]),
  fromNodeLink({ nodes, links }, { id: (place) => place.name, weight: (road) => road.lanes }),
  fromGraphology(roads, { weight: (_, road) => road.lanes }),
  fromGraphology(roads.export()),
  fromCytoscape(cytoscape(), { weight: (edge) => edge.source().degree() }),
  fromCytoscape(cytoscape().elements()),
  fromCytoscape(cytoscape().json()),
  fromNgraph(createGraph<Place, Road>(), { weight: (link) => link.data.lanes }),
  fromNeighbors(new BigInt64Array(), { k: 2, weight: new Float32Array() }),
];

// @ts-expect-error: a road has no such attribute
fromGraphology(roads, { weight: (_, road) => road.lane });

const named = fromGraphology(roads);
export const names: string[][] = [
  named.ids,
  members(named, [])[0],
  listCommunities(named, [])[0].hubs,
  fromCytoscape(cytoscape()).ids,
  fromEdges([['a', 'b']]).ids,
  fromNodeLink({ nodes: [{ id: 'a' }], links }).ids,
  fromMatrix([0], { ids: ['a'] }).ids,
];
export const later: Promise<string[][]> = membersLater(named, []);
export const numbers: number[][] = [members({ edges: [0, 1] }, [0, 0])[0], fromMatrix([0]).ids];
export const anyIds = (graph: Graph | NamedGraph): NodeId[][] => members(graph, []);
// @ts-expect-error: a listed node may be a number
export const mixed: string[] = fromEdges([['a', 'b']], { nodes: [1] }).ids;
