// The one rule for an edge's weight and direction. Readers and adapters show it every field of
// every edge, and hear at the end which field held the weights and which were left unused.
import {
  type DirectionReader,
  directionReader,
  FIRST_WEAK_RANK,
  isBookkeeping,
  isForeignNest,
  isNest,
  isTypeName,
  weightRank,
} from './field-names.js';
import { isNoWeight, isRecord, weightIn } from './values.js';
import { type Fault, WeightColumn } from './weight-column.js';

/** What is known of the fields of one name. */
interface Field {
  /** As the option weight would name it: `score`, or `stats.score` outside the usual nests. */
  name: string;
  /** Set if the field may hold the weights. */
  column: WeightColumn | undefined;
  direction: DirectionReader | undefined;
  /** Where its direction goes. */
  says: 'directed' | 'hinted' | 'typed';
  /** Set if it holds the layer, or where that ends. */
  time: 'layer' | 'until' | undefined;
  /** What it has held so far. 'other' is final, and also stands for fields not worth a look. */
  content: 'nothing' | 'numbers' | 'other';
  /** The fields inside it; undefined if they say nothing of the edge. */
  inner: Scope | undefined;
}

interface Scope {
  fields: Map<string, Field>;
  /** The way here, in full and without the usual nests. */
  path: string;
  prefix: string;
  depth: number;
}

export interface Findings {
  weight: Float64Array | undefined;
  /** The field that was taken for the weights, how many edges lack it, and its bad values. */
  name?: string;
  missing: number;
  fault?: Fault;
  gap?: Fault;
  /** The other fields that hold only numbers. */
  unused: string[];
  /** Whether an edge's own `type` says that it is directed. */
  isTypedDirected?: boolean;
  names: string[];
}

const DEEPEST_NEST = 3;
/** Keys that differ from edge to edge must not fill the memory. */
const MOST_FIELDS = 1000;

export class EdgeFields {
  /** The position of the edge that is being read. */
  edge = 0;
  /** Where that edge stands, for messages. */
  place = 0;
  /** What its fields say of its direction. */
  directed: boolean | undefined;
  /** A `direction`, or Gephi's `Type`. It counts only where the input states no direction. */
  hinted: boolean | undefined;
  /** The last direction in any edge's `type`. That is the user's own attribute, and never counts. */
  typed: boolean | undefined;
  /** What they say of its layer, and of where that ends. */
  layer: unknown;
  until: unknown;
  private readonly wanted: string | undefined;
  private readonly usualName: string;
  private readonly readsWeights: boolean;
  private readonly columns: (WeightColumn | undefined)[] = [];
  private readonly known: Field[] = [];
  private readonly top: Scope = { fields: new Map(), path: '', prefix: '', depth: 0 };
  private hasDirections = false;

  /** `option` is the option weight. With a function, the caller passes its results to `weigh`. */
  constructor(
    private readonly option: unknown,
    private readonly expectedEdges = 0,
    /** The names of the fields with the layer and its end, if they are wanted. */
    private readonly timeNames: string[] = [],
  ) {
    const isName = typeof option === 'string' || typeof option === 'number';
    this.wanted = isName ? String(option) : undefined;
    this.usualName = this.wanted ?? 'weight';
    this.readsWeights = isName || option === undefined;
  }

  /** Whether this edge has a value that may be its weight. */
  get isWeighed(): boolean {
    return this.columns.some((column) => column !== undefined && column.end > this.edge);
  }

  /** That of values which are weights by their position. */
  get usualColumn(): WeightColumn {
    return this.columnOf(0, this.usualName);
  }

  next(): void {
    this.edge++;
    this.directed = this.hinted = this.layer = this.until = undefined;
  }

  /** For a value that is the weight by its position. */
  weigh(value: unknown): void {
    if (value === undefined || this.option === null) return;
    this.usualColumn.set(this.edge, value, this.place);
  }

  /** Whether a field of this name could change the graph. */
  matters(name: string): boolean {
    const { column, direction, time } = this.fieldOf(this.top, name);
    return (time ?? column ?? direction) !== undefined;
  }

  /** `nests` are the names of the fields that this one lies in. */
  read(name: string, value: unknown, nests: readonly string[] = []): void {
    let scope: Scope | undefined = this.top;
    for (const nest of nests) scope &&= this.fieldOf(scope, nest).inner;
    if (scope) this.readIn(scope, name, value);
  }

