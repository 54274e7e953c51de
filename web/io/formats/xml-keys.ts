// The attributes that GraphML and GEXF declare ahead of the nodes and edges that have them.
import type { EdgeFields } from '../../named-graph/edge-fields.js';
import { plainName } from '../../named-graph/field-names.js';
import { checkAttributes } from '../limits.js';

export class XmlKeys {
  private readonly names = new Map<string | undefined, string>();
  /** Only the few that matter, since every edge is given them. */
  private readonly defaults = new Map<string, [name: string, value: string]>();
  private count = 0;

  declare(id: string | undefined, name: string | undefined, line: number): void {
    checkAttributes(++this.count, line);
    this.names.set(id, name ?? id ?? '');
  }

  /** Gephi and scripts also use keys that they do not declare. */
  nameOf(id: string | undefined): string {
    return this.names.get(id) ?? id ?? '';
  }

  setDefault(id: string | undefined, value: string, fields: EdgeFields): void {
    const name = this.nameOf(id);
    if (value !== '' && fields.matters(name)) this.defaults.set(plainName(name), [name, value]);
  }

  /** Shows an edge's values, and the defaults of those it lacks. */
  readEdge(values: Map<string, string>, fields: EdgeFields): void {
    for (const [name, value] of values) fields.read(name, value);
    for (const [plain, [name, value]] of this.defaults) {
      const has = values.has(name) || [...values.keys()].some((own) => plainName(own) === plain);
      if (!has) fields.read(name, value);
    }
  }
}
