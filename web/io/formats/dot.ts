// Graphviz's DOT. Subgraphs are flattened, and one as an end of an edge stands for all its nodes.
import { show } from '../../check/messages.js';
import { Collector, type Content, type Reader } from '../collector.js';
import { checkDepth, MAX_UNLISTED_EDGES, tooLarge } from '../limits.js';
import { parseError, type Warnings } from '../problems.js';
import { decodeUtf8 } from '../text/utf8.js';
import type { Request } from '../types.js';
import { DotTokens } from './dot-syntax.js';
import { decodeEntities } from './xml.js';

type Attributes = Map<string, string>;

/** The graph or a subgraph, which may be opened again. */
interface Scope {
  /** Its own defaults for edges, as far as they could change the graph. */
  defaults: Attributes;
  nodes: Set<number>;
  subgraphs: Map<string, Scope>;
  parent: Scope | undefined;
  depth: number;
}

type Edge = [from: number, to: number, attributes: Attributes, line: number];

/** These say how an edge is drawn, and never how strong it is. */
const LOOKS =
  /^(?:(?:label)?font\w+|arrowsize|label(?:angle|distance)|minlen|constraint|(?:edge)?target|(?:fill)?color|(?:head|tail)(?:port|label))$/;

const scopeIn = (parent?: Scope): Scope => ({
  defaults: new Map(),
  nodes: new Set(),
  subgraphs: new Map(),
  parent,
  depth: parent ? parent.depth + 1 : 0,
});

const defaultsOf = ({ parent, defaults }: Scope): Attributes =>
  parent ? new Map([...defaultsOf(parent), ...defaults]) : defaults;

/** A record, as in `{<f0> A|<f1> B}`, has fields with ports. */
const withoutFields = (label: string): string =>
  /^\{.*\}$|<\w+>.*\|/s.test(label.slice(0, 1000))
    ? label.replace(/<\w+>|(?<!\\)[{}|]/g, ' ')
    : label;

function plainLabel(label: string, isHtml: boolean, id: string): string {
  const text = isHtml
    ? label.replace(/<br\b[^<>]*>|<\/td>/gi, ' ').replace(/<[^<>]*>/g, '')
    : withoutFields(label).replace(/\\(.)/g, (_, letter: string) =>
        letter === 'N' ? id : 'nlr'.includes(letter) ? ' ' : letter,
      );
  return decodeEntities(text).replace(/\s+/g, ' ').trim();
}

class DotReader {
  private readonly tokens: DotTokens;
  private readonly graph: Collector;
  /** The edges that a later statement may mean again: all in a strict graph, and else those with a key. */
  private readonly named = new Map<string, Edge>();
  private isStrict = false;
  private directed = false;
  private hasHtmlLabel = false;
  private edgeCount = 0;
  private readonly mostEdges: number;

  constructor(
    text: string,
    options: Request,
    private readonly warnings: Warnings,
  ) {
    this.tokens = new DotTokens(text);
    this.graph = new Collector(options, warnings);
    this.graph.omitsOnes = true;
    this.mostEdges = text.length + MAX_UNLISTED_EDGES;
  }

  read(): Content {
    const { tokens } = this;
    this.isStrict = tokens.takes('strict');
    this.directed = tokens.takes('digraph');
    if (!this.directed) tokens.expect('graph');
    if (tokens.kind === 'id') tokens.id();
    this.block(scopeIn());
    tokens.takes(';');
    if (/^(?:strict|(?:di)?graph)$/.test(tokens.kind))
      this.warnings.addAt(tokens.line, 'a second graph starts. Only the first was read.');
    else if (tokens.kind) throw tokens.unexpected('the end of the file');
    for (const edge of this.named.values()) this.addEdge(...edge);
    return this.graph.finish(this.directed);
  }

  private block(scope: Scope): void {
    const { tokens } = this;
    checkDepth(scope.depth, tokens.line);
    tokens.expect('{');
    while (!tokens.takes('}')) {
      if (tokens.takes('edge'))
        scope.defaults = new Map([...scope.defaults, ...this.mattering(this.edgeAttributes())]);
      else if (tokens.takes('node') || tokens.takes('graph')) this.attributes();
      else if (!tokens.takes(';')) this.statement(scope);
    }
  }

