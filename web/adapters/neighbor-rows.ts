import { checkArray, isArrayLike, plainArray } from '../check/arrays.js';
import { mustBe } from '../check/messages.js';
import { at } from '../named-graph/checks.js';

const INVALID = 'INVALID_GRAPH';

function checkSameLength(field: string, length: number, model: string, expected: number): void {
  if (length === expected) return;
  throw mustBe(
    INVALID,
    `The length of ${field}`,
    `${String(expected)}, like that of ${model}`,
    length,
  );
}

/** Reads nested and flat tables alike. */
export class Rows {
  readonly count: number;
  private readonly table: ArrayLike<unknown>;

  constructor(
    private readonly field: string,
    table: unknown,
    private readonly k: number | undefined,
  ) {
    this.table = checkArray(INVALID, field, table);
    if (isArrayLike(this.table[0])) {
      this.k = undefined;
      this.table = Array.from(this.table, plainArray);
    }
    this.count = this.table.length / (this.k ?? 1);
    if (!Number.isInteger(this.count)) {
      const expected = `a multiple of k (${String(k)})`;
      throw mustBe(INVALID, `${field}.length`, expected, this.table.length);
    }
  }

  lengthOf(node: number): number {
    if (this.k) return this.k;
    const row = this.table[node];
    if (isArrayLike(row)) return row.length;
    const advice = ' For a flat array, pass the option k.';
    throw mustBe(INVALID, at(this.field, node), 'an array', row, advice);
  }

  get(node: number, rank: number): unknown {
    if (this.k) return this.table[node * this.k + rank];
    return (this.table[node] as ArrayLike<unknown> | undefined)?.[rank];
  }

  checkRowsLike(model: Rows): void {
    for (let node = 0; node < Math.min(this.count, model.count); node++) {
      if (this.lengthOf(node) === model.lengthOf(node)) continue;
      const row = `row ${String(node)} of`;
      checkSameLength(
        `${row} ${this.field}`,
        this.lengthOf(node),
        `${row} ${model.field}`,
        model.lengthOf(node),
      );
    }
  }

  checkCountLike(model: Rows): void {
    checkSameLength(`${this.field}, in rows,`, this.count, model.field, model.count);
  }

  nameOf(node: number, rank: number): string {
    return this.k ? at(this.field, node * this.k + rank) : at(at(this.field, node), rank);
  }
}
