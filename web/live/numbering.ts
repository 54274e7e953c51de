// Gives the nodes of a live graph the numbers that its core knows them by.
import type { CoreEdits } from '../../bindings/live.js';
import { show } from '../check/messages.js';
import { at, repeatedId, unknownNode } from '../named-graph/checks.js';
import type { NodeId } from '../named-graph/types.js';
import { checkLiveNodeCount } from './check-start.js';
import type { CheckedUpdate } from './check-update.js';
import { IdMap } from './id-map.js';

export interface NumberedUpdate {
  edits: CoreEdits;
  /** Call it once the core has taken the edits. Returns the ids that are gone. */
  commit(): NodeId[];
}

export class Numbering {
  private readonly numbers = new IdMap();
  private readonly idAt: (NodeId | undefined)[];
  private readonly free: number[] = [];

  constructor(ids: NodeId[]) {
    this.idAt = ids;
    ids.forEach((id, node) => {
      this.numbers.set(id, node);
      if (this.numbers.size === node) throw repeatedId('ids', node, id);
    });
  }

  get count(): number {
    return this.numbers.size;
  }

  find(id: unknown): number | undefined {
    return this.numbers.get(id);
  }

  idsOf(nodes: Iterable<number>): NodeId[] {
    return Array.from(nodes, (node) => this.idAt[node] as NodeId);
  }

  /** In the order of their numbers. */
  ids(): NodeId[] {
    return this.idAt.filter((id) => id !== undefined);
  }

  /** Changes nothing yet. A node that is removed and added again keeps its number. */
  number({ removeEdges, removeNodes, addNodes, addEdges }: CheckedUpdate): NumberedUpdate {
    const removedEdges = {
      source: this.numberKnown(removeEdges.source, 'removeEdges', '[0]'),
      target: this.numberKnown(removeEdges.target, 'removeEdges', '[1]'),
      weight: removeEdges.weight,
    };
    const emptiedNodes = this.numberKnown(removeNodes, 'removeNodes');
    const dropped = new Set<number>();
    emptiedNodes.forEach((node, position) => {
      if (dropped.add(node).size > position) return;
      throw repeatedId('removeNodes', position, removeNodes[position]);
    });

    const added = new Map<NodeId, number>();
    const numberAny = (id: NodeId): number => {
      let node = this.numbers.get(id) ?? added.get(id);
      if (node === undefined) added.set(id, (node = this.freeNumber(added.size)));
      else if (dropped.size > 0) dropped.delete(node);
      return node;
    };
    addNodes.forEach(numberAny);
    const target: number[] = [];
    const source = addEdges.source.map((id, edge) => {
      const node = numberAny(id);
      target.push(numberAny(addEdges.target[edge]));
      return node;
    });
    checkLiveNodeCount(this.count - dropped.size + added.size);

    return {
      edits: {
        removedEdges,
        emptiedNodes,
        droppedNodes: [...dropped],
        newNodes: [...added.values()],
        addedEdges: { source, target, weight: addEdges.weight },
      },
      commit: () => this.commit(added, dropped),
    };
  }

  private numberKnown(ids: NodeId[], list: string, part = ''): number[] {
    return ids.map((id, position) => {
      const node = this.numbers.get(id);
      if (node !== undefined) return node;
      const twin = typeof id === 'number' ? String(id) : Number(id);
      const advice = this.find(twin) === undefined ? '' : ` Did you mean ${show(twin)}?`;
      throw unknownNode(at(list, position, part), id, advice);
    });
  }

  /** The next one after so many others. */
  private freeNumber(taken: number): number {
    return this.free.at(-1 - taken) ?? this.idAt.length + taken - this.free.length;
  }

  private commit(added: Map<NodeId, number>, dropped: Set<number>): NodeId[] {
    this.free.length = Math.max(0, this.free.length - added.size);
    const gone = this.idsOf(dropped);
    for (const id of gone) this.numbers.delete(id);
    for (const node of dropped) {
      this.idAt[node] = undefined;
      this.free.push(node);
    }
    for (const [id, node] of added) {
      this.numbers.set(id, node);
      this.idAt[node] = id;
    }
    return gone;
  }
}