  private statement(scope: Scope): void {
    const { tokens, graph } = this;
    const { line } = tokens;
    const name = tokens.kind === 'id' ? tokens.id() : undefined;
    if (name !== undefined && tokens.takes('=')) {
      tokens.id();
      return;
    }
    const ends = [this.end(scope, name)];
    while (tokens.takes(this.directed ? '->' : '--')) ends.push(this.end(scope));
    if (/^-[->]$/.test(tokens.kind)) {
      throw parseError(
        tokens.line,
        `${show(tokens.kind)} joins nodes in a ${this.directed ? 'digraph, which needs "->"' : 'graph, which needs "--"'}.`,
      );
    }
    if (ends.length > 1) {
      this.join(ends, defaultsOf(scope), this.edgeAttributes(), line);
      return;
    }
    const label = this.attributes().get('label');
    if (label === undefined || name === undefined) return;
    for (const node of ends[0])
      graph.labels.read(
        node,
        'label',
        plainLabel(label, this.hasHtmlLabel, String(graph.nodes.ids[node])),
      );
  }

  /** A list of nodes, of which `first` is read already, or a subgraph. */
  private end(scope: Scope, first?: string): Set<number> {
    const { tokens } = this;
    let nodes = new Set<number>();
    if (first !== undefined || tokens.kind === 'id') {
      do {
        nodes.add(this.graph.node(nodes.size === 0 ? (first ?? tokens.id()) : tokens.id()));
        // A port says only where the edge is drawn.
        while (tokens.takes(':')) tokens.id();
      } while (tokens.takes(','));
    } else {
      if (tokens.kind !== '{' && !tokens.takes('subgraph')) throw tokens.unexpected('a name');
      const name = tokens.kind === '{' ? undefined : tokens.id();
      const inner = (name === undefined ? undefined : scope.subgraphs.get(name)) ?? scopeIn(scope);
      if (name !== undefined) scope.subgraphs.set(name, inner);
      if (tokens.kind === '{') this.block(inner);
      nodes = inner.nodes;
    }
    if (scope.parent) for (const node of nodes) scope.nodes.add(node);
    return nodes;
  }

  private attributes(): Attributes {
    const { tokens } = this;
    const attributes: Attributes = new Map();
    while (tokens.takes('[')) {
      while (!tokens.takes(']')) {
        const name = tokens.id();
        const hasValue = tokens.takes('=');
        if (name === 'label') this.hasHtmlLabel = tokens.isHtml;
        attributes.set(name, hasValue ? tokens.id() : 'true');
        if (!tokens.takes(',')) tokens.takes(';');
      }
    }
    return attributes;
  }

  private edgeAttributes(): Attributes {
    const { line } = this.tokens;
    const attributes = this.attributes();
    const drawn = attributes.get('dir');
    if (drawn && drawn !== (this.directed ? 'forward' : 'none')) {
      this.warnings.addAt(
        line,
        `an edge is drawn with dir=${show(drawn)}, but was read as written. The option directed decides this.`,
        'dir',
      );
    }
    if (attributes.get('style')?.includes('invis'))
      this.warnings.addAt(line, 'an invisible edge was read like any other.');
    return attributes;
  }

  private mattering(attributes: Attributes): Attributes {
    return new Map(
      [...attributes].filter(([name]) => !LOOKS.test(name) && this.graph.fields.matters(name)),
    );
  }

  private join(
    ends: Set<number>[],
    defaults: Attributes,
    attributes: Attributes,
    line: number,
  ): void {
    const key = this.isStrict ? '' : attributes.get('key');
    for (let i = 1; i < ends.length; i++) this.edgeCount += ends[i - 1].size * ends[i].size;
    if (this.edgeCount > this.mostEdges)
      throw tooLarge(
        `Subgraphs as ends make ${String(this.edgeCount)} edges`,
        this.mostEdges,
        line,
      );
    // The first edge shows all the attributes, so that unused numbers are told of.
    let own = attributes;
    for (let i = 1; i < ends.length; i++) {
      for (const from of ends[i - 1]) {
        for (const to of ends[i]) {
          const pair =
            key === undefined
              ? ''
              : String([...(this.directed || from < to ? [from, to] : [to, from]), key]);
          const earlier = this.named.get(pair);
          if (earlier) earlier[2] = new Map([...this.mattering(earlier[2]), ...own]);
          else if (pair) this.named.set(pair, [from, to, new Map([...defaults, ...own]), line]);
          else this.addEdge(from, to, new Map([...defaults, ...own]), line);
          if (own === attributes) own = this.mattering(attributes);
        }
      }
    }
  }

  private addEdge(from: number, to: number, attributes: Attributes, line: number): void {
    const { fields } = this.graph;
    fields.place = line;
    for (const [name, value] of attributes) if (!LOOKS.test(name)) fields.read(name, value);
    this.graph.edge(from, to, this.directed);
  }
}

export const readDot: Reader = ({ bytes }, options, warnings) =>
  new DotReader(decodeUtf8(bytes), options, warnings).read();
