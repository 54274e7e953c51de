import { resized } from './resized.js';
import { isNoWeight, weightIn } from './values.js';

/** A value that is no weight. Its place is a line of a file, or a position in a list. */
export interface Fault {
  value: unknown;
  place: number;
}

const FIRST_CAPACITY = 256;

/** The values of one field that may turn out to hold the weights. Edges come in rising order. */
export class WeightColumn {
  /** How many edges have a weight. */
  count = 0;
  /** One past the last of them. */
  end = 0;
  fault: Fault | undefined;
  /** The first word for a missing value, such as `NA`. */
  gap: Fault | undefined;
  private values: Float64Array = new Float64Array();

  constructor(
    readonly name: string,
    private readonly expectedEdges: number,
  ) {}

  /** Replaces what the edge had before. */
  set(edge: number, value: unknown, place: number): void {
    // Kept short, so that the engine inlines the usual case.
    if (edge === this.end && edge < this.values.length && Number.isFinite(value)) {
      this.values[this.end++] = value as number;
      this.count++;
    } else {
      this.setAny(edge, value, place);
    }
  }

  private setAny(edge: number, value: unknown, place: number): void {
    const weight = Number.isFinite(value) ? (value as number) : this.convert(value, place);
    if (weight === undefined) return;
    if (edge >= this.values.length) {
      const length = edge < this.expectedEdges ? this.expectedEdges : 2 * edge + FIRST_CAPACITY;
      this.values = resized(this.values, length);
    }
    if (edge > this.end) this.values.fill(1, this.end, edge);
    if (edge >= this.end) this.count++;
    this.values[edge] = weight;
    this.end = edge + 1;
  }

  /** An edge without a weight gets 1. */
  finish(edgeCount: number): Float64Array | undefined {
    if (this.count === 0) return undefined;
    const { values } = this;
    return (values.length === edgeCount ? values : resized(values, edgeCount)).fill(1, this.end);
  }

  private convert(value: unknown, place: number): number | undefined {
    const weight = weightIn(value);
    if (!Number.isNaN(weight)) return weight;
    if (typeof value === 'string' && isNoWeight(value.trim())) this.gap ??= { value, place };
    else this.fault ??= { value, place };
    return undefined;
  }
}