  /** Reads all fields of an object but the two that hold the edge's ends. */
  readAll(record: Record<string, unknown>, source?: string, target?: string): void {
    const { usualName, top } = this;
    const usual = this.readsWeights ? record[usualName] : undefined;
    // Nothing outranks this field, so the others need no look. Weights of 1 may be mere defaults.
    const isSettled = typeof usual === 'number' && usual !== 1 && this.edge > 0;
    if (
      !isSettled ||
      this.hasDirections ||
      this.timeNames.length > 0 ||
      record.directed !== undefined
    ) {
      for (const name in record) {
        if (name !== source && name !== target) this.readIn(top, name, record[name]);
      }
      if (record instanceof Map) {
        for (const [name, value] of record) this.readIn(top, String(name), value);
      }
      // A class may keep it in a getter, which the loop does not see.
      if (!this.isWeighed && record.value !== undefined) this.readIn(top, 'value', record.value);
    }
    if (usual !== undefined) this.weigh(usual);
  }

  finish(): Findings {
    const isWords = ({ count, fault }: WeightColumn): boolean =>
      count === 0 &&
      !(
        typeof fault?.value === 'number' ||
        (typeof fault?.value === 'string' && /\d/.test(fault.value))
      );
    const chosen = this.columns.find(
      (column, rank) =>
        column &&
        (column.count > 0 || (column.fault ?? column.gap)) &&
        !(rank >= FIRST_WEAK_RANK && isWords(column)),
    );
    const unused = this.known.filter(
      ({ column, content }) => content === 'numbers' && (!chosen || column !== chosen),
    );
    return {
      weight: chosen?.finish(this.edge),
      name: chosen?.name,
      missing: this.edge - (chosen?.count ?? 0),
      fault: chosen?.fault,
      gap: chosen?.gap,
      isTypedDirected: this.typed,
      unused: [...new Set(unused.map(({ name }) => name))],
      names: [...new Set(this.known.map(({ name }) => name))],
    };
  }

  private readIn(scope: Scope, name: string, value: unknown): void {
    const field = this.fieldOf(scope, name);
    const { column, direction, says, inner } = field;
    if (value == null) return;
    if (field.time) {
      this[field.time] = value;
    } else if (column) {
      // Of two spellings on one edge, the usual one counts, and else the first.
      const isUsual = name === this.usualName && scope === this.top;
      if (isUsual || column.end <= this.edge) column.set(this.edge, value, this.place);
    } else if (direction) {
      this[says] = direction(value) ?? this[says];
      this.hasDirections ||= this[says] !== undefined;
    }
    if (isRecord(value)) {
      if (inner && !column) for (const key in value) this.readIn(inner, key, value[key]);
    } else if (field.content !== 'other') {
      const weight = weightIn(value);
      if (!Number.isNaN(weight)) field.content = weight === undefined ? field.content : 'numbers';
      else if (typeof value !== 'string' || !isNoWeight(value.trim())) field.content = 'other';
    }
  }

  private columnOf(rank: number, name: string): WeightColumn {
    return (this.columns[rank] ??= new WeightColumn(name, this.expectedEdges));
  }

  private fieldOf(scope: Scope, name: string): Field {
    return scope.fields.get(name) ?? this.addField(scope, name);
  }

  private addField({ fields, path, prefix, depth }: Scope, key: string): Field {
    const name = prefix + key;
    const role = this.timeNames.findIndex(
      (wanted) => path + key === wanted || weightRank(name, wanted) < Infinity,
    );
    const time = role < 0 ? undefined : role === 0 ? 'layer' : 'until';
    const isCandidate = this.readsWeights && !time && (prefix === '' || this.wanted !== undefined);
    const rank = path + key === this.wanted ? 0 : weightRank(name, this.wanted);
    const direction = prefix === '' ? directionReader(key) : undefined;
    const isOpen = depth < DEEPEST_NEST && !isForeignNest(key);
    const field: Field = {
      name,
      column: isCandidate && rank < Infinity ? this.columnOf(rank, name) : undefined,
      direction,
      says:
        isTypeName(key) && key !== 'Type' ? 'typed' : /directed/i.test(key) ? 'directed' : 'hinted',
      time,
      content:
        this.option !== undefined || time || direction || isBookkeeping(key) ? 'other' : 'nothing',
      inner: isOpen
        ? {
            fields: new Map(),
            path: `${path}${key}.`,
            prefix: isNest(key) ? prefix : `${name}.`,
            depth: depth + 1,
          }
        : undefined,
    };
    if (this.known.length < MOST_FIELDS) {
      fields.set(key, field);
      this.known.push(field);
    }
    return field;
  }
}
